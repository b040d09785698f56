import { operate } from '../python/arithmetic.js';
import { COMPARISONS, contains, DateText, equal } from '../python/compare.js';
import { PyDatetime } from '../python/datetime.js';
import { isMapping } from '../python/members.js';
import { leaveToServer, leaveToServerUnless } from '../python/run.js';
import { Unordered } from '../python/unordered.js';
import {
  define,
  indexable,
  isScalar,
  numberIn,
  PyGenerator,
  Sequence,
  unary,
  Undefined,
  WholeNumber,
  type Callable,
  type Library,
  type Value,
} from '../python/values.js';
import { isNumber } from './math.js';
import { match, search } from './regex.js';
import { REGISTRY_TESTS } from './registries.js';
import { STATE_TESTS } from './states.js';
import { onText } from './text.js';

const leaves = (value: Value, divisor: Value, rest: bigint): boolean =>
  equal(operate('%', value, divisor), rest);

/** A test of type. A value whose type was lost in JSON, as `isLost` tells, is left to HA. */
const typeTest = (isLost: (value: Value) => boolean, test: (value: Value) => boolean): Callable =>
  unary((value) => (isLost(value) ? leaveToServer() : test(value)));

const isWhole = (value: Value): boolean => value instanceof WholeNumber;
const isDateText = (value: Value): boolean => value instanceof DateText;
const isLostList = (value: Value): boolean =>
  value instanceof Unordered || (value instanceof Sequence && /array|named/.test(value.kind));

const isCollection = (value: Value): boolean =>
  typeof value === 'string' || !!indexable(value) || isMapping(value) || value instanceof Undefined;
const isExotic = (value: Value): boolean =>
  !isScalar(value) && !isCollection(value) && !(value instanceof PyGenerator);

const ALIASES = {
  '==': 'eq equalto',
  '!=': 'ne',
  '<': 'lt lessthan',
  '<=': 'le',
  '>': 'gt greaterthan',
  '>=': 'ge',
  in: 'in',
};

const comparisons = Object.entries(ALIASES).flatMap(([sign, names]) =>
  [sign, ...names.split(' ')].map((name) => [
    name,
    define('_ _', COMPARISONS[sign] as typeof equal),
  ]),
);

export const containsItem = define('_ _', contains);

export const TESTS: Library = {
  ...(Object.fromEntries(comparisons) as Library),
  ...STATE_TESTS,
  ...REGISTRY_TESTS,
  defined: unary((value) => !(value instanceof Undefined)),
  undefined: unary((value) => value instanceof Undefined),
  none: unary((value) => value === null),
  true: unary((value) => value === true),
  false: unary((value) => value === false),
  boolean: unary((value) => typeof value === 'boolean'),
  number: unary((value) => numberIn(value) !== undefined),
  mapping: unary(isMapping),
  integer: typeTest(isWhole, (value) => typeof value === 'bigint'),
  float: typeTest(isWhole, (value) => typeof value === 'number'),
  string: typeTest(isDateText, (value) => typeof value === 'string'),
  datetime: typeTest(
    isDateText,
    (value) => value instanceof PyDatetime && value.kind === 'datetime',
  ),
  list: typeTest(isLostList, Array.isArray),
  tuple: typeTest(isLostList, (value) => value instanceof Sequence && value.kind === 'tuple'),
  sequence: typeTest(isExotic, isCollection),
  iterable: typeTest(isExotic, (value) => isCollection(value) || value instanceof PyGenerator),
  sameas: define('_ _', (value: Value, other: Value) => {
    leaveToServerUnless(other === null || typeof other === 'boolean');
    return value === other;
  }),
  odd: unary((value) => leaves(value, 2n, 1n)),
  even: unary((value) => leaves(value, 2n, 0n)),
  divisibleby: define('_ _', (value: Value, divisor: Value) => leaves(value, divisor, 0n)),
  lower: onText('islower'),
  upper: onText('isupper'),
  is_number: isNumber,
  contains: containsItem,
  match,
  search,
};
