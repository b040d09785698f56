import { hasOwn, own } from '../../../core/objects.js';
import { getAttribute, isMapping, pairsOf } from '../python/members.js';
import { leaveToServer, leaveToServerUnless, raise, spendSteps } from '../python/run.js';
import { leaveErrorsToServer, Unordered, unordered } from '../python/unordered.js';
import {
  asInt,
  asText,
  define,
  defined,
  Dict,
  int,
  isScalar,
  iterate,
  listOf,
  PyGenerator,
  PyObject,
  Sequence,
  truthy,
  tuple,
  unary,
  Undefined,
  type Callable,
  type Keywords,
  type Library,
  type Value,
} from '../python/values.js';
import { getter, LIST_FILTERS, LIST_HELPERS, max, min } from './lists.js';
import { MATH_FILTERS, MATH_HELPERS } from './math.js';
import { REGEX_FILTERS } from './regex.js';
import { REGISTRY_FUNCTIONS, REGISTRY_HELPERS, REGISTRY_TESTS } from './registries.js';
import { STATE_HELPERS, STATE_TESTS, states } from './states.js';
import { containsItem, TESTS } from './tests.js';
import { slugify, TEXT_FILTERS } from './text.js';
import { TIME_FILTERS, TIME_FUNCTIONS, TIME_HELPERS } from './time.js';

export { TESTS };

export class Namespace extends PyObject {
  constructor(readonly values: Keywords = new Map()) {
    super();
  }
  override attribute(name: string): Value | undefined {
    return this.values.get(name);
  }
  override item(): undefined {
    return undefined;
  }
}

/** A generator over `value`. `step` gives each item's result, or `undefined` to leave it out. */
function transform(
  value: Value,
  makeStep: () => (item: Value) => Value | undefined,
  isPartial = false,
): Value {
  function* results(items: () => Value): Generator<Value> {
    if (!truthy(items())) return;
    const step = makeStep();
    for (const item of iterate(items())) {
      spendSteps();
      const result = step(item);
      if (result !== undefined) yield result;
    }
  }
  if (!(value instanceof Unordered)) return new PyGenerator(results(() => value));
  const items = value.take(true);
  return unordered(
    leaveErrorsToServer(() => [...results(() => items)]),
    isPartial,
    true,
  );
}

const named = (library: Library, name: Value): Callable =>
  own(library, asText(name)) ?? leaveToServer();

const selector =
  (keeps: boolean, byAttribute: boolean): Callable =>
  ([value = null, ...args], keywords) => {
    const path = byAttribute ? (args.shift() ?? leaveToServer()) : null;
    const [name, ...rest] = args;
    let isPartial = value instanceof Unordered && value.isPartial;
    if (isPartial) {
      // Only tests that no entity id can make fail. Those of state also weed out disabled entities.
      const isOfState = hasOwn(STATE_TESTS, asText(name));
      leaveToServerUnless(
        !byAttribute &&
          (isOfState || /^(match|search|in|contains|eq|ne|is_hidden_entity)$/.test(asText(name))),
      );
      isPartial = !(isOfState && keeps);
    }
    return transform(
      value,
      () => {
        const get = getter(path);
        const test = name === undefined ? undefined : named(TESTS, name);
        return (item) =>
          truthy(test ? test([get(item), ...rest], keywords) : get(item)) === keeps
            ? item
            : undefined;
      },
      isPartial,
    );
  };

const mapAttribute = (keywords?: Keywords): ((item: Value) => Value) => {
  leaveToServerUnless(
    keywords?.has('attribute') && keywords.size === (keywords.has('default') ? 2 : 1),
  );
  return getter(keywords?.get('attribute'), keywords?.get('default'));
};

const map: Callable = ([value = null, name, ...rest], keywords) => {
  leaveToServerUnless(!(value instanceof Unordered && value.isPartial));
  return transform(value, () => {
    if (name === undefined) return mapAttribute(keywords);
    const filter = named(FILTERS, name);
    return (item) => filter([item, ...rest], keywords);
  });
};

const withDefault = define(
  'value|default_value boolean',
  (value: Value, fallback: Value = '', ifFalse: Value = false) =>
    value instanceof Undefined || (truthy(ifFalse) && !truthy(value)) ? fallback : value,
);

const HELPERS: Library = {
  ...MATH_HELPERS,
  ...TIME_HELPERS,
  ...LIST_HELPERS,
  ...STATE_HELPERS,
  ...REGISTRY_HELPERS,
  slugify,
  iif: define(
    'value|if_true if_false if_none',
    (value: Value, ifTrue: Value = true, ifFalse: Value = false, ifNone?: Value) =>
      value === null && ifNone !== undefined ? ifNone : truthy(value) ? ifTrue : ifFalse,
  ),
};

export const FILTERS: Library = {
  ...HELPERS,
  ...MATH_FILTERS,
  ...TIME_FILTERS,
  ...LIST_FILTERS,
  ...TEXT_FILTERS,
  ...REGEX_FILTERS,
  default: withDefault,
  d: withDefault,
  is_defined: unary(defined),
  contains: containsItem,
  attr: define('_ _', (owner: Value, name: Value) =>
    isMapping(owner) ? leaveToServer() : getAttribute(owner, asText(name)),
  ),
  map,
  select: selector(true, false),
  reject: selector(false, false),
  selectattr: selector(true, true),
  rejectattr: selector(false, true),
};

/** Filters that the oldest HA lacks, where naming one is an error even if it never runs. */
export const NEWER_FILTERS = ['clamp', 'device_name'];

const MAX_RANGE = 100_000;

function range(...bounds: Value[]): Value {
  const [start = 0, stop = 0, step = 1] = (bounds.length === 1 ? [0n, ...bounds] : bounds).map(
    asInt,
  );
  const length = Math.max(0, Math.ceil((stop - start) / (step || leaveToServer())));
  if (length > MAX_RANGE) raise(`OverflowError: a range may have at most ${MAX_RANGE} items`);
  spendSteps(length);
  return new Sequence(
    'range',
    Array.from({ length }, (_, at) => int(start + at * step)),
  );
}

function pairsIn(value: Value): [Value, Value][] {
  if (isMapping(value)) return pairsOf(value);
  leaveToServerUnless(
    Array.isArray(value) || value instanceof PyGenerator || value instanceof Sequence,
  );
  return listOf(value).map((pair) => {
    const items = listOf(pair);
    return items.length === 2 ? (items as [Value, Value]) : leaveToServer();
  });
}

const ofArguments =
  (filter: Callable): Callable =>
  (args, keywords) => {
    leaveToServerUnless(args.length > 1 || !isScalar(args[0] ?? null));
    return filter(args.length > 1 ? [args] : args, keywords);
  };

export const GLOBALS: Record<string, Value> = {
  ...HELPERS,
  ...TIME_FUNCTIONS,
  ...STATE_TESTS,
  ...REGISTRY_TESTS,
  ...REGISTRY_FUNCTIONS,
  states,
  e: Math.E,
  pi: Math.PI,
  tau: Math.PI * 2,
  min: ofArguments(min),
  max: ofArguments(max),
  range: define('_|_ _', range),
  tuple: unary((value) => tuple(listOf(value))),
  namespace: (args, keywords) => (args.length ? leaveToServer() : new Namespace(keywords)),
  dict: ([first = [], ...more], keywords) =>
    more.length ? leaveToServer() : new Dict([...pairsIn(first), ...(keywords ?? [])]),
  zip: (args, keywords) => {
    leaveToServerUnless(
      args.length && !keywords && !args.some((arg) => arg instanceof PyGenerator),
    );
    const lists = args.map(listOf);
    const length = Math.min(...lists.map((list) => list.length));
    return new PyGenerator(
      Array.from({ length }, (_, at) => tuple(lists.map((list) => list[at] as Value))).values(),
    );
  },
};

/** Names that mean something to HA and nothing here, so they must not pass for undefined. */
export const HA_ONLY =
  /^(self|caller|varargs|kwargs|lipsum|cycler|joiner|apply|as_function|atan2|base64_\w+|bitwise_\w+|closest|config_entry_\w+|distance|entity_name|integration_entities|issues?|label_(id|name|description)|md5|merge_response|(un)?pack|remap|set|sha\d+|shuffle|state_(attr_)?translated|statistical_mode|symmetric_difference|timedelta_string|typeof|urlencode|version|wrap)$/;
