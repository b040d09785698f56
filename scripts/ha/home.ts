import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Connection, HassEntity } from 'home-assistant-js-websocket';
import { waitFor } from '../lib/wait.js';
import type { Release } from './releases.js';
import type { Server } from './server.js';
import { connect, untilRunning, type UserName, type Users } from './users.js';

export type Dict = Record<string, unknown>;
export type Message = { type: string } & Dict;

export interface ServiceCall {
  /** Such as `light.turn_on`. */
  action: string;
  /** The call's data with its target merged in. */
  data: Dict;
}

interface CallEvent {
  data: { domain: string; service: string; service_data: Dict };
}

/** A running Home Assistant, driven from Node. */
export class Home {
  /** The URL of the bundle's Lovelace resource, if there is one. */
  bundleUrl?: string;
  private readonly connections = new Map<UserName, Promise<Connection>>();
  private readonly heard: ServiceCall[] = [];
  private readonly overwritten = new Map<string, HassEntity | undefined>();

  constructor(
    readonly server: Server,
    readonly users: Users,
  ) {}

  get url(): string {
    return this.server.url;
  }

  get release(): Release {
    return this.server.release;
  }

  connection(user: UserName = 'admin'): Promise<Connection> {
    const connection = this.connections.get(user) ?? this.connectAs(user);
    this.connections.set(user, connection);
    return connection;
  }

  /** Sends a websocket command. A refusal is thrown as an `Error` with HA's `code`. */
  async ws<T = unknown>(message: Message, user?: UserName): Promise<T> {
    try {
      return await (await this.connection(user)).sendMessagePromise<T>({ ...message });
    } catch (refusal) {
      const { code, message: reason } = refusal as Dict;
      throw Object.assign(new Error(`${message.type}: ${String(reason ?? refusal)}`), { code });
    }
  }

  rest(method: string, path: string, body?: unknown, user: UserName = 'admin'): Promise<Response> {
    return fetch(this.url + path, {
      method,
      headers: { authorization: `Bearer ${this.users[user].token}` },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
  }

  async call(action: string, data: Dict = {}, user?: UserName): Promise<void> {
    const [domain, service] = action.split('.');
    await this.ws({ type: 'call_service', domain, service, service_data: data }, user);
  }

  /** Every action that HA ran, for anyone, since the last `takeCalls`. */
  async takeCalls(): Promise<ServiceCall[]> {
    await (await this.connection()).ping();
    return this.heard.splice(0);
  }

  async entity(entityId: string): Promise<HassEntity | undefined> {
    const response = await this.rest('GET', `/api/states/${entityId}`);
    const body: unknown = await response.json();
    return response.ok ? (body as HassEntity) : undefined;
  }

  async state(entityId: string): Promise<string | undefined> {
    return (await this.entity(entityId))?.state;
  }

  async untilState(entityId: string, state: string): Promise<void> {
    const isReached = async (): Promise<boolean> => (await this.state(entityId)) === state;
    await waitFor(`${entityId} to be ${state}`, isReached, 60_000);
  }

  /** Writes any state, of an entity that need not exist. Without `attributes` it keeps its own. */
  async setState(entityId: string, state: string | number, attributes?: Dict): Promise<void> {
    const before = await this.remember(entityId);
    const body = { state: String(state), attributes: attributes ?? before?.attributes };
    await this.text('POST', `/api/states/${entityId}`, body);
  }

  async removeState(entityId: string): Promise<void> {
    if (await this.remember(entityId)) await this.text('DELETE', `/api/states/${entityId}`);
  }

  /** Undoes every `setState` and `removeState`. */
  async restoreStates(): Promise<void> {
    for (const [entityId, entity] of this.overwritten) {
      if (entity) await this.setState(entityId, entity.state, entity.attributes);
      else await this.removeState(entityId);
    }
    this.overwritten.clear();
  }

  /** HA's own answer, as text. Throws HA's message if the template fails. */
  renderTemplate(template: string, variables?: Dict): Promise<string> {
    return this.text('POST', '/api/template', { template, variables });
  }

  /** Serves a file under `/local/` and makes it the only Lovelace resource. */
  async useBundle(file: string): Promise<void> {
    const code = await readFile(file);
    await writeFile(join(this.server.folder, 'www/lcards.js'), code);
    const url = `/local/lcards.js?v=${createHash('sha1').update(code).digest('hex').slice(0, 8)}`;
    await this.setResources([url]);
    this.bundleUrl = url;
  }

  async setResources(urls: string[]): Promise<void> {
    for (const { id } of await this.ws<{ id: string }[]>({ type: 'lovelace/resources' })) {
      await this.ws({ type: 'lovelace/resources/delete', resource_id: id });
    }
    for (const url of urls) {
      await this.ws({ type: 'lovelace/resources/create', res_type: 'module', url });
    }
    this.bundleUrl = undefined;
  }

  /** Creates the dashboard if need be. `urlPath` must hold a hyphen. */
  async saveDashboard(urlPath: string, config: unknown, sidebarTitle?: string): Promise<void> {
    const known = await this.ws<{ url_path: string }[]>({ type: 'lovelace/dashboards/list' });
    if (!known.some((dashboard) => dashboard.url_path === urlPath)) {
      await this.ws({
        type: 'lovelace/dashboards/create',
        url_path: urlPath,
        title: sidebarTitle ?? 'Test',
        show_in_sidebar: !!sidebarTitle,
      });
    }
    await this.ws({ type: 'lovelace/config/save', url_path: urlPath, config });
  }

  readDashboard<T = Dict>(urlPath: string): Promise<T> {
    return this.ws<T>({ type: 'lovelace/config', url_path: urlPath });
  }

  /** Ends HA cleanly and starts it again on the same port. Open pages reconnect by themselves. */
  async restart(whileDown?: () => unknown): Promise<void> {
    await this.disconnect();
    await this.server.stop('SIGTERM');
    await whileDown?.();
    await this.server.start();
    await untilRunning(await this.connection());
  }

  async disconnect(): Promise<void> {
    for (const connection of this.connections.values()) (await connection).close();
    this.connections.clear();
  }

  async stop(): Promise<void> {
    await this.disconnect();
    await this.server.stop();
  }

  private async connectAs(user: UserName): Promise<Connection> {
    const connection = await waitFor('the websocket', () =>
      connect(this.url, this.users[user].token),
    );
    if (user === 'admin') {
      await connection.subscribeEvents<CallEvent>(({ data }) => {
        this.heard.push({ action: `${data.domain}.${data.service}`, data: data.service_data });
      }, 'call_service');
    }
    return connection;
  }

  private async remember(entityId: string): Promise<HassEntity | undefined> {
    const entity = await this.entity(entityId);
    if (!this.overwritten.has(entityId)) this.overwritten.set(entityId, entity);
    return entity;
  }

  private async text(method: string, path: string, body?: unknown): Promise<string> {
    const response = await this.rest(method, path, body);
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${text}`);
    return text;
  }
}
