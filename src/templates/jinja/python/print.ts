import { floatText } from './numbers.js';
import { leaveToServer, leaveToServerUnless, run, spendSteps } from './run.js';
import { asText, Dict, PyObject, Sequence, type Value } from './values.js';

const ESCAPES: Record<string, string> = { '\n': 'n', '\r': 'r', '\t': 't' };

function quoted(text: string): string {
  leaveToServerUnless(!run.maybeEnums?.has(text) && !/(?![ \n\r\t])[\p{C}\p{Z}]/u.test(text));
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escape = (char: string): string =>
    char === "'" && quote === '"' ? char : `\\${ESCAPES[char] ?? char}`;
  return quote + text.replace(/[\\'\n\r\t]/g, escape) + quote;
}

export function repr(value: Value): string {
  spendSteps();
  if (typeof value === 'string') return quoted(asText(value));
  if (Array.isArray(value)) return `[${value.map(repr).join(', ')}]`;
  if (value instanceof Dict) {
    const pairs = value.pairs().map((pair) => pair.map(repr).join(': '));
    return `{${pairs.join(', ')}}`;
  }
  if (value instanceof Sequence && value.kind === 'tuple') {
    return `(${value.items.map(repr).join(', ')}${value.items.length === 1 ? ',' : ''})`;
  }
  if (typeof value === 'number') return floatText(value);
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return value === null ? 'None' : leaveToServer();
}

export function str(value: Value): string {
  if (typeof value === 'string') return asText(value);
  return value instanceof PyObject && value.text ? value.text() : repr(value);
}
