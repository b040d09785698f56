import {
  createConnection,
  ERR_CONNECTION_LOST,
  type Connection,
  type MessageBase,
} from 'home-assistant-js-websocket';
import type WebSocket from 'ws';
import { errorMessage } from '../../core/log.js';
import { getPath, type Dict } from '../../core/objects.js';
import { Failure } from '../failure.js';
import type { Terminal } from '../terminal.js';
import { addressFrom, openSocket } from './socket.js';

const DEFAULT_DASHBOARD = 'lovelace';
const CONNECT_TIMEOUT = 10_000;
const ANSWER_TIMEOUT = 60_000;
/** HA drops the connection on a larger message. */
const MAX_MESSAGE_BYTES = 4 * 1024 * 1024 - 1024;

export interface Dashboard {
  /** Its URL path. */
  name: string;
  title: string;
  mode: string;
}

class Refusal extends Failure {
  constructor(
    readonly code: unknown,
    message: string,
  ) {
    super(message);
  }
}

function refusalOf(error: unknown): Refusal {
  const code = getPath(error, ['code']) ?? getPath(error, ['error', 'code']) ?? error;
  if (code === ERR_CONNECTION_LOST)
    return new Refusal(code, 'Home Assistant dropped the connection.');
  if (code === 'unauthorized') return new Refusal(code, "This needs an administrator's HA_TOKEN.");
  return new Refusal(code, `Home Assistant refused: ${errorMessage(error)}`);
}

const urlPath = (name: string): string | null => (name === DEFAULT_DASHBOARD ? null : name);

/** The few things the command line asks of HA. */
export class HomeAssistant {
  private constructor(private readonly connection: Connection) {
    // A command reports a lost connection. It does not wait for a new one.
    connection.addEventListener('disconnected', () => connection.close());
  }

  /** Runs `use` with a connection, and closes it whatever happens. */
  static async with<T>(env: Terminal['env'], use: (ha: HomeAssistant) => Promise<T>): Promise<T> {
    const socket = await openSocket(addressFrom(env), CONNECT_TIMEOUT);
    const connection = await createConnection({ createSocket: () => Promise.resolve(socket) });
    try {
      return await use(new HomeAssistant(connection));
    } finally {
      connection.close();
      // A peer that has gone silent would otherwise hold the process for half a minute.
      setTimeout(() => (socket as unknown as WebSocket).terminate(), 1000).unref();
    }
  }

  async dashboards(): Promise<Dashboard[]> {
    const [listed, panels] = await Promise.all([
      this.ask<{ url_path: string; title?: string; mode: string }[]>({
        type: 'lovelace/dashboards/list',
      }),
      this.ask<Dict>({ type: 'get_panels' }),
    ]);
    const all = listed.map(({ url_path: name, title = '', mode }) => ({ name, title, mode }));
    // Older releases keep the default dashboard out of the list. Newer ones may not have one.
    if (!all.some(({ name }) => name === DEFAULT_DASHBOARD)) {
      const mode =
        getPath(panels, [DEFAULT_DASHBOARD, 'config', 'mode']) ??
        ((await this.config(DEFAULT_DASHBOARD)) && 'storage');
      if (typeof mode === 'string') all.push({ name: DEFAULT_DASHBOARD, title: 'Overview', mode });
    }
    return all.sort((a, b) => a.name.localeCompare(b.name, 'en'));
  }

  /** `undefined` for a dashboard that has never been saved. */
  async config(name: string): Promise<Dict | undefined> {
    try {
      return await this.ask<Dict>({ type: 'lovelace/config', url_path: urlPath(name) });
    } catch (error) {
      if (error instanceof Refusal && error.code === 'config_not_found') return undefined;
      throw error;
    }
  }

  async save(name: string, config: Dict): Promise<void> {
    if (Buffer.byteLength(JSON.stringify(config)) > MAX_MESSAGE_BYTES) {
      throw new Failure(`${name} is over 4 MB, which is more than Home Assistant accepts.`);
    }
    await this.ask({ type: 'lovelace/config/save', url_path: urlPath(name), config });
  }

  async entityIds(): Promise<string[]> {
    const states = await this.ask<{ entity_id: string }[]>({ type: 'get_states' });
    return states.map((state) => state.entity_id).sort();
  }

  private ask<T>(message: MessageBase): Promise<T> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(
        () => reject(new Failure(`Home Assistant gave no answer in ${ANSWER_TIMEOUT / 1000} s.`)),
        ANSWER_TIMEOUT,
      );
      void this.connection
        .sendMessagePromise<T>(message)
        .then(resolve, (error) => reject(refusalOf(error)))
        .finally(() => clearTimeout(timer));
    });
  }
}
