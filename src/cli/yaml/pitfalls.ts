import type { YAMLException } from 'js-yaml';
import { TOKEN } from '../../config/template-syntax.js';
import type { Code, Finding, Severity } from '../findings.js';
import { TOO_DEEP, TOO_MANY } from './limits.js';
import type { NodeTracker, Pair } from './node-tracker.js';
import { positionOf, textOf, type Span } from './source-map.js';
import { SourceError, type Source } from './source.js';

const QUOTE_TEMPLATE = 'YAML reads this template as a map or list. Put it in quotes.';
const ODD_SPACE = 'This is a no-break or invisible space, as copied from a web page. Retype it.';
const WHOLE_TOKEN = new RegExp(`^${TOKEN.source}$`);
const ODD_SPACE_IN_SYNTAX =
  /^[ -]*(?:[\w-]+:)?(?=[\u00a0\u2000-\u200b\u202f\u3000\ufeff])|^[\w-]+(?=[\u00a0\u200b]$)/;

const found = (span: Span, severity: Severity, code: Code, message: string): Finding[] => [
  { ...positionOf(span), severity, code, message },
];

const startsLine = ({ source: { text }, start }: Span): boolean =>
  /^[ -]*\w$/.test(text.slice(text.lastIndexOf('\n', start) + 1, start + 1));

function valuePitfalls({ key, value }: Pair, isMap: boolean): Finding[] {
  const warn = (message: string): Finding[] => found(value, 'warning', 'unquoted', message);
  const { text } = value.source;
  if (isMap && key === value) {
    const color = /^: +(#[\da-f]{3,8})\b/i.exec(text.slice(key.end, key.end + 40))?.[1];
    return color ? warn(`${color} starts a comment, so this has no value. Write "${color}".`) : [];
  }
  if (typeof value.result === 'object' && /[[{]/.test(text[value.start] ?? '')) {
    const written = textOf(value);
    const isTemplate =
      /^(\[\[\[\s[^]*\]|\[\[[A-Za-z_][\w.-]*)\]\]$/.test(written) || WHOLE_TOKEN.test(written);
    return isTemplate ? warn(QUOTE_TEMPLATE) : [];
  }
  // With no true space after its colon, a key on a line of its own is read as text.
  if (
    typeof value.result === 'string' &&
    /^[\w-]+:\u00a0/.test(value.result) &&
    startsLine(value)
  ) {
    return found(
      { ...value, start: text.indexOf(':', value.start) + 1 },
      'error',
      'yaml',
      ODD_SPACE,
    );
  }
  if (typeof value.result !== 'number') return [];
  const written = textOf(value);
  const isMisread = /^[-+]?(\d+(:\d+)+|0\d+)$/.test(written) && Number(written) !== value.result;
  return isMisread ? warn(`HA reads ${written} as ${value.result}. Write "${written}".`) : [];
}

function keyPitfalls({ key }: Pair, lines: Map<unknown, Span>): Finding[] {
  if (typeof key.result === 'object' && key.result !== null) {
    const isJinja = key.source.text.startsWith('{{', key.start - 1);
    if (isJinja) return found({ ...key, start: key.start - 1 }, 'error', 'yaml', QUOTE_TEMPLATE);
    return found(key, 'error', 'yaml', 'A key cannot be a map or a list.');
  }
  const name = String(key.result);
  const earlier = lines.get(name);
  lines.set(name, key);
  if (earlier && name !== '<<') {
    const message = `"${name}" is also set on line ${positionOf(earlier).line}. Only this one counts.`;
    return found(key, 'warning', 'yaml', message);
  }
  const written = key.source.text.slice(key.start, key.end);
  return ODD_SPACE_IN_SYNTAX.test(written) ? found(key, 'error', 'yaml', ODD_SPACE) : [];
}

/** What is valid YAML, but not what its writer meant. */
export const pitfallsIn = ({ collections }: NodeTracker): Finding[] =>
  collections.flatMap(({ isMap, pairs }) => {
    const keys = new Map<unknown, Span>();
    return pairs.flatMap((pair) => [
      ...(isMap ? keyPitfalls(pair, keys) : []),
      ...valuePitfalls(pair, isMap),
    ]);
  });

/** The parser's complaint, or its likely cause where the lines at hand show one. */
export function explainSyntaxError(source: Source, { reason, mark }: YAMLException): SourceError {
  const position = source.position(Math.min(mark?.position ?? 0, source.text.length));
  if (reason.includes('maxDepth')) return new SourceError(position, TOO_DEEP);
  if (reason.includes('maxTotalMergeKeys')) return new SourceError(position, TOO_MANY);
  if (reason.includes('single document')) {
    const second = [...source.text.matchAll(/^---/gm)].at(-1)?.index ?? 0;
    return new SourceError(source.position(second), 'A second document starts here. HA reads one.');
  }
  const lines = source.text.split('\n', position.line);
  for (const line of [position.line, position.line - 1]) {
    const text = lines[line - 1] ?? '';
    const causes: [RegExpExecArray | null, string][] = [
      [/^ *(?=\t\s*[^\s#])/.exec(text), 'This line is indented with a tab. YAML needs spaces.'],
      [ODD_SPACE_IN_SYNTAX.exec(text), ODD_SPACE],
      [/^ *(?=```)/.exec(text), 'This is a Markdown fence, copied with the YAML. Remove it.'],
      [/^(?=[<=>]{7})/.exec(text), 'This is a git conflict marker. Finish the merge.'],
      [/^[ -]*[\w-]+: +(?=\{[{%#]|\[\[|\{\w+[.:]\w)/.exec(text), QUOTE_TEMPLATE],
    ];
    for (const [match, message] of causes) {
      if (match)
        return new SourceError({ ...position, line, column: match[0].length + 1 }, message);
    }
  }
  return new SourceError(position, `This is not valid YAML: ${reason}.`);
}
