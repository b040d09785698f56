import nunjucksParser from 'nunjucks/src/parser.js';
import { own } from '../../../core/objects.js';
import { t } from '../../../i18n/index.js';
import { leaveToServerUnless } from '../python/run.js';
import { float, int, type Value } from '../python/values.js';
import { unescape } from '../text.js';
import { JinjaSyntaxError } from './lexer.js';
import type { Arguments, Expression, Statement } from './nodes.js';

const CONSTANTS: Record<string, Value> = {
  true: true,
  True: true,
  false: false,
  False: false,
  none: null,
  None: null,
};
/** Jinja's operators, loosest first. nunjucks gives each a level of its own, and `~` the wrong one. */
const LEVELS = [['+', '-'], ['~'], ['*', '/', '//', '%'], ['**']];
const COMPARISONS = ['==', '!=', '<', '<=', '>', '>=', 'in', 'not'];

const literal = (value: Value): Expression => ({ typename: 'Literal', value });

/** nunjucks' parser with Jinja's grammar for expressions. It keeps its `or`, `and`, `not` and signs. */
export class ExpressionParser extends nunjucksParser.Parser<Expression, Statement> {
  /** nunjucks words its errors for its own developers, so only what it wanted is taken from them. */
  override fail(message: string): never {
    if (/variable end/.test(message)) this.expected('}}');
    if (/block end/.test(message)) this.expected('%}');
    this.expected(/^parseIf/.test(message) ? '{% endif %}' : '{% end… %}');
  }

  /** Throws a syntax error at the next token. */
  protected expected(wanted: string): never {
    const token = this.peekToken();
    const message = token
      ? t('templates.syntax.expected', { wanted, found: token.value })
      : t('templates.syntax.expected_at_end', { wanted });
    const lines = this.tokens.str.split('\n');
    const end = { lineno: lines.length - 1, colno: lines.pop()?.length ?? 0 };
    throw new JinjaSyntaxError(message, token ?? end);
  }

  /** Whether the next token is one of `texts`. A string keeps its quotes, so it never matches. */
  protected nextIs(...texts: string[]): boolean {
    return texts.includes(this.peekToken()?.value as string);
  }

  /** Consumes and returns the next token, if it is one of `texts`. */
  protected accept(...texts: string[]): string | undefined {
    return this.nextIs(...texts) ? this.nextToken()?.value : undefined;
  }

  protected expectText(text: string): void {
    if (!this.accept(text)) this.expected(text);
  }

  protected parseName(): string {
    if (this.peekToken()?.type !== 'symbol') this.expected(t('templates.syntax.name'));
    return this.nextToken()?.value as string;
  }

  /** Items up to `end`, with a comma allowed after the last. */
  private parseItems<T>(end: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(end)) {
      items.push(item());
      if (!this.accept(',') && !this.nextIs(end))
        this.expected(t('templates.syntax.comma_or', { end }));
    }
    return items;
  }

  /** One item, or a tuple of them, which needs no parentheses. */
  protected parseTuple(item: () => Expression): Expression {
    const first = item();
    if (!this.nextIs(',')) return first;
    const children = [first];
    while (this.accept(',') && !this.nextIs(')', '}}', '-}}', '%}', '-%}')) {
      leaveToServerUnless(!this.nextIs('in', 'recursive'));
      children.push(item());
    }
    return { typename: 'Tuple', children };
  }

  parseExpression(): Expression {
    return this.parseTuple(() => this.parseInlineIf());
  }

  parseInlineIf(): Expression {
    let body = this.parseOr();
    while (this.accept('if')) {
      const cond = this.parseOr();
      body = {
        typename: 'InlineIf',
        cond,
        body,
        else_: this.accept('else') ? this.parseInlineIf() : undefined,
      };
    }
    return body;
  }

  parseIn(): Expression {
    const expr = this.parseLevel(0);
    const ops: [string, Expression][] = [];
    for (let sign; (sign = this.accept(...COMPARISONS));) {
      if (sign === 'not') this.expectText('in');
      ops.push([sign === 'not' ? 'not in' : sign, this.parseLevel(0)]);
    }
    return ops.length ? { typename: 'Compare', expr, ops } : expr;
  }

  private parseLevel(level: number): Expression {
    const operators = LEVELS[level];
    if (!operators) return this.parseUnary();
    let left = this.parseLevel(level + 1);
    for (let operator; (operator = this.accept(...operators));) {
      left = { typename: 'BinOp', operator, left, right: this.parseLevel(level + 1) };
    }
    return left;
  }

  parsePrimary(noPostfix = false): Expression {
    let target = this.parseAtom();
    while (!noPostfix && this.nextIs('.', '[', '(')) {
      if (this.nextIs('(')) target = { typename: 'FunCall', target, args: this.parseSignature() };
      else if (this.accept('[')) target = this.parseSubscript(target);
      else if (this.accept('.') && this.peekToken()?.type === 'int') {
        target = { typename: 'LookupVal', target, val: this.parseAtom() };
      } else target = { typename: 'Attribute', target, name: this.parseName() };
    }
    return target;
  }

  private parseAtom(): Expression {
    const { type, value = '' } = this.peekToken() ?? {};
    if (type === 'string') {
      let text = '';
      while (this.peekToken()?.type === type)
        text += unescape(this.nextToken()?.value.slice(1, -1) as string);
      // Escapes can make half a character, which Python would keep apart from its other half.
      leaveToServerUnless(!/\\ud[89a-f]/i.test(value) && !/\p{Cs}/u.test(text));
      return literal(text);
    }
    if (type === 'int' || type === 'float') {
      this.nextToken();
      return literal((type === 'int' ? int : float)(Number(value.replace(/_/g, ''))));
    }
    if (type === 'symbol') {
      const constant = own(CONSTANTS, this.parseName());
      return constant === undefined ? { typename: 'Symbol', value } : literal(constant);
    }
    if (this.accept('['))
      return { typename: 'Array', children: this.parseItems(']', () => this.parseInlineIf()) };
    if (this.accept('{')) {
      const pairs = this.parseItems('}', () => {
        const key = this.parseInlineIf();
        this.expectText(':');
        return [key, this.parseInlineIf()];
      });
      return { typename: 'Dict', children: pairs.flat() };
    }
    if (!this.accept('(')) this.expected(t('templates.syntax.value'));
    const target: Expression = this.nextIs(')')
      ? { typename: 'Tuple', children: [] }
      : this.parseExpression();
    this.expectText(')');
    return { typename: 'Group', target };
  }

  private parseSubscript(target: Expression): Expression {
    leaveToServerUnless(!this.nextIs(']'));
    const children: Expression[] = [];
    do children.push(this.nextIs(':', ']', ',') ? literal(null) : this.parseInlineIf());
    while (children.length < 3 && this.accept(':'));
    leaveToServerUnless(!this.nextIs(','));
    this.expectText(']');
    return children[1]
      ? { typename: 'Slice', target, children }
      : { typename: 'LookupVal', target, val: children[0] as Expression };
  }

  parseSignature(): Arguments {
    const args: Arguments = { positional: [], named: [] };
    this.expectText('(');
    this.parseItems(')', () => {
      const stars = this.accept('*', '**');
      leaveToServerUnless(
        !args.named.some(([name]) => name === '**' || (name === '*' && stars === name)),
      );
      const first = this.parseInlineIf();
      if (stars) args.named.push([stars, first]);
      else if (this.accept('=')) {
        leaveToServerUnless(
          first.typename === 'Symbol' && !args.named.some(([name]) => name === first.value),
        );
        args.named.push([first.value, this.parseInlineIf()]);
      } else if (args.named.length) this.expected(t('templates.syntax.positional_first'));
      else args.positional.push(first);
    });
    return args;
  }

  /** Filters and tests, which in Jinja bind equally tightly. */
  parseFilter(target: Expression): Expression {
    for (let sign; (sign = this.accept('|', 'is'));)
      target = this.parseApplied(target, sign === 'is');
    leaveToServerUnless(!this.nextIs('('));
    return target;
  }

  protected parseApplied(target: Expression, isTest: boolean): Expression {
    const isNegated = isTest && this.accept('not');
    const name = this.parseName();
    leaveToServerUnless(!this.nextIs('.'));
    let args: Arguments = { positional: [], named: [] };
    if (this.nextIs('(')) args = this.parseSignature();
    else if (
      isTest &&
      /^[\w'"[{]/.test(this.peekToken()?.value ?? '') &&
      !this.nextIs('else', 'or', 'and')
    ) {
      leaveToServerUnless(!this.nextIs('is'));
      args.positional.push(this.parsePrimary());
    }
    target = { typename: isTest ? 'Is' : 'Filter', target, name, args };
    return isNegated ? { typename: 'Not', target } : target;
  }
}
