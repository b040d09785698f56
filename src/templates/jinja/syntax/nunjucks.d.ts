// The parts of nunjucks' lexer and parser that we use. Its published types leave them out.
declare module 'nunjucks/src/lexer.js' {
  export interface Token {
    type: string;
    value: string;
    lineno: number;
    colno: number;
  }

  export interface Tokenizer {
    str: string;
    index: number;
    lineno: number;
    colno: number;
    in_code: boolean;
    nextToken(): Token | null;
    forwardN(count: number): void;
  }

  export function lex(source: string): Tokenizer;
}

declare module 'nunjucks/src/parser.js' {
  import type { Token, Tokenizer } from 'nunjucks/src/lexer.js';

  export class Parser<Expression, Statement> {
    constructor(tokens: Tokenizer);
    tokens: Tokenizer;
    breakOnBlocks: string[] | null;
    nextToken(): Token | null;
    peekToken(): Token | null;
    skip(type: string): boolean;
    skipSymbol(name: string): boolean;
    fail(message: string, lineno?: number, colno?: number): never;
    advanceAfterBlockEnd(name?: string): void;
    parseNodes(): Statement[];
    parseUntilBlocks(...names: string[]): { children: Statement[] };
    parseStatement(): Statement | null;
    parseIf(): Statement;
    parseMacro(): Statement;
    parseOr(): Expression;
    parseUnary(noFilters?: boolean): Expression;
  }
}
