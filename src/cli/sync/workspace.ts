import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isDict, type Dict } from '../../core/objects.js';
import { Failure, fileErrorCause } from '../failure.js';
import { isInside, shownPath } from '../findings.js';
import { readSource } from '../yaml/decode.js';

const FORMAT = 1;
const DASHBOARD_FILE = 'dashboard.yaml';
const RECORD_FILE = '.lcards.json';
const CACHE_FOLDER = '.lcards';

const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');

/** Of the content, so comments and quoting do not count. The order of keys does: cards use it. */
export const hashOf = (config: unknown): string => sha256(JSON.stringify(config));

const PLAIN_NAME = /^[a-z0-9][a-z0-9_-]{0,99}$/;
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d|node_modules)$/;

/** One safe folder name for each dashboard, on file systems that ignore case too. */
export function folderName(name: string): string {
  if (PLAIN_NAME.test(name) && !RESERVED.test(name)) return name;
  const words = name.toLowerCase().match(/[a-z0-9]+/g) ?? ['dashboard'];
  // No plain name has a plus sign.
  return `${words.join('-').slice(0, 60)}+${sha256(JSON.stringify(name)).slice(0, 12)}`;
}

export const dashboardFile = (root: string, name: string): string =>
  join(root, folderName(name), DASHBOARD_FILE);

/** The folder that holds one folder for each dashboard. */
export class Workspace {
  readonly root: string;

  /** Nothing that contains `token` is written. */
  constructor(
    root: string,
    private readonly token?: string,
  ) {
    this.root = resolve(root);
  }

  fileOf(name: string): string {
    return dashboardFile(this.root, name);
  }

  has(name: string): boolean {
    return fs.existsSync(this.fileOf(name));
  }

  /** The dashboards that have a folder here. */
  names(): string[] {
    if (!fs.existsSync(this.root)) return [];
    return fs
      .readdirSync(this.root)
      .filter((folder) => fs.existsSync(join(this.root, folder, DASHBOARD_FILE)))
      .map((folder) => (PLAIN_NAME.test(folder) ? folder : this.recordIn(folder)?.name))
      .filter((name): name is string => typeof name === 'string' && this.has(name))
      .sort();
  }

  /** The hash of what HA and the file last agreed on. */
  syncedHash(name: string): string | undefined {
    const record = this.recordIn(folderName(name));
    // A folder copied from another dashboard brings that one's record along.
    return record?.name === name && typeof record.hash === 'string' ? record.hash : undefined;
  }

  recordSync(name: string, config: unknown): void {
    const hash = hashOf(config);
    if (hash === this.syncedHash(name)) return;
    this.writeState(join(this.root, folderName(name), RECORD_FILE), { name, hash });
  }

  writeDashboard(name: string, text: string): void {
    this.write(this.fileOf(name), text);
  }

  /** Keeps what is about to be replaced, and returns where. */
  keepCopy(name: string, side: 'ha' | 'file', content: string | Buffer): string {
    const stamp = new Date().toISOString().replace(/[:.]/g, '-');
    const path = join(this.cacheFolder(), 'backups', folderName(name), `${stamp}-${side}.yaml`);
    this.write(path, content);
    return shownPath(path);
  }

  cachedEntities(): string[] | undefined {
    const entities = this.readState(join(this.root, CACHE_FOLDER, 'entities.json'))?.entities;
    return Array.isArray(entities) ? entities.map(String) : undefined;
  }

  cacheEntities(entities: string[]): void {
    this.writeState(join(this.cacheFolder(), 'entities.json'), { entities });
  }

  private cacheFolder(): string {
    const folder = join(this.root, CACHE_FOLDER);
    if (!fs.existsSync(folder)) this.write(join(folder, '.gitignore'), '*\n');
    return folder;
  }

  private recordIn(folder: string): Dict | undefined {
    return this.readState(join(this.root, folder, RECORD_FILE));
  }

  private readState(path: string): Dict | undefined {
    if (!fs.existsSync(path)) return undefined;
    let state: unknown;
    try {
      state = JSON.parse(readSource(path).source.text);
    } catch {
      // Reported below, with all else that is not a state file.
    }
    if (!isDict(state) || typeof state.version !== 'number') {
      throw new Failure(`${shownPath(path)} is damaged. Restore it, or delete it and pull again.`);
    }
    if (state.version > FORMAT) {
      throw new Failure(`${shownPath(path)} was written by a newer lcards. Update this one.`);
    }
    return state;
  }

  private writeState(path: string, state: Dict): void {
    this.write(path, `${JSON.stringify({ version: FORMAT, ...state }, null, 2)}\n`);
  }

  /** Writes whole or not at all, and never through a link that leaves the workspace. */
  private write(path: string, content: string | Buffer): void {
    const refuse = (cause: string): Failure =>
      new Failure(`Cannot write ${shownPath(path)}: ${cause}.`);
    if (this.token && content.includes(this.token)) {
      throw refuse('the dashboard contains HA_TOKEN. Give this command a token of its own');
    }
    try {
      fs.mkdirSync(this.root, { recursive: true });
      let existing = path;
      while (!fs.existsSync(existing)) existing = dirname(existing);
      const real = fs.realpathSync(existing);
      if (!isInside(fs.realpathSync(this.root), real)) {
        throw new Error('a link leads outside the workspace');
      }
      const target = existing === path ? real : path;
      const draft = `${target}.${process.pid}.tmp`;
      fs.mkdirSync(dirname(target), { recursive: true });
      try {
        fs.writeFileSync(draft, content, { flag: 'wx' });
        fs.renameSync(draft, target);
      } finally {
        fs.rmSync(draft, { force: true });
      }
    } catch (error) {
      throw refuse(fileErrorCause(error));
    }
  }
}
