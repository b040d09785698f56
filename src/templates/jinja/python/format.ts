import { fixed } from './numbers.js';
import { repr, str } from './print.js';
import { checkSize, leaveToServer, leaveToServerUnless, raise, spendSteps } from './run.js';
import {
  asInt,
  asNumber,
  defined,
  int,
  isInt,
  numberIn,
  Sequence,
  sizeOf,
  typeName,
  type Keywords,
  type Value,
} from './values.js';

/** Pads a text. `align` is `<`, `>`, `^`, or `=` to fill between a sign and its digits. */
export function pad(text: string, width: number, align: string, fill = ' '): string {
  const missing = Math.max(0, width - sizeOf(text));
  checkSize(missing);
  spendSteps(missing);
  if (align === '=') return text.replace(/^[-+]?/, (sign) => sign + fill.repeat(missing));
  const before = align === '<' ? 0 : align === '^' ? missing >> 1 : missing;
  return fill.repeat(before) + text + fill.repeat(missing - before);
}

const RADIX: Record<string, number> = { d: 10, x: 16, X: 16, o: 8, b: 2 };

function digits(value: Value, type: string, places: number | undefined): string {
  if (RADIX[type]) {
    leaveToServerUnless(places === undefined);
    const text = asInt(value).toString(RADIX[type]);
    return type === 'X' ? text.toUpperCase() : text;
  }
  const number = asNumber(value);
  places ??= 6;
  if (type === 'f') return fixed(number, places);
  if (type === '%') return `${fixed(number * 100, places)}%`;
  // Only what `g` prints in full.
  leaveToServerUnless(
    type === 'g' && Math.abs(number) >= 1e-4 && Math.abs(number) < 10 ** places && places < 16,
  );
  return Number(number.toPrecision(places)) === number ? String(number) : leaveToServer();
}

const signed = (text: string, plus: boolean): string =>
  plus && !text.startsWith('-') ? `+${text}` : text;

const cut = (text: string, length?: number): string => [...text].slice(0, length).join('');

/** `'%.1f' % value` */
export function percentFormat(template: string, given: Value): string {
  leaveToServerUnless(!(given instanceof Sequence) || given.kind === 'tuple');
  const values = given instanceof Sequence ? [...given.items] : [given];
  const result = template.replace(
    /%([-+0]*)(\d*)(?:\.(\d+))?([^]?)/g,
    (whole, flags: string, width: string, precision: string | undefined, type: string) => {
      if (whole === '%%') return '%';
      leaveToServerUnless(values.length && /[srdifgxXo]/.test(type));
      let value = values.shift() as Value;
      const places = precision === undefined ? undefined : +precision;
      const align = flags.includes('-') ? '<' : '>';
      if (/[sr]/.test(type))
        return pad(cut((type === 's' ? str : repr)(value), places), +width, align);
      if (defined(value) === null || typeof value === 'string') {
        raise(`TypeError: must be real number, not ${typeName(value)}`);
      }
      if (/[di]/.test(type)) value = int(Math.trunc(asNumber(value)));
      const text = signed(digits(value, type.replace('i', 'd'), places), flags.includes('+'));
      return align === '>' && flags.includes('0')
        ? pad(text, +width, '=', '0')
        : pad(text, +width, align);
    },
  );
  leaveToServerUnless(!values.length);
  return result;
}

function formatValue(value: Value, spec: string): string {
  if (!spec) return str(value);
  const [, fill, align, plus, zero, width = '', comma, precision, type] =
    /^(?:(.)?([<>^]))?(\+)?(0)?(\d*)(,)?(?:\.(\d+))?([sdfgxXob%])?$/u.exec(spec) ?? leaveToServer();
  const places = precision === undefined ? undefined : +precision;
  if (typeof value === 'string') {
    leaveToServerUnless(!plus && !zero && !comma && (type ?? 's') === 's');
    return pad(cut(value, places), +width, align ?? '<', fill);
  }
  leaveToServerUnless(numberIn(value) !== undefined && !(zero && (comma || align)));
  leaveToServerUnless(type ? !comma || /[df%]/.test(type) : places === undefined);
  let text = type || isInt(value) ? digits(value, type ?? 'd', places) : repr(value);
  if (comma) text = text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
  return pad(signed(text, !!plus), +width, zero ? '=' : (align ?? '>'), zero ?? fill);
}

/** `'{:.1f}'.format(value)` */
export function braceFormat(template: string, args: Value[], keywords?: Keywords): string {
  let next = 0;
  let isNumbered = false;
  return template.replace(
    /\{\{|\}\}|\{(\w*)(?::([^{}]*))?\}|[{}]/g,
    (whole, name?: string, spec: string = '') => {
      if (name === undefined) return whole[1] ?? leaveToServer();
      const isIndex = /^\d+$/.test(name);
      isNumbered ||= isIndex;
      const value = name && !isIndex ? keywords?.get(name) : args[name ? +name : next++];
      leaveToServerUnless(value !== undefined && !(isNumbered && next));
      return formatValue(value, spec);
    },
  );
}
