import { readFileSync } from 'node:fs';
import { EXIT } from '../failure.js';
import { shownPath } from '../findings.js';
import { readSource } from '../yaml/decode.js';
import { writeYaml } from '../yaml/write.js';
import { compareAll, STATES, type Comparison, type Sync } from './compare.js';

export interface PullOptions {
  force: boolean;
  dryRun: boolean;
}

/** What of the user's own would be lost by writing HA's copy over the file. */
function lossOf({ state, file }: Comparison): string | undefined {
  if (state === 'not-pulled') return undefined;
  if (state !== 'ha-changed') return STATES[state];
  return file?.isHandWritten
    ? 'HA changed, and its copy lacks the comments, anchors or includes of the file'
    : undefined;
}

/** The comments at the top of a file, such as the line that names the JSON Schema. */
function headerOf(path: string): string {
  try {
    return /^(?: *(?:#.*|---)?\n)*/.exec(readSource(path).source.text)?.[0] ?? '';
  } catch {
    return '';
  }
}

function pullOne({ terminal, workspace }: Sync, each: Comparison, options: PullOptions): boolean {
  const { name, state, file, remote } = each;
  if (!remote || state === 'in-sync') {
    if (remote && !options.dryRun) workspace.recordSync(name, remote);
    terminal.print(`${name}: ${STATES[remote || state === 'not-in-ha' ? state : 'empty']}`);
    return state !== 'not-in-ha';
  }
  const loss = lossOf(each);
  if (loss && !options.force) {
    terminal.printError(
      `${name}: not pulled: ${loss}. See "lcards diff ${name}", or overwrite the file with --force.`,
    );
    return false;
  }
  const path = workspace.fileOf(name);
  if (options.dryRun) {
    terminal.print(`${name}: would write ${shownPath(path)}`);
    return true;
  }
  const copy = file && workspace.keepCopy(name, 'file', readFileSync(path));
  workspace.writeDashboard(name, headerOf(path) + writeYaml(remote));
  workspace.recordSync(name, remote);
  terminal.print(`${name}: wrote ${shownPath(path)}${copy ? `; the old file is in ${copy}` : ''}`);
  return true;
}

export async function pull(sync: Sync, names: string[], options: PullOptions): Promise<number> {
  const comparisons = await compareAll(sync, names, 'ha');
  const done = comparisons.map((each) => pullOne(sync, each, options));
  if (!options.dryRun) sync.workspace.cacheEntities(await sync.ha.entityIds());
  return done.every(Boolean) ? EXIT.ok : EXIT.problems;
}
