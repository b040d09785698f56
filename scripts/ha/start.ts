import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import getPort from 'get-port';
import { writeConfigFolder, type ConfigOptions } from './config-folder.js';
import { Home } from './home.js';
import { chosenRelease, type Release } from './releases.js';
import { Server } from './server.js';
import { createUsers } from './users.js';

export interface StartOptions extends ConfigOptions {
  release?: Release;
  /** Emptied first. By default a temporary folder, removed when this process ends. */
  folder?: string;
  /** Used if it is free. */
  port?: number;
  /** How long HA may outlive this process, in milliseconds. */
  linger?: number;
}

function temporaryFolder(): string {
  const folder = join(tmpdir(), `lcards-ha-${randomUUID()}`);
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** A new Home Assistant on loopback, past onboarding, with its users. */
export async function startHome(options: StartOptions = {}): Promise<Home> {
  const { release = chosenRelease(), folder = temporaryFolder() } = options;
  const port = await getPort({ host: '127.0.0.1', port: options.port });
  await writeConfigFolder(folder, release, port, options);
  const server = new Server(folder, release, port, options.linger);
  try {
    await server.start();
    return new Home(server, await createUsers(server.url));
  } catch (cause) {
    await server.stop();
    if (!server.pid) throw cause;
    throw new Error(`Home Assistant did not start:\n${server.log.slice(-4000)}`, { cause });
  }
}
