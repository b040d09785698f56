import { statSync, type Stats } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Flags } from '../arguments.js';
import { EXIT, Failure } from '../failure.js';
import { count, formatFinding, isError, tidyFindings, type Finding } from '../findings.js';
import { HomeAssistant } from '../sync/home-assistant.js';
import type { Workspace } from '../sync/workspace.js';
import type { Terminal } from '../terminal.js';
import { CONFIGURATION, filesUnder, isConfigFolder } from '../yaml/folders.js';
import { readYaml } from '../yaml/read.js';
import { dashboardsIn } from './config-folder.js';
import { checkDocument, type CheckOptions } from './document.js';
import { readEntityList } from './entity-list.js';
import { importsFrom } from './library.js';
import { formatNote, switchingNotes, type Note } from './switching.js';

const WATCH_INTERVAL = 250;

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function filesAt(path: string): string[] {
  if (basename(path) === CONFIGURATION && statOf(path)) return dashboardsIn(resolve(dirname(path)));
  if (!statOf(path)?.isDirectory()) return [path];
  return isConfigFolder(path) ? dashboardsIn(resolve(path)) : filesUnder(path, /\.ya?ml$/);
}

export interface Outcome {
  findings: Finding[];
  notes: Note[];
  /** Every file and folder that it depends on. */
  paths: Set<string>;
  files: number;
}

/** A file that another of them includes is checked there, with its dashboard around it. */
async function checkFiles(given: string[], options: CheckOptions, flags: Flags): Promise<Outcome> {
  const roots = given.map((path) => resolve(path));
  const documents = [...new Set(roots.flatMap(filesAt))].map((path) => ({
    path,
    ...readYaml(path, flags.config),
  }));
  const findings: Finding[][] = [];
  const notes: Note[] = [];
  for (const document of documents) {
    const isIncluded = documents.some(
      (other) => other.paths.has(document.path) && !document.paths.has(other.path),
    );
    if (isIncluded) continue;
    findings.push(await checkDocument(document, options));
    notes.push(...switchingNotes(document, flags.switching));
  }
  const read = documents.flatMap(({ paths }) => [...paths]);
  return {
    findings: tidyFindings(findings.flat()),
    notes,
    paths: new Set([...roots, ...read]),
    files: new Set(read.filter((path) => !statOf(path)?.isDirectory())).size,
  };
}

function show(
  terminal: Terminal,
  { findings, notes, files }: Outcome,
  options: CheckOptions,
  flags: Flags,
): number {
  const errors = findings.filter(isError).length;
  const warnings = findings.length - errors;
  const entitiesChecked = options.entities !== undefined;
  if (flags.json) {
    terminal.print(
      JSON.stringify({
        version: 1,
        files,
        errors,
        warnings,
        entitiesChecked,
        findings,
        ...(notes.length && { notes }),
      }),
    );
  } else {
    const result = findings.length
      ? `${count(errors, 'error')}, ${count(warnings, 'warning')}`
      : 'No problems';
    const summary = `${result} in ${count(files, 'file')}.${entitiesChecked ? '' : ' Entities were not checked.'}`;
    terminal.print([...findings.map(formatFinding), ...notes.map(formatNote), summary].join('\n'));
  }
  return errors || (flags.strict && warnings) ? EXIT.problems : EXIT.ok;
}

/** Polling sees what `fs.watch` misses: saves by rename, network shares, files yet to be made. */
function fingerprint(paths: Iterable<string>): string {
  const stamps = [...paths].flatMap(filesAt).map((path) => {
    const stats = statOf(path);
    return [path, stats?.ino, stats?.size, stats?.mtimeMs];
  });
  return stamps.join();
}

async function watch(
  terminal: Terminal,
  given: string[],
  options: CheckOptions,
  flags: Flags,
): Promise<number> {
  let paths = new Set<string>();
  let code: number = EXIT.ok;
  while (!terminal.signal?.aborted) {
    // Taken before reading, so that a save during the check is not missed.
    const before = fingerprint(paths);
    const outcome = await checkFiles(given, options, flags);
    const hasNewPaths = [...outcome.paths].some((path) => !paths.has(path));
    if (hasNewPaths) {
      paths = outcome.paths;
      continue;
    }
    code = show(terminal, outcome, options, flags);
    if (!flags.json) terminal.print('Watching for changes. Ctrl+C ends.\n');
    while (!terminal.signal?.aborted && fingerprint(paths) === before) await sleep(WATCH_INTERVAL);
  }
  return code;
}

export async function check(
  terminal: Terminal,
  workspace: Workspace,
  given: string[],
  flags: Flags,
): Promise<number> {
  if (!given.length)
    throw new Failure('Name a file or folder, as in "lcards check dashboard.yaml".');
  if (!flags.watch && !given.flatMap(filesAt).length) {
    const what = given.some(isConfigFolder) ? 'dashboards' : 'YAML files';
    throw new Failure(`There are no ${what} in ${given.join(', ')}.`);
  }
  const start = async (ha?: HomeAssistant): Promise<number> => {
    const ids = flags.entities
      ? readEntityList(flags.entities)
      : ((await ha?.entityIds()) ?? workspace.cachedEntities());
    // A watch outlives any connection, so it takes imports from the workspace alone.
    const readImport = importsFrom(workspace.root, flags.watch ? undefined : ha);
    const options = { entities: ids && new Set(ids), readImport };
    return flags.watch
      ? watch(terminal, given, options, flags)
      : show(terminal, await checkFiles(given, options, flags), options, flags);
  };
  const { HA_URL, HA_TOKEN } = terminal.env;
  const connects = HA_URL && HA_TOKEN && !flags.offline && !flags.entities;
  return connects ? HomeAssistant.with(terminal.env, start) : start();
}
