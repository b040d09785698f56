import type { Path } from '../core/objects.js';

/** Matches each list dash at the start of a line, and then the key that follows. */
const OPENERS = /( *)(?:-(?= |$)|["']?([^\s#"'{[].*?)["']?:(?= |$))/gy;

/** The line, from 1, of the key at `path`, or of the nearest thing around it that has a line. */
export function lineOf(text: string, path: Path): number {
  // A list of one may be written without the list, so index 0 is left out of both paths.
  const comparable = (keys: Path): string[] => keys.filter((key) => key !== 0).map(String);
  const wanted = comparable(path);
  const open: { level: number; key: string | number }[] = [];
  let best = { line: 1, depth: 0 };
  text.split('\n').forEach((line, at) => {
    for (const { index, 1: indent = '', 2: name } of line.matchAll(OPENERS)) {
      // A dash may stand right under its key.
      const level = index + indent.length + (name ? 0 : 0.5);
      const closed = open.findIndex((each) => each.level >= level);
      const [sibling] = closed < 0 ? [] : open.splice(closed);
      open.push({ level, key: name ?? (sibling?.level === level ? Number(sibling.key) + 1 : 0) });
      const keys = comparable(open.map(({ key }) => key));
      const isOnTheWay = keys.every((key, depth) => key === wanted[depth]);
      if (isOnTheWay && keys.length > best.depth) best = { line: at + 1, depth: keys.length };
      if (name) break;
    }
  });
  return best.line;
}
