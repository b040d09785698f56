import { strip } from '../text.js';
import { numberLike, operate } from '../python/arithmetic.js';
import { TimeDelta } from '../python/datetime.js';
import { approximately, compensatedSum, round, toFloat } from '../python/numbers.js';
import { isNewestHa, leaveToServer, leaveToServerUnless, raise } from '../python/run.js';
import { Unordered } from '../python/unordered.js';
import {
  asInt,
  asNumber,
  asText,
  define,
  float,
  int,
  isInt,
  isScalar,
  listOf,
  numberIn,
  typeName,
  unary,
  type Callable,
  type Library,
  type Value,
} from '../python/values.js';

/** HA's way with bad input: the default if one was given, or else an error. */
export function orDefault(
  name: string,
  input: Value,
  result: Value | undefined,
  fallback: Value | undefined,
): Value {
  if (result !== undefined) return result;
  if (fallback !== undefined) return fallback;
  const shown = typeof input === 'string' ? input : input === null ? 'None' : typeName(input);
  return raise(`ValueError: ${name} got invalid input '${shown}' but no default was specified`);
}

/** A function of a number, or of a text that holds one, with `default` as its last parameter. */
function numeric(
  name: string,
  parameters: string,
  body: (value: number, ...args: (Value | undefined)[]) => Value,
): Library {
  const count = parameters.match(/\w+/g)?.length ?? 0;
  return {
    [name]: define(
      `value ${parameters} default`,
      (value: Value, ...args: (Value | undefined)[]) => {
        const number = toFloat(value);
        return orDefault(
          name,
          value,
          number === undefined ? number : body(number, ...args),
          args[count],
        );
      },
    ),
  };
}

function roundBy(value: number, places: number, method: Value): Value {
  let result: number;
  if (method === 'ceil' || method === 'floor') {
    leaveToServerUnless(places >= 0 && places < 16);
    const scale = Number(`1e${places}`);
    result = (Math[method](float(value * scale)) + 0) / scale;
  } else result = asText(method) === 'half' ? (round(value * 2) + 0) / 2 : round(value, places);
  return places ? result : int(Math.trunc(result));
}

function toInt(value: Value, base: Value): Value | undefined {
  if (base !== 10n && typeof value === 'string') {
    const digits = base === 16n ? /^(0x)?[\da-f]+$/i : base === 2n ? /^[01]+$/ : leaveToServer();
    return digits.test(value) ? int(parseInt(value, Number(base))) : leaveToServer();
  }
  const number = toFloat(value);
  return number === undefined ? number : int(Math.trunc(number));
}

function toBoolean(value: Value): boolean | undefined {
  if (typeof value !== 'string')
    return numberIn(value) === undefined ? undefined : asNumber(value) !== 0;
  const word = strip(value.toLowerCase());
  return (
    /^(1|true|yes|on|enable)$/.test(word) ||
    (/^(0|false|no|off|disable)$/.test(word) ? false : undefined)
  );
}

/** Refuses numbers so far apart in size that a compensated sum is no longer the exact one. */
function exactSum(numbers: number[]): number {
  const sizes = numbers.filter(Boolean).map(Math.abs);
  leaveToServerUnless(Math.max(...sizes) * sizes.length ** 2 < Math.min(...sizes) * 2 ** 48);
  return compensatedSum(numbers);
}

export function sum(items: Value[], isOrdered: boolean): Value {
  const firstFloat = items.findIndex((item) => typeof item === 'number');
  if (firstFloat < 0 || items.some((item) => numberIn(item) === undefined)) {
    leaveToServerUnless(isOrdered || items.every((item) => numberIn(item) !== undefined));
    return items.reduce((total, item) => operate('+', total, item));
  }
  const numbers = items.map(asNumber);
  const total = exactSum(numbers);
  // Python releases differ in whether they make up for the rounding where an int is added.
  const isMixed = (at: number): boolean => at === firstFloat || typeof items[at] !== 'number';
  leaveToServerUnless(isOrdered || items.slice(1).every((item) => typeof item === 'number'));
  leaveToServerUnless(isOrdered || numbers[0] === 0);
  return total === compensatedSum(numbers, isMixed) ? total : leaveToServer();
}

/** A statistic such as `average`, which takes a list and a default, or the numbers themselves. */
const statistic = (name: string, body: (items: Value[]) => Value): Library => ({
  [name]: (args, keywords) => {
    const [first = leaveToServer(), second] = args;
    const isList = !isScalar(first);
    leaveToServerUnless(
      isList
        ? args.length + (keywords?.size ?? 0) < 3
        : typeof first !== 'string' && args.length > 1,
    );
    leaveToServerUnless(!keywords || (keywords.size === 1 && keywords.has('default')));
    const items = first instanceof Unordered ? first.take() : isList ? listOf(first) : args;
    const fallback = keywords ? keywords.get('default') : isList ? second : undefined;
    return orDefault(name, first, items.length ? body(items) : undefined, fallback);
  },
});

const bitwise = (combine: (a: bigint, b: bigint) => bigint): Callable =>
  define('_ _', (a: Value, b: Value) =>
    typeof a === 'bigint' && isInt(b) ? combine(a, BigInt(b)) : leaveToServer(),
  );

export const isNumber = unary((value) => toFloat(value) !== undefined);

/** Helpers that HA offers both as functions and as filters. */
export const MATH_HELPERS: Library = {
  ...numeric('float', '|', (value) => value),
  int: define('value|default base', (value: Value, fallback?: Value, base: Value = 10n) =>
    orDefault('int', value, toInt(value, base), fallback),
  ),
  bool: define('value|default', (value: Value, fallback?: Value) =>
    orDefault('bool', value, toBoolean(value), fallback),
  ),
  is_number: isNumber,
  ...numeric('sqrt', '|', (value) => float(Math.sqrt(value))),
  log: define('value|base default', (value: Value, base: Value = Math.E, fallback?: Value) => {
    const [number, divisor] = [toFloat(value), Math.log(asNumber(base))];
    leaveToServerUnless(divisor && isFinite(divisor));
    return orDefault(
      'log',
      value,
      number === undefined ? number : approximately(Math.log(number) / divisor),
      fallback,
    );
  }),
  ...(Object.assign(
    {},
    ...(['sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const).map((name) =>
      numeric(name, '|', (value) => approximately(Math[name](value))),
    ),
  ) as Library),
  ...statistic('average', (items) => exactSum(items.map(asNumber)) / items.length + 0),
  ...statistic('median', (items) => {
    const sorted = [...items].sort((a, b) => asNumber(a) - asNumber(b));
    const [low, high] = [sorted[(items.length - 1) >> 1], sorted[items.length >> 1]] as [
      Value,
      Value,
    ];
    // Which of 1 and 1.0 is in the middle depends on their order.
    leaveToServerUnless(
      items.every(
        (item) =>
          asNumber(item) !== asNumber(low) ||
          (typeof item === typeof low && Object.is(asNumber(item), asNumber(low))),
      ),
    );
    return items.length % 2 ? low : operate('/', operate('+', low, high), 2n);
  }),
  clamp: define('value min_value max_value', (...args: Value[]) => {
    const [value, low, high] = args.map((arg) => toFloat(arg) ?? leaveToServer()) as [
      number,
      number,
      number,
    ];
    leaveToServerUnless(isNewestHa());
    const capped = value < high ? value : high;
    return capped > low ? capped : low;
  }),
};

export const MATH_FILTERS: Library = {
  bitwise_and: bitwise((a, b) => a & b),
  bitwise_or: bitwise((a, b) => a | b),
  round: define(
    'value|precision method default',
    (value: Value, precision: Value = 0n, method: Value = 'common', fallback?: Value) => {
      const [places, number] = [asInt(precision), toFloat(value)];
      leaveToServerUnless(Math.abs(places) < 50);
      return orDefault(
        'round',
        value,
        number === undefined ? number : roundBy(number, places, method),
        fallback,
      );
    },
  ),
  ...numeric('multiply', 'amount|', (value, amount) => float(value * asNumber(amount))),
  ...numeric('add', 'amount|', (value, amount) => float(value + asNumber(amount))),
  abs: unary((value) =>
    value instanceof TimeDelta
      ? new TimeDelta(Math.abs(value.span))
      : numberLike(Math.abs(asNumber(value)), value),
  ),
};
