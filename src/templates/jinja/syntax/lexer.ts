import nunjucksLexer, { type Token, type Tokenizer } from 'nunjucks/src/lexer.js';
import { t } from '../../../i18n/index.js';
import { leaveToServerUnless } from '../python/run.js';

/** A mistake that is certain to stop Jinja too. Lines and columns start at 1. */
export class JinjaSyntaxError extends Error {
  readonly line: number;
  readonly column: number;

  constructor(message: string, { lineno, colno }: Pick<Token, 'lineno' | 'colno'>) {
    super(message);
    this.line = lineno + 1;
    this.column = colno + 1;
  }
}

const DIGITS = '\\d+(?:_\\d+)*';
/** The tokens that nunjucks reads otherwise than Jinja: escapes, exponents, `r/…/`, `null`. */
const OWN_TOKENS: [string, RegExp][] = [
  ['symbol', /[a-z_]\w*/iy],
  ['string', /'(?:\\[^]|[^'\\])*'|"(?:\\[^]|[^"\\])*"/y],
  ['float', new RegExp(`${DIGITS}(?:(?:\\.${DIGITS})?e[+-]?${DIGITS}|\\.${DIGITS})`, 'iy')],
  ['int', /0b(?:_?[01])+|0o(?:_?[0-7])+|0x(?:_?[\da-f])+|[1-9](?:_?\d)*|0(?:_?0)*/iy],
];

const MAX_BRACKETS = 25;

/** nunjucks' tokenizer, mended where it disagrees with Jinja's. A string keeps its quotes. */
export function tokenize(source: string): Tokenizer {
  // White space that only one of the two languages knows, and rare spellings of tags.
  // eslint-disable-next-line no-control-regex
  leaveToServerUnless(!/[\x1c-\x1f\x85\ufeff]|\{[{%#]\+|\+[%#]\}|\{#-?#?\}|\{#-?$/.test(source));
  const tokens = nunjucksLexer.lex(source);
  const next = tokens.nextToken.bind(tokens);
  let depth = 0;

  const take = (type: string, value: string): Token => {
    const token = { type, value, lineno: tokens.lineno, colno: tokens.colno };
    tokens.forwardN(value.length);
    return token;
  };

  tokens.nextToken = () => {
    const { index } = tokens;
    const char = source.charAt(index);
    if (!tokens.in_code) {
      if (source.startsWith('{#', index) && !source.includes('#}', index)) {
        throw new JinjaSyntaxError(t('templates.syntax.comment_not_closed', { end: '#}' }), tokens);
      }
      return next();
    }
    if (/[\w'"]/.test(char)) {
      for (const [type, pattern] of OWN_TOKENS) {
        pattern.lastIndex = index;
        // In `rows.0.1` no part is a float.
        const match = (type !== 'float' || source[index - 1] !== '.') && pattern.exec(source);
        if (match) return take(type, match[0]);
      }
      throw new JinjaSyntaxError(t('templates.syntax.text_not_closed', { end: char }), tokens);
    }
    if (char && '([{'.includes(char)) leaveToServerUnless(++depth < MAX_BRACKETS);
    else if (depth && char && ')]}'.includes(char)) {
      depth--;
      // Inside a dict, `}}` does not end the tag.
      return take('bracket', char);
    }
    if (/[$&?@\\^`“”‘’]/.test(char))
      throw new JinjaSyntaxError(t('templates.syntax.unexpected', { found: char }), tokens);
    leaveToServerUnless(!/[^ -~\n\t]/.test(char) && char !== ';');
    return next();
  };
  return tokens;
}
