import { createRequire } from 'node:module';
import type { CompatData, Identifier } from '@mdn/browser-compat-data';
import { parse, type AnyNode, type Program } from 'acorn';
import { fullAncestor } from 'acorn-walk';

/** The oldest browsers that the bundle runs on. */
const FLOOR = { chrome: 90, safari: 15.4 } as const;
/** Both browsers have all of ES2021's syntax but lookbehind, and lack some of ES2022's. */
const SYNTAX = 2021;

const data = createRequire(import.meta.url)('@mdn/browser-compat-data') as CompatData;

const versionsOf = ({ __compat }: Identifier, browser: keyof typeof FLOOR): number[] =>
  [__compat?.support[browser] ?? []]
    .flat()
    .filter((entry) => !entry.prefix && !entry.alternative_name && !entry.flags)
    .map(({ version_added }) => parseFloat(String(version_added).replace('≤', '')));

const isAtFloor = (feature: Identifier): boolean =>
  (['chrome', 'safari'] as const).every((browser) =>
    versionsOf(feature, browser).some((version) => version <= FLOOR[browser]),
  );

/** Global names, `Owner.member` and `.member`, each with whether the floor has it on any owner. */
function indexFeatures(): Map<string, boolean> {
  const known = new Map<string, boolean>();
  const note = (name: string, feature: Identifier): unknown =>
    known.set(name, known.get(name) || isAtFloor(feature));
  const children = (parent?: Identifier) =>
    Object.entries(parent ?? {}).filter(([key]) => key !== '__compat') as [string, Identifier][];

  const { builtins } = data.javascript;
  for (const [owner, feature] of [data.api, builtins, builtins?.Intl].flatMap(children)) {
    note(owner, feature);
    for (const [key, member] of children(feature)) {
      const name = key.replace(/_static$/, '');
      note(`${owner}.${name}`, member);
      note(`.${name}`, member);
      if (owner === 'Window') note(name, member);
    }
  }
  return known;
}

/** The names that the code gives to properties of its own. */
function ownProperties(program: Program): Set<string> {
  const names = new Set<string>();
  fullAncestor(program, (node) => {
    const isMethod =
      node.type === 'MethodDefinition' ||
      (node.type === 'Property' && /Function/.test(node.value.type));
    const key = isMethod
      ? node.key
      : node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression'
        ? node.left.property
        : undefined;
    if (key?.type === 'Identifier') names.add(key.name);
  });
  return names;
}

function usedName(
  node: AnyNode,
  parent: AnyNode | undefined,
  known: Map<string, boolean>,
): string | undefined {
  if (parent?.type === 'UnaryExpression' && parent.operator === 'typeof') return undefined;
  const isCalled = parent?.type === 'CallExpression' && parent.callee === node;
  if (isCalled && parent.optional) return undefined;
  // A minifier's own names are shorter than this.
  if (node.type === 'Identifier') return node.name.length > 3 ? node.name : undefined;
  if (node.type !== 'MemberExpression' || node.computed || node.property.type !== 'Identifier')
    return undefined;
  const qualified =
    node.object.type === 'Identifier' ? `${node.object.name}.${node.property.name}` : '';
  if (known.has(qualified)) return qualified;
  return isCalled ? `.${node.property.name}` : undefined;
}

/**
 * What minified `code` uses that a browser at the floor lacks, by MDN's data. Code has no types, so
 * a method counts only if no old interface, and nothing in the code itself, has one of its name.
 * `typeof x` and `x?.()` are taken for tests of support.
 */
export function beyondBrowserFloor(code: string): string[] {
  let program: Program;
  try {
    program = parse(code, { ecmaVersion: SYNTAX, sourceType: 'module' });
  } catch (error) {
    const { pos } = error as { pos: number };
    return [`syntax beyond ES${SYNTAX}: ${code.slice(Math.max(0, pos - 40), pos + 40)}`];
  }
  const known = indexFeatures();
  const own = ownProperties(program);
  const found = new Set<string>();
  fullAncestor(program, (node, _, ancestors) => {
    const text =
      node.type === 'Literal' ? node.raw : node.type === 'TemplateElement' ? node.value.raw : '';
    if (/\(\?<[=!]/.test(text ?? '')) found.add(`lookbehind: ${text}`);
    const name = usedName(node, ancestors.at(-2), known);
    if (name && known.get(name) === false && !(name[0] === '.' && own.has(name.slice(1))))
      found.add(name);
  });
  return [...found].sort();
}
