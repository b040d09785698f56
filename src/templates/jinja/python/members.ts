import { own } from '../../../core/objects.js';
import { equal } from './compare.js';
import { Attributes } from './json.js';
import { leaveToServer, leaveToServerUnless, spendSteps } from './run.js';
import { STRING_METHODS } from './strings.js';
import {
  asInt,
  asText,
  define,
  defined,
  Dict,
  indexable,
  int,
  listOf,
  numberIn,
  PyObject,
  Sequence,
  tuple,
  typeName,
  unary,
  Undefined,
  type Callable,
  type Keywords,
  type Library,
  type Value,
} from './values.js';

export const pairsOf = (dict: Value): [Value, Value][] =>
  dict instanceof Dict ? dict.pairs() : leaveToServer();

const view = (pick: (pair: [Value, Value]) => Value): Callable =>
  unary((dict) => new Sequence('view', pairsOf(dict).map(pick)));

const DICT_METHODS: Library = {
  get: define('_ _|_', (dict: Value, key: Value, fallback: Value = null) => {
    const value = (dict as PyObject).item(key);
    return value === undefined ? fallback : value;
  }),
  keys: view(([key]) => key),
  values: view(([, value]) => value),
  items: view(tuple),
};

const LIST_METHODS: Library = {
  index: define('_ _', (list: Value, item: Value) => {
    const at = listOf(list).findIndex((each) => equal(each, item));
    return at < 0 ? leaveToServer() : int(at);
  }),
  count: define('_ _', (list: Value, item: Value) =>
    int(listOf(list).filter((each) => equal(each, item)).length),
  ),
};

/** The method `name`, bound to `owner`. Only `methods` is searched, never JavaScript's own members. */
function bind(methods: Library, owner: Value, name: string): Callable | undefined {
  const method = own(methods, name);
  return method && ((args, keywords) => method([owner, ...args], keywords));
}

export const isMapping = (value: Value): boolean =>
  value instanceof Dict || value instanceof Attributes;

function attributeOf(owner: Value, name: string): Value | undefined {
  leaveToServerUnless(!name.startsWith('__'));
  if (owner === null) return undefined;
  if (isMapping(owner)) {
    leaveToServerUnless(!/^(clear|copy|fromkeys|pop|popitem|setdefault|update)$/.test(name));
    return bind(DICT_METHODS, owner, name);
  }
  if (typeof owner === 'string') return bind(STRING_METHODS, owner, name) ?? leaveToServer();
  if (owner instanceof Sequence && owner.names.includes(name)) {
    return owner.items[owner.names.indexOf(name)];
  }
  if (indexable(owner)) return bind(LIST_METHODS, owner, name) ?? leaveToServer();
  return owner instanceof PyObject && name[0] !== '_' ? owner.attribute(name) : leaveToServer();
}

function itemOf(owner: Value, key: Value): Value | undefined {
  if (owner === null) return undefined;
  const items = typeof owner === 'string' ? listOf(owner) : indexable(owner);
  if (!items) return owner instanceof PyObject ? owner.item(key) : leaveToServer();
  if (typeof key === 'string') return undefined;
  const at = asInt(key);
  return items[at < 0 ? at + items.length : at];
}

const missing = (owner: Value, key: Value): Undefined =>
  new Undefined(
    `'${owner === null ? 'None' : typeName(owner)}' has no ${
      typeof key === 'string' ? `attribute '${key}'` : `element ${numberIn(key)}`
    }`,
  );

/** `owner.name` */
export function getAttribute(owner: Value, name: string): Value {
  let value = attributeOf(owner, name);
  if (value === undefined && isMapping(owner)) value = itemOf(owner, name);
  return value === undefined ? missing(owner, name) : value;
}

/** `owner[key]` */
export function getItem(owner: Value, key: Value): Value {
  let value = itemOf(owner, key);
  if (value === undefined && typeof key === 'string') value = attributeOf(owner, key);
  return value === undefined ? missing(owner, key) : value;
}

/** `owner[start:stop:step]` */
export function getSlice(owner: Value, [start = null, stop = null, by = null]: Value[]): Value {
  const items =
    typeof owner === 'string' ? [...asText(owner)] : (indexable(owner) ?? leaveToServer());
  const step = by === null ? 1 : asInt(by) || leaveToServer();
  const [low, high] = step > 0 ? [0, items.length] : [-1, items.length - 1];
  const bound = (given: Value, fallback: number): number => {
    if (given === null) return fallback;
    const at = asInt(given);
    return Math.min(high, Math.max(low, at < 0 ? at + items.length : at));
  };
  const end = bound(stop, step > 0 ? high : low);
  const picked: Value[] = [];
  for (let at = bound(start, step > 0 ? low : high); (end - at) * step > 0; at += step) {
    picked.push(items[at] as Value);
  }
  spendSteps(Math.floor(picked.length / 4));
  if (typeof owner === 'string') return (picked as string[]).join('');
  return owner instanceof Sequence ? new Sequence(owner.kind, picked) : picked;
}

export function call(callee: Value, args: Value[], keywords?: Keywords): Value {
  spendSteps();
  if (typeof callee === 'function') return callee(args, keywords);
  return defined(callee) instanceof PyObject && (callee as PyObject).call
    ? (callee as Required<PyObject>).call(args, keywords)
    : leaveToServer();
}
