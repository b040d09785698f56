// The original LCARdS's tests of one value: `equals`, `in`, `regex` and their kin.
import { readNumber } from '../core/number.js';
import { toList } from '../core/objects.js';
import { printed } from '../templates/context.js';

export const COMPARISONS = ['equals', 'not_equals', 'in', 'not_in', 'regex'] as const;

type Comparison = { [K in (typeof COMPARISONS)[number]]?: unknown };

const asNumber = (text: string): number => (text.trim() ? Number(text) : NaN);

/** `21` equals a state of `21.0`, and `on` an attribute that is true. */
function isOneOf(value: unknown, wanted: unknown): boolean {
  const text = printed(value);
  const spellings = typeof value === 'boolean' ? [text, value ? 'on' : 'off'] : [text];
  return toList(wanted)
    .flat()
    .map(printed)
    .some((each) => spellings.includes(each) || asNumber(each) === asNumber(text));
}

/** Whether the value passes each of these tests that is given. `fill` evaluates templates. */
export function passes(value: unknown, tests: Comparison, fill: <T>(written: T) => T): boolean {
  const { equals, not_equals, in: among, not_in, regex } = tests;
  return (
    [equals, among].every((each) => each === undefined || isOneOf(value, fill(each))) &&
    [not_equals, not_in].every((each) => each === undefined || !isOneOf(value, fill(each))) &&
    (regex === undefined || (value != null && new RegExp(String(fill(regex))).test(printed(value))))
  );
}

export function isBetween(value: unknown, above: unknown, below: unknown): boolean {
  const number = readNumber(value);
  return (
    (above === undefined || number > Number(above)) &&
    (below === undefined || number < Number(below))
  );
}
