import { unescape } from './text.js';

const PLAIN_NUMBER = /^[+-]?(?!0\d)(\d+\.?\d*|\.\d+)$/;
const TOKEN =
  /\s*('(?:\\[^]|[^'\\\n])*'|"(?:\\[^]|[^"\\\n])*"|[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\w+|\S)/giy;
const CONSTANTS = new Map<string, unknown>([
  ['True', true],
  ['False', false],
  ['None', null],
]);

/** Python's `literal_eval`, for the values that JSON can hold. Throws on anything else. */
function parseLiteral(text: string): unknown {
  const tokens = Array.from(text.matchAll(TOKEN), (match) => match[1] as string);
  let at = 0;
  const skip = (token?: string): boolean => {
    if (tokens[at] !== token) return false;
    at++;
    return true;
  };
  const fail = (): never => {
    throw new SyntaxError(text);
  };

  function until<T>(end: string | undefined, item: () => T): T[] {
    const items: T[] = [];
    while (!skip(end)) {
      items.push(item());
      if (!skip(',') && tokens[at] !== end) fail();
    }
    return items;
  }

  function tuple(end?: string): unknown {
    const items = until(end, value);
    return items.length === 1 && tokens[at - 2] !== ',' ? items[0] : items;
  }

  function dictOrSet(): unknown {
    const items = until('}', () => [value(), ...(skip(':') ? [value()] : [])]);
    if (items.some(([key]) => key && typeof key === 'object')) fail();
    if (items.every((item) => item.length === 2)) return Object.fromEntries(items);
    return items.every((item) => item.length === 1) ? [...new Set(items.flat())] : fail();
  }

  function value(): unknown {
    const token = tokens[at++] ?? fail();
    if (token === '(') return tuple(')');
    if (token === '[') return until(']', value);
    if (token === '{') return dictOrSet();
    if (CONSTANTS.has(token)) return CONSTANTS.get(token);
    if (/^['"][^]/.test(token)) return unescape(token.slice(1, -1));
    return /^[+-]?(?!0+[1-9]\d*$)[\d.]+(e[+-]?\d+)?$/i.test(token) && token !== '.'
      ? Number(token)
      : fail();
  }

  return tuple();
}

/** What HA makes of a rendered text: `1.50` is a number and `[1]` a list; `007` stays text. */
export function nativeValue(text: string): unknown {
  if (PLAIN_NUMBER.test(text)) return Number(text);
  if (!/^([[({'"\d.+-]|True|False|None)/.test(text)) return text;
  try {
    const value = parseLiteral(text);
    return typeof value === 'string' || typeof value === 'number' ? text : value;
  } catch {
    return text;
  }
}
