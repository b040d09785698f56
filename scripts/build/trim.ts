import { parse, type AnyNode } from 'acorn';
import { full } from 'acorn-walk';
import MagicString from 'magic-string';
import { inProject } from '../lib/paths.js';

// Changes to libraries as they are bundled: a repair to Lit, and the parts of nunjucks that we never
// call, which no bundler can tell. The tests run on the result, so calling a dropped part fails there.

interface Trim {
  file: RegExp;
  /** Methods, written as `_proto.name = function …`, to leave out. */
  methods?: string[];
  /** Text to replace. */
  text?: [RegExp, string][];
}

const SUPPORT: Trim['text'] = [
  [
    /require\('\.\/(lib|object|nodes)'\)/g,
    `require(${JSON.stringify(inProject('scripts/build/nunjucks-support.cjs'))})`,
  ],
];

const TRIMS: Trim[] = [
  {
    // Our tokenizer takes strings, names and numbers first, and sets no option.
    file: /nunjucks.src.lexer\.js$/,
    methods: ['_parseString', 'backN', 'back', 'currentStr', '_extractRegex'],
    text: [
      ...SUPPORT,
      [/cur === '"' \|\| cur === '\\''|cur === 'r'|this\.(trim|lstrip)Blocks(?! =)/g, 'false'],
      [/tok\.match\(.*?\$\/\)|tok === '(none|null)'/g, 'false'],
      [/^ {2}TOKEN_(?!WHITESPACE|DATA|BLOCK_|VARIABLE_|COMMENT|OPERATOR|SYMBOL).*$/gm, ''],
    ],
  },
  {
    // Our subclass brings Jinja's grammar for these, or leaves their tags to HA.
    file: /nunjucks.src.parser\.js$/,
    methods: [
      ...['error', 'fail', 'expect', 'parseAsRoot'],
      ...`For Call WithContext Import From Block Extends Include Set Switch Statement Raw Postfix
        Expression InlineIf In Is Compare Concat Add Sub Mul Div FloorDiv Mod Pow Primary FilterName
        FilterArgs Filter FilterStatement Aggregate Signature`
        .split(/\s+/)
        .map((name) => `parse${name}`),
    ],
    text: [...SUPPORT, [/^module\.exports = [^]*/gm, 'exports.Parser = Parser;']],
  },
  {
    // A repair: `repeat` removes an item's start marker but not its end, so lists grow for ever.
    file: /lit-html.directive-helpers\.js$/,
    text: [[/o\._\$AA\.remove\(\)/g, 'o._$AA.remove(),o._$AB.remove()']],
  },
];

export const TRIMMED_FILES = new RegExp(TRIMS.map(({ file }) => file.source).join('|'));

function methodName(node: AnyNode): string | undefined {
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression')
    return undefined;
  const { right } = node.expression;
  return right.type === 'FunctionExpression' ? right.id?.name : undefined;
}

/** The library file at `path` without the parts we never call, or undefined if it has none. */
export function trimLibrary(path: string, code: string): MagicString | undefined {
  const trim = TRIMS.find(({ file }) => file.test(path));
  if (!trim) return undefined;
  const { methods = [], text = [] } = trim;
  const missing = new Set<unknown>(methods);
  const result = new MagicString(code);

  full(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), (node) => {
    const method = methodName(node);
    if (method && methods.includes(method)) {
      missing.delete(method);
      result.remove(node.start, node.end);
    }
  });
  for (const [old, replacement] of text) {
    if (code.search(old) < 0) missing.add(old);
    result.replaceAll(old, () => replacement);
  }
  if (missing.size) throw new Error(`${path} has changed, and lacks: ${[...missing].join(', ')}`);
  return result;
}
