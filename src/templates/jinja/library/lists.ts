import { equal, order } from '../python/compare.js';
import { getItem, pairsOf } from '../python/members.js';
import { str } from '../python/print.js';
import { leaveToServer, leaveToServerUnless, spendSteps } from '../python/run.js';
import { join } from '../python/strings.js';
import { leaveErrorsToServer, Unordered, unordered } from '../python/unordered.js';
import {
  asInt,
  asText,
  define,
  Dict,
  hash,
  indexable,
  int,
  isScalar,
  iterate,
  listOf,
  PyGenerator,
  Sequence,
  sizeOf,
  truthy,
  tuple,
  unary,
  Undefined,
  type Callable,
  type Library,
  type Value,
} from '../python/values.js';
import { sum } from './math.js';

type Getter = (item: Value) => Value;

/** Reads a path such as `attributes.brightness` or `0`. */
export function getter(path: Value = null, fallback: Value = null): Getter {
  const keys =
    typeof path === 'string'
      ? path.split('.').map((key) => (/^\d+$/.test(key) ? int(+key) : key))
      : path === null
        ? []
        : [path];
  leaveToServerUnless(typeof path !== 'string' || !/(?!\d)\p{N}/u.test(path));
  return (item) => {
    for (const key of keys) {
      item = getItem(item, key);
      if (fallback !== null && item instanceof Undefined) item = fallback;
    }
    return item;
  };
}

function keyOf(caseSensitive: Value = false, path?: Value, fallback?: Value): Getter {
  const get = getter(path, fallback);
  const isExact = truthy(caseSensitive);
  return (item) => {
    const key = get(item);
    return typeof key === 'string' && !isExact ? key.toLowerCase() : key;
  };
}

const anyOrder = (value: Value): Value[] =>
  value instanceof Unordered ? value.take() : listOf(value);

/** Python's `sorted`. Where only HA knows the input's order, items that tie must be equal. */
function sorted(value: Value, key: Getter, reverse: Value = false): Value[] {
  const keyed = anyOrder(value).map((item): [Value, Value] => [key(item), item]);
  const direction = asInt(reverse) ? -1 : 1;
  leaveErrorsToServer(() =>
    keyed.sort(([a, first], [b, second]) => {
      const result = order(a, b);
      leaveToServerUnless(result || !(value instanceof Unordered) || Object.is(first, second));
      return direction * result;
    }),
  );
  return keyed.map(([, item]) => item);
}

const extreme = (sign: number): Callable =>
  define('value|case_sensitive attribute', (value: Value, caseSensitive?: Value, path?: Value) => {
    const key = keyOf(caseSensitive, path);
    if (value instanceof Unordered) return sorted(value, key, sign > 0)[0] as Value;
    let best: [Value, Value] | undefined;
    for (const item of listOf(value)) {
      const next = key(item);
      if (!best || sign * order(next, best[0]) > 0) best = [next, item];
    }
    return best ? best[1] : new Undefined('No aggregated item, sequence was empty.');
  });

function reversed(value: Value): Value[] {
  leaveToServerUnless(
    typeof value === 'string' ||
      indexable(value) ||
      value instanceof Sequence ||
      value instanceof Dict,
  );
  return listOf(value).reverse();
}

function firstOf(items: Iterable<Value>, which: string): Value {
  for (const item of items) return item;
  return new Undefined(`No ${which} item, sequence was empty.`);
}

function* uniqueItems(value: Value, key: Getter): Generator<Value> {
  const seen = new Set();
  for (const item of iterate(value)) {
    spendSteps();
    if (seen.size < seen.add(hash(key(item))).size) yield item;
  }
}

function* batches(value: Value, size: number, fill: Value): Generator<Value> {
  leaveToServerUnless(size > 0 && !(value instanceof PyGenerator));
  const items = listOf(value);
  while (items.length) {
    const batch = items.splice(0, size);
    spendSteps(size);
    while (fill !== null && batch.length < size) batch.push(fill);
    yield batch;
  }
}

function flatten(value: Value, levels: Value = null): Value[] {
  leaveToServerUnless(!isScalar(value));
  return listOf(value).flatMap((item) =>
    isScalar(item) || (levels !== null && asInt(levels) < 1)
      ? [item]
      : flatten(item, levels === null ? null : int(asInt(levels) - 1)),
  );
}

/** A set operation. Its result is unordered, as the order of HA's sets changes at each start. */
const setOperation = (keeps: (inFirst: boolean, inSecond: boolean) => boolean): Callable =>
  define('_ _', (...lists: Value[]) => {
    leaveToServerUnless(!lists.some(isScalar));
    const [a, b] = lists.map((list) => new Set(anyOrder(list).map(asText))) as [
      Set<string>,
      Set<string>,
    ];
    return unordered([...new Set([...a, ...b])].filter((item) => keeps(a.has(item), b.has(item))));
  });

const length = unary((value) => int(sizeOf(value)));

export const [min, max] = [extreme(-1), extreme(1)];

/** Helpers that HA offers both as functions and as filters. */
export const LIST_HELPERS: Library = {
  flatten: define('value|levels', flatten),
  intersect: setOperation((a, b) => a && b),
  difference: setOperation((a, b) => a && !b),
  union: setOperation(() => true),
  combine: (dicts, keywords) =>
    dicts.length && !keywords ? new Dict(dicts.flatMap(pairsOf)) : leaveToServer(),
};

export const LIST_FILTERS: Library = {
  length,
  count: length,
  min,
  max,
  list: unary((value) =>
    value instanceof Unordered ? unordered(value.take(true), value.isPartial) : listOf(value),
  ),
  first: unary((value) => firstOf(iterate(value), 'first')),
  last: unary((value) => firstOf(reversed(value), 'last')),
  reverse: unary((value) => {
    if (value instanceof PyGenerator) return listOf(value).reverse();
    const items = reversed(value);
    return typeof value === 'string'
      ? (items as string[]).join('')
      : new PyGenerator(items.values());
  }),
  join: define('value|d attribute', (value: Value, separator: Value = '', path?: Value) =>
    join(listOf(value).map(getter(path)).map(str), str(separator)),
  ),
  sum: define('iterable|attribute start', (value: Value, path?: Value, start: Value = 0n) => {
    leaveToServerUnless(typeof start !== 'string');
    return sum([start, ...anyOrder(value).map(getter(path))], !(value instanceof Unordered));
  }),
  sort: define(
    'value|reverse case_sensitive attribute',
    (value: Value, reverse?: Value, caseSensitive?: Value, paths?: Value) => {
      const keys = (typeof paths === 'string' ? paths.split(',') : [paths]).map((path) =>
        keyOf(caseSensitive, path),
      );
      return sorted(value, (item) => keys.map((key) => key(item)), reverse);
    },
  ),
  unique: define(
    'value|case_sensitive attribute',
    (value: Value, caseSensitive?: Value, path?: Value) =>
      new PyGenerator(uniqueItems(value, keyOf(caseSensitive, path))),
  ),
  groupby: define(
    'value attribute|default case_sensitive',
    (value: Value, path: Value, fallback?: Value, caseSensitive?: Value) => {
      const key = keyOf(caseSensitive, path, fallback);
      const groups: Value[][] = [];
      for (const item of sorted(value, key)) {
        const group = groups[groups.length - 1];
        if (group && equal(key(group[0] as Value), key(item))) group.push(item);
        else groups.push([item]);
      }
      return groups.map(
        (group) =>
          new Sequence(
            'named',
            [getter(path, fallback)(group[0] as Value), group],
            ['grouper', 'list'],
          ),
      );
    },
  ),
  batch: define(
    'value linecount|fill_with',
    (value: Value, size: Value, fill: Value = null) =>
      new PyGenerator(batches(value, asInt(size), fill)),
  ),
  items: unary((dict) => new PyGenerator(pairsOf(dict).map(tuple).values())),
  dictsort: define(
    'value|case_sensitive by reverse',
    (dict: Value, caseSensitive?: Value, by: Value = 'key', reverse?: Value) => {
      leaveToServerUnless(by === 'key' || by === 'value');
      return sorted(
        pairsOf(dict).map(tuple),
        keyOf(caseSensitive, by === 'key' ? 0n : 1n),
        reverse,
      );
    },
  ),
};
