import { structuredPatch } from 'diff';
import { getPath, isDict, toList } from '../../core/objects.js';
import { count } from '../findings.js';
import { writeYaml } from '../yaml/write.js';

/** Past this many changed lines, finding the shortest diff takes too long and helps nobody. */
const MAX_EDITS = 2000;

const yamlOf = (config: unknown): string => (config === undefined ? '' : writeYaml(config));

/** The hunks of a unified diff, line by line. Both sides are laid out alike, so only content shows. */
export function diffLines(before: unknown, after: unknown): string[] {
  const [old, next] = [yamlOf(before), yamlOf(after)];
  const patch = structuredPatch('', '', old, next, '', '', {
    context: 3,
    maxEditLength: MAX_EDITS,
  });
  if (patch) {
    return patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ]);
  }
  const marked = (text: string, mark: string): string[] =>
    (text.match(/[^\n]*\n/g) ?? []).map((line) => mark + line.slice(0, -1));
  const [removed, added] = [marked(old, '-'), marked(next, '+')];
  return [`@@ -1,${removed.length} +1,${added.length} @@`, ...removed, ...added];
}

/** The parts of a dashboard that a person would name: each view, and each other root key. */
function partsOf(config: unknown): Map<string, string> {
  const parts = new Map<string, string>();
  for (const [at, view] of toList(getPath(config, ['views'])).entries()) {
    const name = `view ${JSON.stringify(getPath(view, ['path']) ?? getPath(view, ['title']) ?? at + 1)}`;
    parts.set(parts.has(name) ? `${name} (${at + 1})` : name, JSON.stringify(view));
  }
  for (const [key, value] of Object.entries(isDict(config) ? config : {})) {
    if (key !== 'views') parts.set(key, JSON.stringify(value));
  }
  return parts;
}

/** What replacing `before` by `after` does, in a few lines. */
export function summarize(before: unknown, after: unknown): string[] {
  const [old, next] = [partsOf(before), partsOf(after)];
  const changes = [...new Set([...next.keys(), ...old.keys()])]
    .filter((part) => old.get(part) !== next.get(part))
    .map((part) => `${!old.has(part) ? 'adds' : next.has(part) ? 'changes' : 'removes'} ${part}`);
  const lines = diffLines(before, after);
  const marked = (mark: string): number => lines.filter((line) => line[0] === mark).length;
  return [
    ...(changes.length ? changes : ['changes the order']),
    `${count(marked('+'), 'line')} added, ${marked('-')} removed`,
  ];
}
