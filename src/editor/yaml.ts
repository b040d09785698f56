import { CORE_SCHEMA, load, Type, type YAMLException } from 'js-yaml';
import { membersOf } from '../config/field.js';
import { checkLimits } from '../config/limits.js';
import { errorMessage } from '../core/log.js';
import { lazy } from '../core/memo.js';
import { getPath, type Path } from '../core/objects.js';

// A config is stored as JSON, so dates stay text. `<<` merges, as it does in HA's files.
const schema = lazy(() =>
  CORE_SCHEMA.extend({
    implicit: [new Type('tag:yaml.org,2002:merge', { kind: 'scalar', resolve: (x) => x === '<<' })],
  }),
);

interface Node {
  line: number;
  value?: unknown;
  children: Node[];
}

export interface ParsedYaml {
  value?: unknown;
  /** Lines count from 1. */
  error?: { line: number; message: string };
  /** The line of the key at `path`, or of the nearest thing around it that is written. */
  lineOf(path: Path): number;
}

export function parseYaml(text: string): ParsedYaml {
  const open: Node[] = [];
  const members = new Map<unknown, Node[]>();
  let value: unknown;
  let error: ParsedYaml['error'];
  try {
    const loaded = load(text, {
      schema: schema(),
      listener(event, state) {
        if (event === 'open') return void open.push({ line: state.line + 1, children: [] });
        const node = open.pop() as Node;
        node.value = state.result;
        open[open.length - 1]?.children.push(node);
        // The first node to yield a map is where it is written; later ones wrap it or are aliases.
        if (!members.has(node.value)) members.set(node.value, node.children);
      },
    });
    checkLimits(loaded);
    value = loaded;
  } catch (thrown) {
    const { mark, reason } = thrown as Partial<YAMLException>;
    const line = Math.min((mark?.line ?? 0) + 1, text.trimEnd().split('\n').length);
    error = { line, message: reason ?? errorMessage(thrown) };
  }

  const lineOf = (path: Path): number => {
    let line = 1;
    let parent = value;
    for (const key of path) {
      // A list of one may be written without the list.
      if (key === 0 && !Array.isArray(parent)) continue;
      const nodes = members.get(parent) ?? [];
      const node = Array.isArray(parent)
        ? nodes[Number(key)]
        : nodes.find((each, at) => at % 2 === 0 && String(each.value) === String(key));
      if (!node) break;
      line = node.line;
      parent = getPath(parent, [key]);
    }
    return line;
  };
  return { value, error, lineOf };
}

const PLAIN = /^(?!(y|n|yes|no|on|off|true|false|null)$)[a-z_/]([\w./*()%,-]|[ :](?=[\w(]))*$/i;
/** Text that a `|` block holds exactly: several lines, printable, with no space at either end. */
const BLOCK = /^(?=.*\n)(?=[^]*\S\n?$)[!-~][\n -~\xa0-\u2027]*$/;

const quoted = (value: unknown): string =>
  typeof value === 'string' && PLAIN.test(value) ? value : JSON.stringify(value);

/** What follows the key on its own line, then the lines below it, without their indent. */
function linesOf(value: unknown): string[] {
  if (typeof value === 'string' && BLOCK.test(value)) {
    return [value.endsWith('\n') ? '|' : '|-', ...value.replace(/\n$/, '').split('\n')];
  }
  const members = membersOf(value).flatMap(([key, member]) => {
    const [first, ...rest] = linesOf(member);
    const isItem = typeof key === 'number';
    const head = isItem ? `- ${first || rest.shift()}` : `${quoted(key)}:${first && ` ${first}`}`;
    return [head, ...rest.map((line) => `  ${line}`)];
  });
  return members.length ? ['', ...members] : [quoted(value)];
}

/** JSON's values only, which is all a config holds. That spares the bundle js-yaml's writer. */
export function toYaml(value: unknown): string {
  if (value === undefined) return '';
  const [first, ...rest] = linesOf(JSON.parse(JSON.stringify(value)));
  return (first ? [first, ...rest.map((line) => `  ${line}`)] : rest).join('\n');
}
