import { percentFormat } from './format.js';
import { approximately, isNegative } from './numbers.js';
import { str } from './print.js';
import { checkSize, leaveToServer, leaveToServerUnless, raise, spendSteps } from './run.js';
import {
  asInt,
  asNumber,
  asText,
  defined,
  float,
  int,
  isInt,
  isScalar,
  numberIn,
  PyObject,
  Sequence,
  tuple,
  typeName,
  WholeNumber,
  type Value,
} from './values.js';

const byZero = (): never => raise('ZeroDivisionError: division by zero');

/** Python's `%`, whose result takes the divisor's sign. */
export function modulo(a: number, b: number): number {
  const rest = a % b;
  return rest ? (rest < 0 === b < 0 ? rest : rest + b) : b < 0 ? -0 : 0;
}

function floorDivide(a: number, b: number): number {
  const rest = a % b;
  const quotient = (a - rest) / b - +(rest !== 0 && rest < 0 !== b < 0);
  return quotient ? Math.round(quotient) : isNegative(a / b) ? -0 : 0;
}

/** `result` as an int if all operands are ints, a float if any is a float, or else a `WholeNumber`. */
export function numberLike(result: number, ...operands: Value[]): Value {
  if (operands.some((operand) => typeof operand === 'number')) return float(result);
  if (operands.every(isInt)) return int(result);
  leaveToServerUnless(Number.isSafeInteger(result) && !Object.is(result, -0));
  return new WholeNumber(result);
}

function power(x: number, y: number, a: Value, b: Value): Value {
  if (Number.isInteger(x) && Number.isInteger(y) && y >= 0) {
    if (isInt(a) && isInt(b)) checkSize(100 * y * Math.log10(Math.abs(x)));
    leaveToServerUnless(y < 64 && !Object.is(x, -0));
    return numberLike(Number(int(Number(BigInt(x) ** BigInt(y)))), a, b);
  }
  leaveToServerUnless(x > 0 || (x < 0 && Number.isInteger(y)));
  return approximately(x ** y);
}

function calculate(operator: string, x: number, y: number, a: Value, b: Value): Value {
  if (operator === '+') return numberLike(x + y, a, b);
  if (operator === '-') return numberLike(x - y, a, b);
  if (operator === '*') return numberLike(x * y, a, b);
  if (operator === '**') return power(x, y, a, b);
  if (!y) byZero();
  if (operator === '/') return float(x / y);
  leaveToServerUnless(Math.abs(x / y) < 2 ** 50);
  return numberLike((operator === '%' ? modulo : floorDivide)(x, y), a, b);
}

function repeat(what: string | Value[], count: Value): Value {
  const times = Math.max(0, asInt(count));
  checkSize(what.length * times);
  spendSteps(what.length * times + times);
  return typeof what === 'string' ? what.repeat(times) : Array<Value[]>(times).fill(what).flat();
}

const isRepeatable = (value: Value): value is string | Value[] =>
  typeof value === 'string' || Array.isArray(value);
const isTuple = (value: Value): value is Sequence =>
  value instanceof Sequence && value.kind === 'tuple';

function joined(a: Value[], b: Value[]): Value[] {
  spendSteps(Math.floor((a.length + b.length) / 16));
  return a.concat(b);
}

export function operate(operator: string, a: Value, b: Value): Value {
  if (operator === '~') return str(a) + str(b);
  const [x, y] = [numberIn(a), numberIn(b)];
  if (x !== undefined && y !== undefined) return calculate(operator, x, y, a, b);
  if (operator === '%' && typeof a === 'string') return percentFormat(asText(a), b);
  defined(a);
  if (isScalar(a)) defined(b);
  if (operator === '+') {
    if (typeof a === 'string' && typeof b === 'string') return asText(a) + asText(b);
    if (Array.isArray(a) && Array.isArray(b)) return joined(a, b);
    if (isTuple(a) && isTuple(b)) return tuple(joined(a.items, b.items));
  }
  if (operator === '*') {
    if (isRepeatable(a) && y !== undefined && typeof b !== 'number') return repeat(a, b);
    if (isRepeatable(b) && x !== undefined && typeof a !== 'number') return repeat(b, a);
  }
  if (isScalar(a) && isScalar(b)) {
    const types = `'${typeName(a)}' and '${typeName(b)}'`;
    raise(`TypeError: unsupported operand type(s) for ${operator}: ${types}`);
  }
  if (a instanceof PyObject && a.operate) return a.operate(operator, b, false);
  return b instanceof PyObject && b.operate ? b.operate(operator, a, true) : leaveToServer();
}

export const withSign = (sign: number, value: Value): Value =>
  value instanceof PyObject && value.operate
    ? value.operate('*', BigInt(sign), false)
    : numberLike(sign * asNumber(defined(value)), value);
