export type DecimalMark = '.' | ',';

const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
/** A sign and a currency symbol, in either order. */
const PREFIX = /^([-−+]?)(?:[^\p{L}\d\s.+−-]\s?([-−]?))?/u;
/** The ways to write digits, each with its whole part and its decimals. The first that fits counts. */
const DIGITS = [
  /^([1-9]\d{0,2}(?:,\d{3})+)(?!\d)(?:\.(\d+))?/,
  /^([1-9]\d{0,2}(?:\.\d{3})+(?=,\d)|[1-9]\d{0,2}(?:\.\d{3}){2,}(?=\s))(?:,(\d+))?/,
  /^([1-9]\d{0,2}(?:[\u00a0\u202f'’]\d{3})+)(?!\d)(?:[.,](\d+))?/,
  /^(\d+|(?=\.\d))(?:[.,](\d+))?/,
];
const ONE_COMMA = /^(\d+),(\d+)(?![.,]?\d)/;
/** What follows the first digits of a date, a time, a version or an address. */
const MORE_DIGITS = /^[-:.]\d|^\/\d+\/\d/;

/** Whether text is a number and nothing else, as the state of a sensor is. */
export const isPlainNumber = (text: string): boolean => PLAIN.test(text);

/**
 * The number at the start of a text, and what follows it. `mark` settles only whether `1,659` is
 * more than a thousand. A lone point is always a decimal point, because states are written so.
 */
export function splitNumber(
  text: string,
  mark: DecimalMark = '.',
): { number: number; rest: string } | undefined {
  const [prefix = ''] = PREFIX.exec(text) ?? [];
  const unsigned = text.slice(prefix.length);
  for (const pattern of mark === ',' ? [ONE_COMMA, ...DIGITS] : DIGITS) {
    const [digits, whole = '', decimals = '0'] = pattern.exec(unsigned) ?? [];
    if (!digits) continue;
    const after = unsigned.slice(digits.length);
    const [exponent = ''] = /^e[-+]?\d+(?!\S)/i.exec(after) ?? [];
    const size = Number(`${whole.replace(/\D/g, '')}.${decimals}${exponent}`);
    return { number: /[-−]/.test(prefix) ? -size : size, rest: after.slice(exponent.length) };
  }
  return undefined;
}

/**
 * The number that a state or an attribute holds, for everything that compares one with a limit.
 * A unit may follow, as in `21 °C`. Anything else, such as a date or `unknown`, gives `NaN`.
 */
export function readNumber(value: unknown, mark?: DecimalMark): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  const text = String(value).trim();
  if (isPlainNumber(text)) return Number(text);
  const found = splitNumber(text, mark);
  return found && !MORE_DIGITS.test(found.rest) ? found.number : NaN;
}

export const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);
