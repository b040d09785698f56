import { memoize } from '../../core/memo.js';
import { hasOwn, isDict, type Dict } from '../../core/objects.js';

/** Whether `object` has `key`, also inherited or behind a getter, but not from `Object.prototype`. */
const hasMember = (object: object, key: string): boolean =>
  hasOwn(object, key) || (key in object && !(key in Object.prototype));

const OPENING = /\{#[^]*?#\}|\{%[-+]?\s*raw\b[^]*?\bendraw\b|(\{[{%])/g;
const PIECE =
  /'(?:\\[^]|[^'\\])*'|"(?:\\[^]|[^"\\])*"|[.|]\s*\w+|([\p{L}_][\p{L}\p{N}_]*)(?:\.([A-Za-z_]\w*)\b(?!\s*\())?|[%}]?\}|\{/gu;

/**
 * Each name in the template's tags, with the members it reads, or `undefined` where it is used
 * whole. It scans rather than parses, as it must serve the templates that only HA can parse.
 */
const namesIn = memoize((source: string) => {
  const names = new Map<string, string[] | undefined>();
  OPENING.lastIndex = 0;
  for (let opening; (opening = OPENING.exec(source));) {
    if (!opening[1]) continue;
    PIECE.lastIndex = OPENING.lastIndex;
    for (let depth = 0, piece; depth >= 0 && (piece = PIECE.exec(source));) {
      const [text, name, member] = piece;
      if (name) {
        const members = names.has(name) ? names.get(name) : [];
        names.set(name, members && member ? [...members, member] : undefined);
      } else if (text === '{') depth++;
      else if (text.endsWith('}')) {
        if (depth-- && text === '}}') PIECE.lastIndex--;
      }
      OPENING.lastIndex = PIECE.lastIndex;
    }
  }
  return names;
});

/** As much of one variable as a template can reach, or `undefined` if there is no such variable. */
export function namedVariable(source: string, variables: Dict, name: string): unknown {
  if (!hasMember(variables, name)) return undefined;
  const value = variables[name];
  const members = isDict(value) && namesIn(source).get(name);
  if (!members) return value;
  return Object.fromEntries(
    members.filter((key) => hasMember(value, key)).map((key) => [key, value[key]]),
  );
}

/** The part of `variables` that a template can reach, so that more requests come out equal. */
export const namedVariables = (source: string, variables: Dict): Dict =>
  Object.fromEntries(
    [...namesIn(source).keys()]
      .map((name) => [name, namedVariable(source, variables, name)] as const)
      .filter(([, value]) => value !== undefined),
  );
