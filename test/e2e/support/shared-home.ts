import { existsSync } from 'node:fs';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { HassEntity } from 'home-assistant-js-websocket';
import { baseConfiguration } from '../../../scripts/ha/config-folder.js';
import { Home } from '../../../scripts/ha/home.js';
import { chosenRelease } from '../../../scripts/ha/releases.js';
import { Server } from '../../../scripts/ha/server.js';
import { startHome } from '../../../scripts/ha/start.js';
import type { Users } from '../../../scripts/ha/users.js';
import { inProject } from '../../../scripts/lib/paths.js';

/** What a later run needs to use a Home Assistant that was left running. */
interface Kept {
  port: number;
  users: Users;
  configuration: string;
  initialStates: HassEntity[];
}

export const keepsAlive = process.env.LCARDS_KEEP === '1';

const release = chosenRelease();
const HOMES = inProject('.cache/homes', release.version);
const LINGER = keepsAlive ? 15 * 60_000 : undefined;
/** The domains whose demo entities take a state at once. */
const RESETTABLE = /^(light|switch|fan|select|number|counter|input_(boolean|select|number|text))\./;

async function findKept(folder: string): Promise<{ kept: Kept; server: Server } | undefined> {
  const file = join(folder, 'kept.json');
  if (!existsSync(file)) return undefined;
  const kept = JSON.parse(await readFile(file, 'utf8')) as Kept;
  return { kept, server: new Server(folder, release, kept.port, LINGER) };
}

export async function stopSharedHomes(): Promise<void> {
  for (const name of existsSync(HOMES) ? await readdir(HOMES) : []) {
    await (await findKept(join(HOMES, name)))?.server.stop();
  }
}

/** The Home Assistant that this worker's test files use one after another. */
export class SharedHome {
  private constructor(
    readonly home: Home,
    private readonly initialStates: HassEntity[],
  ) {}

  static async open(): Promise<SharedHome> {
    const folder = join(HOMES, process.env.VITEST_POOL_ID ?? '1');
    const configuration = await baseConfiguration();
    const found = await findKept(folder);
    if (found?.server.isRunning && found.kept.configuration === configuration) {
      found.server.holdLease();
      return new SharedHome(new Home(found.server, found.kept.users), found.kept.initialStates);
    }
    await found?.server.stop();

    const home = await startHome({ folder, linger: LINGER });
    const initialStates = await home.ws<HassEntity[]>({ type: 'get_states' });
    const { port } = home.server;
    const kept: Kept = { port, users: home.users, configuration, initialStates };
    await writeFile(join(folder, 'kept.json'), JSON.stringify(kept));
    return new SharedHome(home, initialStates);
  }

  /** Puts helpers, lights, switches and profiles back as they were when HA started. */
  async reset(): Promise<void> {
    const { home } = this;
    await home.restoreStates();
    // A stored profile outranks the language that a screen is opened in.
    for (const user of Object.keys(home.users))
      await home.ws({ type: 'frontend/set_user_data', key: 'language', value: null }, user);
    const now = await home.ws<HassEntity[]>({ type: 'get_states' });
    const summary = (entity?: HassEntity): string =>
      JSON.stringify([entity?.state, entity?.attributes]);
    const changed = this.initialStates.filter(
      (initial) =>
        RESETTABLE.test(initial.entity_id) &&
        summary(initial) !== summary(now.find(({ entity_id }) => entity_id === initial.entity_id)),
    );
    for (const { entity_id, state, attributes } of changed) {
      const wanted = entity_id.startsWith('counter.') ? state : { ...attributes, state };
      await home.call('scene.apply', { entities: { [entity_id]: wanted } });
    }
    await home.takeCalls();
  }
}
