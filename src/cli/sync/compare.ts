import { basename, dirname, resolve } from 'node:path';
import { didYouMean } from '../../config/suggest.js';
import type { Dict } from '../../core/objects.js';
import { Failure } from '../failure.js';
import type { Terminal } from '../terminal.js';
import { readYaml, type YamlDocument } from '../yaml/read.js';
import type { Dashboard, HomeAssistant } from './home-assistant.js';
import { folderName, hashOf, type Workspace } from './workspace.js';

export interface Sync {
  terminal: Terminal;
  ha: HomeAssistant;
  workspace: Workspace;
}

export const STATES = {
  'in-sync': 'in sync',
  'file-changed': 'the file changed',
  'ha-changed': 'HA changed',
  'both-changed': 'both changed',
  unrelated: 'HA and the file differ, and there is no record of a pull',
  'not-pulled': 'not pulled',
  empty: 'nothing saved in HA yet',
  unreadable: 'the file has errors',
  'not-in-ha': 'not in HA',
} as const;

export type State = keyof typeof STATES;

export interface Comparison {
  name: string;
  state: State;
  file?: YamlDocument;
  remote?: Dict;
}

/** From the hashes of the file, of HA's copy, and of what they last agreed on. */
function stateOf(file: string, ha: string | undefined, synced: string | undefined): State {
  if (file === ha) return 'in-sync';
  if (ha === synced) return 'file-changed';
  if (file === synced) return 'ha-changed';
  return synced === undefined ? 'unrelated' : 'both-changed';
}

async function compare({ ha, workspace }: Sync, name: string): Promise<Comparison> {
  const remote = await ha.config(name);
  if (!workspace.has(name)) return { name, remote, state: remote ? 'not-pulled' : 'empty' };
  const file = readYaml(workspace.fileOf(name));
  const state =
    file.value === undefined
      ? 'unreadable'
      : stateOf(hashOf(file.value), remote && hashOf(remote), workspace.syncedHash(name));
  return { name, state, file, remote };
}

/** A dashboard may be given by its name, or by its folder or file as a shell completes them. */
function nameOf(given: string, known: string[], { root }: Workspace): string {
  const path = resolve(given).replace(/[\\/]dashboard\.yaml$/, '');
  const folder = dirname(path) === root ? basename(path) : given.replace(/[\\/]$/, '');
  const name = known.includes(given) ? given : known.find((each) => folderName(each) === folder);
  if (name !== undefined) return name;
  const hint = didYouMean(given, known) || ' "lcards list" shows them all.';
  throw new Failure(`There is no dashboard "${given}".${hint}`);
}

const isStorage = ({ mode }: Dashboard): boolean => mode === 'storage';

/** Compares the dashboards given, or else all that are in `scope`. */
export async function compareAll(
  sync: Sync,
  given: string[],
  scope: 'ha' | 'workspace' | 'both',
): Promise<Comparison[]> {
  const dashboards = await sync.ha.dashboards();
  const stored = dashboards.filter(isStorage).map(({ name }) => name);
  const local = sync.workspace.names();
  const known = [...dashboards.map(({ name }) => name), ...local];
  const all = { ha: stored, workspace: local, both: [...stored, ...local].sort() }[scope];
  const names = given.length ? given.map((each) => nameOf(each, known, sync.workspace)) : all;
  const comparisons: Comparison[] = [];
  for (const name of new Set(names)) {
    if (stored.includes(name)) comparisons.push(await compare(sync, name));
    else if (!dashboards.some((each) => each.name === name)) {
      comparisons.push({ name, state: 'not-in-ha' });
    } else if (given.length) {
      throw new Failure(`${name} is in YAML mode: HA reads it from its own file.`);
    }
  }
  if (!comparisons.length && scope === 'workspace') {
    throw new Failure(
      `There are no dashboards in ${sync.workspace.root}. Run "lcards pull" first.`,
    );
  }
  return comparisons;
}
