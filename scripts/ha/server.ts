import { spawn } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inProject } from '../lib/paths.js';
import { outputOf } from '../lib/process.js';
import { Fatal, waitFor } from '../lib/wait.js';
import { homeAssistantPython } from './environment.js';
import type { Release } from './releases.js';

const RENEW_EVERY = 10_000;

/** The process of one Home Assistant. It can outlive us by `linger` ms, to be used again. */
export class Server {
  private renewal?: NodeJS.Timeout;

  constructor(
    readonly folder: string,
    readonly release: Release,
    readonly port: number,
    private readonly linger = 120_000,
  ) {}

  get url(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  /** In a file, so that a later run finds the process too. */
  get pid(): number | undefined {
    const file = join(this.folder, 'pid');
    return existsSync(file) ? Number(readFileSync(file, 'utf8')) : undefined;
  }

  get log(): string {
    return readFileSync(join(this.folder, 'output.log'), 'utf8');
  }

  /** Asks for the command line, because a remembered pid may be a stranger's by now. */
  get isRunning(): boolean {
    const command = this.pid && outputOf('ps', ['-ww', '-o', 'args=', '-p', String(this.pid)]);
    return !!command && command.endsWith(this.folder);
  }

  holdLease(): void {
    const lease = join(this.folder, 'lease');
    const renew = (): void => {
      const until = new Date(Date.now() + this.linger);
      utimesSync(lease, until, until);
    };
    writeFileSync(lease, '', { flag: 'a' });
    renew();
    clearInterval(this.renewal);
    this.renewal = setInterval(renew, RENEW_EVERY).unref();
  }

  async start(): Promise<void> {
    const python = await homeAssistantPython(this.release);
    this.holdLease();
    const log = openSync(join(this.folder, 'output.log'), 'a');
    const child = spawn(python, ['-P', inProject('scripts/ha/serve.py'), this.folder], {
      stdio: ['ignore', log, log],
      detached: true,
    });
    closeSync(log);
    child.unref();
    writeFileSync(join(this.folder, 'pid'), String(child.pid));
    await waitFor(
      'Home Assistant to answer',
      async () => {
        if (child.exitCode !== null) throw new Fatal(`Home Assistant ended:\n${this.log}`);
        return (await fetch(`${this.url}/manifest.json`)).ok;
      },
      300_000,
    );
  }

  /** `SIGTERM` lets Home Assistant save its storage first. */
  async stop(signal: 'SIGTERM' | 'SIGKILL' = 'SIGKILL'): Promise<void> {
    if (this.pid && this.isRunning) process.kill(this.pid, signal);
    await waitFor('Home Assistant to end', () => !this.isRunning);
    clearInterval(this.renewal);
  }
}
