import { t } from '../../../i18n/index.js';
import { leaveToServer, leaveToServerUnless } from '../python/run.js';
import { ExpressionParser } from './expressions.js';
import { JinjaSyntaxError, tokenize } from './lexer.js';
import type { Block, Expression, For, Statement } from './nodes.js';

/** Jinja's other tags. Their templates go to HA. */
const HA_TAGS = [
  'do',
  'with',
  'call',
  'print',
  'block',
  'extends',
  'include',
  'import',
  'from',
  'autoescape',
];

class TemplateParser extends ExpressionParser {
  override advanceAfterBlockEnd(name?: string): void {
    if (!name && this.peekToken()?.type === 'symbol') name = this.parseName();
    // Jinja lets a colon end an opening tag.
    leaveToServerUnless(!this.nextIs(':'));
    if (name && !this.nextIs('%}', '-%}')) this.expected('%}');
    super.advanceAfterBlockEnd(name);
  }

  override parseStatement(): Statement | null {
    // nunjucks also takes `elseif`.
    if (!this.nextIs('elseif') && this.nextIs(...(this.breakOnBlocks ?? []))) return null;
    if (this.nextIs('if')) return this.parseIf();
    if (this.nextIs('macro')) return this.parseMacro();
    leaveToServerUnless(!this.nextIs(...HA_TAGS));
    const token = this.peekToken() ?? this.tokens;
    const tag = this.parseName();
    if (tag === 'for') return this.parseFor();
    if (tag === 'set') return this.parseSet();
    if (tag === 'raw') return this.parseRaw();
    if (tag === 'filter') return { typename: 'Output', children: [this.parseCapture('filter')] };
    if (tag !== 'break' && tag !== 'continue')
      throw new JinjaSyntaxError(t('templates.syntax.unexpected_tag', { tag }), token);
    this.advanceAfterBlockEnd(tag);
    return { typename: tag };
  }

  private parseBody(tag: string, ...ends: string[]): Block {
    this.advanceAfterBlockEnd(tag);
    const body = this.parseUntilBlocks(`end${tag}`, ...ends);
    if (!this.peekToken()) this.expected(`{% end${tag} %}`);
    return body;
  }

  private parseFor(): For {
    const name = this.parseTuple(() => this.parsePrimary(true));
    this.expectText('in');
    const arr = this.parseTuple(() => this.parseOr());
    const cond = this.accept('if') ? this.parseInlineIf() : undefined;
    leaveToServerUnless(!this.nextIs('recursive'));
    const body = this.parseBody('for', 'else');
    const else_ = this.accept('else') ? this.parseBody('for') : undefined;
    this.advanceAfterBlockEnd();
    return { typename: 'For', name, arr, cond, body, else_ };
  }

  private parseSet(): Statement {
    const target = this.parseTuple(() => this.parsePrimary());
    if (!this.accept('=')) return { typename: 'Set', target, value: this.parseCapture('set') };
    const value = this.parseExpression();
    this.advanceAfterBlockEnd('set');
    return { typename: 'Set', target, value };
  }

  private parseRaw(): Statement {
    const { str, index } = this.tokens;
    const [whole, value = '', dash] =
      /^ *%\}([^]*?)\{%(-?)\s*endraw\s*(?=-?%\})/.exec(str.slice(index)) ?? leaveToServer();
    leaveToServerUnless(!dash);
    this.tokens.forwardN(whole.length);
    this.advanceAfterBlockEnd('raw');
    return { typename: 'Output', children: [{ typename: 'TemplateData', value }] };
  }

  /** A block's text, through the filters in its opening tag. */
  private parseCapture(tag: string): Expression {
    const body: Block = { children: [] };
    let value: Expression = { typename: 'Capture', body };
    if (tag === 'filter') value = this.parseApplied(value, false);
    while (this.accept('|')) value = this.parseApplied(value, false);
    body.children = this.parseBody(tag).children;
    this.advanceAfterBlockEnd();
    // Jinja joins a filter block's result as it is, so that has to be text.
    return tag === 'set'
      ? value
      : {
          typename: 'BinOp',
          operator: '+',
          left: value,
          right: { typename: 'Literal', value: '' },
        };
  }
}

/** Throws a `JinjaSyntaxError` where Jinja would fail too, and any other error where it might not. */
export const parse = (source: string): Block => ({
  children: new TemplateParser(tokenize(source.replace(/\r\n?/g, '\n'))).parseNodes(),
});
