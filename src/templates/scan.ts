import { TOKEN } from '../config/template-syntax.js';
import { memoize } from '../core/memo.js';
import { t } from '../i18n/index.js';

export interface Piece {
  kind: 'text' | 'token' | 'js' | 'jinja';
  /** A token or JavaScript without its brackets; text and Jinja as written. */
  source: string;
}

const OPENING = new RegExp(
  `\\{%[-+]?\\s*raw\\b[^]*?\\bendraw\\s*[-+]?%\\}|\\{#[^]*?#\\}|\\{[{%]|\\[\\[\\[|${TOKEN.source}`,
  'g',
);
const INSIDE_TAG = /'(?:\\[^]|[^'\\])*'|"(?:\\[^]|[^"\\])*"|[{}]/g;

/** Where a Jinja tag ends. Braces in its strings and dicts do not end it. */
function endOfTag(source: string, from: number): number {
  let depth = source[from - 1] === '{' ? 2 : 1;
  INSIDE_TAG.lastIndex = from;
  for (let sign; (sign = INSIDE_TAG.exec(source));) {
    if (sign[0] === '{') depth++;
    else if (sign[0] === '}' && --depth === 0) return INSIDE_TAG.lastIndex;
  }
  return source.length;
}

/** Where a script ends: at the last `]]]` before the next script, as its code may hold `]]]` too. */
function endOfScript(source: string, from: number): number {
  const first = source.indexOf(']]]', from);
  if (first < 0) throw new SyntaxError(t('templates.script_not_closed'));
  const next = source.indexOf('[[[', first);
  return source.lastIndexOf(']]]', next < 0 ? source.length : next) + 3;
}

/** Splits a template by syntax, in one pass. Throws if a JavaScript block is left open. */
export const scan = memoize((source: string): Piece[] => {
  const pieces: Piece[] = [];
  let position = 0;
  OPENING.lastIndex = 0;
  for (let opening; (opening = OPENING.exec(source)); OPENING.lastIndex = position) {
    const [written, token] = opening;
    const start = opening.index;
    if (start > position) pieces.push({ kind: 'text', source: source.slice(position, start) });
    position = start + written.length;
    if (token) {
      pieces.push({ kind: 'token', source: token.trim() });
    } else if (written === '[[[') {
      position = endOfScript(source, position);
      pieces.push({ kind: 'js', source: source.slice(start + 3, position - 3) });
    } else {
      if (written.length === 2) position = endOfTag(source, position);
      pieces.push({ kind: 'jinja', source: source.slice(start, position) });
    }
  }
  if (position < source.length) pieces.push({ kind: 'text', source: source.slice(position) });
  return pieces;
});

/** The template as Jinja alone: a token or script at position n becomes the variable `__n`. */
export const asJinja = (pieces: Piece[]): string =>
  pieces
    .map(({ kind, source }, at) => (kind === 'text' || kind === 'jinja' ? source : `{{ __${at} }}`))
    .join('');
