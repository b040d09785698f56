import { strip } from '../text.js';
import { inexactRank, leaveToServerUnless, run } from './run.js';
import { asText, defined, float, numberIn, type Value } from './values.js';

export const isNegative = (value: number): boolean => value < 0 || Object.is(value, -0);

/** Python's `%.Nf`. JavaScript's differs on an exact half, which Python sends to the even digit. */
export function fixed(value: number, places: number): string {
  const size = Math.abs(value);
  leaveToServerUnless(size < 1e21 && places < 50);
  let digits = size.toFixed(places);
  if ((size * 2 ** (places + 1)) % 2 === 1) {
    const below = size.toFixed(places + 1).replace(/\.?5$/, '');
    if (/[02468]$/.test(below)) digits = below;
  }
  return (isNegative(value) ? '-' : '') + digits;
}

export function round(value: number, places = 0): number {
  if (places >= 0) return Number(fixed(value, places));
  leaveToServerUnless(places > -15 && Math.abs(value) < 1e15);
  const unit = Number(`1e${-places}`);
  const rest = Math.abs(value) % unit;
  const below = Math.abs(value) - rest;
  const goesUp = rest * 2 > unit || (rest * 2 === unit && (below / unit) % 2 === 1);
  return (isNegative(value) ? -1 : 1) * (goesUp ? below + unit : below);
}

export function floatText(value: number): string {
  const size = Math.abs(value);
  if (size && (size < 1e-4 || size >= 1e16)) {
    return value.toExponential().replace(/([+-])(\d)$/, '$10$2');
  }
  return Number.isInteger(value) ? fixed(value, 1) : String(value);
}

/** Python's `float()`, or `undefined` where that raises an error which a default stands in for. */
export function toFloat(value: Value): number | undefined {
  if (typeof value !== 'string') return numberIn(defined(value));
  const text = asText(value);
  if (/^[ \t\n]*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?[ \t\n]*$/i.test(text)) return float(+text);
  // Python reads more than the usual: 1_000, inf, other scripts' digits and spaces.
  const isUnusual = /^[+-]?(inf|infinity|nan|[\p{Nd}_.][\p{Nd}_.e+-]*)$/iu.test(strip(text));
  leaveToServerUnless(!isUnusual || /^[\d.e+-]+$/i.test(text));
  return undefined;
}

/** For the results of `sin`, `log` and their kin, whose last digit depends on the machine. */
export const approximately = (value: number): number =>
  float(value) * (1 + run.side * Number.EPSILON * (4 + 5 * inexactRank(value)));

/** A sum that carries its rounding errors along, except those of the items that `skips` names. */
export function compensatedSum(values: number[], skips?: (at: number) => boolean): number {
  let total = 0;
  let lost = 0;
  values.forEach((value, at) => {
    const next = total + value;
    if (!skips?.(at)) {
      lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    }
    total = next;
  });
  return float(total + lost);
}
