import { own, type Dict as Plain } from '../../../core/objects.js';
import { DateText } from './compare.js';
import { repr } from './print.js';
import { leaveToServer, leaveToServerUnless, run, spendSteps } from './run.js';
import { asText, Dict, float, int, PyObject, Sequence, WholeNumber, type Value } from './values.js';

/** A variable, as HA would read it from the JSON we would send. */
export function fromVariable(value: unknown): Value {
  spendSteps();
  if (typeof value === 'number') return Number.isInteger(value) ? int(value) : float(value);
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (Array.isArray(value)) return value.map(fromVariable);
  leaveToServerUnless(typeof value === 'object' && !('toJSON' in value));
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  return new Dict(entries.map(([key, member]) => [key, fromVariable(member)]));
}

const ISO = /^(\d{4}-\d\d-\d\d(T|$)|(?=\d\d:))(\d\d:\d\d:\d\d(\.\d{6})?([+-][\d:]{5,8})?)?$/;

const ENTITY_ID = /^[a-z_]+\.\w+$/;

/** An attribute, with all that JSON may have lost of its type left open. */
function fromAttribute(value: unknown): Value {
  spendSteps();
  if (typeof value === 'string') {
    if (ISO.test(value)) return new DateText(value);
    if (!ENTITY_ID.test(value)) (run.maybeEnums ??= new Set()).add(value);
    return value;
  }
  if (typeof value === 'number') {
    if (!Number.isInteger(value) || Object.is(value, -0)) return value;
    return new WholeNumber(Number(int(value)));
  }
  if (value === null || typeof value === 'boolean') return value;
  if (Array.isArray(value)) return new Sequence('array', value.map(fromAttribute));
  return new Dict(
    Object.entries(value as Plain).map(([key, member]) => [
      fromAttribute(textKey(key)),
      fromAttribute(member),
    ]),
  );
}

/** JSON makes text of every key, so one such as "1" may be a number in HA. */
const textKey = (key: Value): string =>
  /^(-?\d[\d.e+:T-]*|true|false|null)$/.test(asText(key)) ? leaveToServer() : (key as string);

/** An entity's attributes. Their order here is not HA's, so they cannot be listed. */
export class Attributes extends PyObject {
  constructor(private readonly values: Plain) {
    super();
  }
  override item(key: Value): Value | undefined {
    const value = own(this.values, textKey(key));
    // Names are never enum members, and lists of them are often printed.
    if (key === 'friendly_name' && typeof value === 'string') return value;
    return value === undefined ? value : fromAttribute(value);
  }
  override has(key: Value): boolean {
    return own(this.values, textKey(key)) !== undefined;
  }
  override size(): number {
    return Object.keys(this.values).length;
  }
}

/** Unlike `JSON.parse` alone, it tells 1.0 from 1 and keeps keys in order. */
export function parseJson(text: string): Value {
  JSON.parse(text);
  leaveToServerUnless(!/\\ud[89a-f]|-0(?![.\d])/i.test(text));
  const tokens = (text.match(/"(?:\\.|[^"\\])*"|[[\]{}]|[^\s,:[\]{}]+/g) as string[]).reverse();
  const until = <T>(end: string, item: () => T): T[] => {
    const items: T[] = [];
    while (tokens[tokens.length - 1] !== end) items.push(item());
    tokens.pop();
    return items;
  };
  const next = (): Value => {
    spendSteps();
    const token = tokens.pop() as string;
    if (token === '[') return until(']', next);
    if (token === '{') return new Dict(until('}', (): [Value, Value] => [next(), next()]));
    const value = JSON.parse(token) as Value;
    return typeof value === 'number' ? (/[.e]/i.test(token) ? float : int)(value) : value;
  };
  return next();
}

export function toJson(value: Value): string {
  spendSteps();
  if (value instanceof Sequence && value.kind === 'tuple') value = value.items;
  if (Array.isArray(value)) return `[${value.map(toJson).join()}]`;
  if (value instanceof Dict) {
    const pairs = value.pairs().map(([key, member]) => `${toJson(asText(key))}:${toJson(member)}`);
    return `{${pairs.join()}}`;
  }
  if (value === null || typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return JSON.stringify(asText(value));
  const number = repr(value);
  return /^[-\d.]+$/.test(number) ? number : leaveToServer();
}
