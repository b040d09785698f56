import { readFile } from 'node:fs/promises';
import type { Plugin as EsbuildPlugin } from 'esbuild';
import type { Plugin } from 'rollup';

// No bundler can drop the methods and exports of CommonJS that nobody uses, and here they are half
// of the weight. The tests run on the trimmed code, so a name missing from these lists fails them.

const PARSER_METHODS = `init nextToken peekToken pushToken skip skipValue skipSymbol parse parseNodes
  advanceAfterBlockEnd advanceAfterVariableEnd parseUntilBlocks parseIf parseMacro parseOr parseAnd
  parseNot parseUnary`;
const LEXER_METHODS = `nextToken _matches _extractString _extractUntil _extract _extractMatching
  isFinished forwardN forward current previous`;
const TOKENS = `WHITESPACE DATA BLOCK_START BLOCK_END VARIABLE_START VARIABLE_END COMMENT OPERATOR
  SYMBOL`;
const NODES = 'NodeList Output TemplateData If Macro Or And Not Neg Pos';

const keeping = (names: string) => (whole: string, name: string) =>
  names.split(/\s+/).includes(name) ? whole : '';

const METHOD = /^ {2}_proto\.(\w+) = function[^]*?^ {2}\}/gm;

const TRIMS: Record<string, (code: string) => string> = {
  parser: (code) => code.replace(METHOD, keeping(PARSER_METHODS)),
  lexer: (code) =>
    code
      .replace(METHOD, keeping(LEXER_METHODS))
      .replace(/^ {2}TOKEN_(\w+): .*$/gm, keeping(TOKENS))
      // Strings, names and numbers never reach it, and both of these options are off.
      .replace(
        /cur === '"' \|\| cur === '\\''|cur === 'r'|this\.(trim|lstrip)Blocks(?! =)/g,
        'false',
      )
      .replace(/tok\.match\(.*?\$\/\)|tok === '(none|null)'/g, 'false'),
  nodes: (code) =>
    code
      .replace(/^ {2}(?!fields)(\w+): \w+,?$/gm, keeping(NODES))
      .replace(/= (?=\w+\.extend\()/g, '= /*#__PURE__*/'),
  lib: (code) =>
    code
      .replace(/^_exports\.(\w+) = .*$/gm, keeping('indexOf keys _assign'))
      .replace(/^if \(Object\.setPrototypeOf\) \{[^]*?^\}$/m, ''),
  object: (code) => code.replace(/,\s+EmitterObj: EmitterObj/, ''),
};

const FILE = /nunjucks[\\/]src[\\/](parser|lexer|nodes|lib|object)\.js$/;

async function trimmed(path: string): Promise<string | undefined> {
  const trim = !path.startsWith('\0') && TRIMS[FILE.exec(path)?.[1] ?? ''];
  return trim ? trim(await readFile(path, 'utf8')) : undefined;
}

export const trimNunjucks = (): Plugin => ({ name: 'trim-nunjucks', load: trimmed });

export const trimNunjucksQuickly: EsbuildPlugin = {
  name: 'trim-nunjucks',
  setup: (build) =>
    build.onLoad({ filter: FILE }, async ({ path }) => ({ contents: await trimmed(path) })),
};
