import { isDict, type Dict } from '../../core/objects.js';
import { checkDocument } from '../check/document.js';
import { importsFrom } from '../check/library.js';
import { EXIT, Failure } from '../failure.js';
import { formatFinding, formatPosition, isError, tidyFindings } from '../findings.js';
import { writeYaml } from '../yaml/write.js';
import { summarize } from './changes.js';
import { compareAll, STATES, type Comparison, type Sync } from './compare.js';
import type { PullOptions } from './pull.js';
import { hashOf } from './workspace.js';

export interface PushOptions extends PullOptions {
  yes: boolean;
  check: boolean;
}

/** Why this dashboard must not be sent, if there is a reason. Prints what the check finds. */
async function obstacleTo(
  { terminal, ha, workspace }: Sync,
  { name, state, file }: Comparison,
  options: PushOptions,
): Promise<string | undefined> {
  if (state === 'not-in-ha') return 'HA has no such dashboard. Add it under Settings → Dashboards';
  if (!file) return `there is no file for it. Run "lcards pull ${name}"`;
  const findings = options.check
    ? await checkDocument(file, {
        entities: new Set(await ha.entityIds()),
        readImport: importsFrom(workspace.root, ha),
      })
    : tidyFindings(file.findings);
  for (const finding of findings) terminal.print(formatFinding(finding));
  if (state === 'unreadable') return STATES.unreadable;
  const { value, secrets } = file;
  if (!isDict(value) || !(Array.isArray(value.views) || isDict(value.strategy))) {
    return 'the file is not a dashboard, as it has no "views"';
  }
  if (secrets[0]) {
    return `a stored dashboard cannot hold the !secret or !env_var at ${formatPosition(secrets[0])}`;
  }
  if (findings.some(isError))
    return 'the check found errors. Mend them, or skip it with --no-check';
  if (state === 'file-changed' || options.force) return undefined;
  return `${STATES[state]}. See "lcards diff ${name}", or overwrite HA's copy with --force`;
}

async function send({ terminal, ha, workspace }: Sync, each: Comparison): Promise<void> {
  const { name, remote } = each;
  const config = each.file?.value as Dict;
  // The question may have stood open for a long time.
  if (hashOf((await ha.config(name)) ?? null) !== hashOf(remote ?? null)) {
    throw new Failure(`${name}: not pushed: it was edited in HA just now.`, EXIT.problems);
  }
  const copy = remote && workspace.keepCopy(name, 'ha', writeYaml(remote));
  await ha.save(name, config);
  terminal.print(`${name}: pushed${copy ? `; what it replaced is in ${copy}` : ''}`);
  workspace.recordSync(name, config);
}

/** Sends nothing unless every dashboard can be sent, as one may use another's templates. */
export async function push(sync: Sync, names: string[], options: PushOptions): Promise<number> {
  const { terminal, workspace } = sync;
  const ready: Comparison[] = [];
  let isBlocked = false;
  for (const each of await compareAll(sync, names, 'workspace')) {
    const { name, state, file, remote } = each;
    // Unless it is named or forced, a dashboard that only HA changed has nothing to push.
    if (state === 'in-sync' || (state === 'ha-changed' && !names.length && !options.force)) {
      if (state === 'in-sync' && !options.dryRun) workspace.recordSync(name, remote);
      terminal.print(`${name}: nothing to push (${STATES[state]})`);
      continue;
    }
    const obstacle = await obstacleTo(sync, each, options);
    if (obstacle) {
      terminal.printError(`${name}: not pushed: ${obstacle}.`);
      isBlocked = true;
      continue;
    }
    const warning = state === 'file-changed' ? [] : ['overwrites edits made in HA'];
    terminal.print([`${name}:`, ...summarize(remote, file?.value), ...warning].join('\n  '));
    ready.push(each);
  }
  if (isBlocked && ready.length) terminal.printError('Nothing was pushed.');
  if (isBlocked) return EXIT.problems;
  if (!ready.length) return EXIT.ok;
  if (options.dryRun) {
    terminal.print('Dry run: nothing was pushed.');
    return EXIT.ok;
  }
  if (!options.yes) {
    if (!terminal.confirm)
      throw new Failure('Nothing was pushed: with no terminal to ask, add --yes.');
    if (!(await terminal.confirm('Push?'))) throw new Failure('Nothing was pushed.', EXIT.problems);
  }
  for (const each of ready) await send(sync, each);
  return EXIT.ok;
}
