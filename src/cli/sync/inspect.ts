import { EXIT } from '../failure.js';
import { formatFinding, isError, shownPath, tidyFindings } from '../findings.js';
import { table } from '../terminal.js';
import { diffLines } from './changes.js';
import { compareAll, STATES, type Sync } from './compare.js';

export async function list({ terminal, ha }: Sync, json: boolean): Promise<number> {
  const dashboards = await ha.dashboards();
  const rows = dashboards.map(({ name, mode, title }) => [name, mode, title]);
  terminal.print(
    json ? JSON.stringify({ version: 1, dashboards }) : table([['NAME', 'MODE', 'TITLE'], ...rows]),
  );
  return EXIT.ok;
}

export async function status(sync: Sync, names: string[], json: boolean): Promise<number> {
  const comparisons = await compareAll(sync, names, 'both');
  const dashboards = comparisons.map(({ name, state }) => ({ name, state }));
  const rows = dashboards.map(({ name, state }) => [name, STATES[state]]);
  sync.terminal.print(
    json ? JSON.stringify({ version: 1, dashboards }) : table([['NAME', 'STATE'], ...rows]),
  );
  return EXIT.ok;
}

/** Shows what a push would do: `-` is HA, `+` is the file. */
export async function diff(sync: Sync, names: string[]): Promise<number> {
  const { print } = sync.terminal;
  const comparisons = await compareAll(sync, names, 'workspace');
  for (const { name, state, file, remote } of comparisons) {
    print(`${name}: ${STATES[state]}`);
    if (!file || state === 'in-sync') continue;
    const header = [`--- HA: ${name}`, `+++ ${shownPath(sync.workspace.fileOf(name))}`];
    const lines =
      state === 'unreadable'
        ? tidyFindings(file.findings).filter(isError).map(formatFinding)
        : [...header, ...diffLines(remote, file.value)];
    print(lines.join('\n'));
  }
  return comparisons.every(({ state }) => state === 'in-sync') ? EXIT.ok : EXIT.problems;
}
