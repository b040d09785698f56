import { membersOf } from '../config/field.js';
import type { Path } from '../core/objects.js';

/** The dashes that open a line, and then its key. */
const OPENERS = /( *)(?:-(?= |$)|["']?([^\s#"'{[].*?)["']?:(?= |$))/gy;

/** The line, from 1, of the key at `path`, or of the nearest thing around it that has a line. */
export function lineOf(text: string, path: Path): number {
  // A list of one may be written without the list, so first positions tell nothing.
  const telling = (keys: Path): string[] => keys.filter((key) => key !== 0).map(String);
  const wanted = telling(path);
  const open: { level: number; key: string | number }[] = [];
  let best = { line: 1, depth: 0 };
  text.split('\n').forEach((line, at) => {
    for (const { index, 1: indent = '', 2: name } of line.matchAll(OPENERS)) {
      // A dash may stand right under its key.
      const level = index + indent.length + (name ? 0 : 0.5);
      const closed = open.findIndex((each) => each.level >= level);
      const [sibling] = closed < 0 ? [] : open.splice(closed);
      open.push({ level, key: name ?? (sibling?.level === level ? Number(sibling.key) + 1 : 0) });
      const keys = telling(open.map(({ key }) => key));
      const isOnTheWay = keys.every((key, depth) => key === wanted[depth]);
      if (isOnTheWay && keys.length > best.depth) best = { line: at + 1, depth: keys.length };
      if (name) break;
    }
  });
  return best.line;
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

/** For showing a config, which holds JSON's values only. */
export function toYaml(value: unknown): string {
  if (value === undefined) return '';
  const [first, ...rest] = linesOf(JSON.parse(JSON.stringify(value)));
  return (first ? [first, ...rest.map((line) => `  ${line}`)] : rest).join('\n');
}
