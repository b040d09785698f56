import type { HassConfig, HassServices } from 'home-assistant-js-websocket';
import { toList, type Dict } from '../../../src/core/objects.js';
import {
  domainOf,
  type HassEntities,
  type HassEntity,
  type HomeAssistant,
} from '../../../src/hass/types.js';
import { addStandardCommands } from './commands.js';
import { ALERT_OF, ENTITIES } from './entities.js';
import { createFormatters } from './formatters.js';
import {
  refusal,
  SimulatedServer,
  type Handler,
  type Message,
  type Subscription,
} from './server.js';
import { forecasts, ROUTINES, SERVICES } from './services.js';

export interface ServiceCall {
  action: string;
  /** The call's data with its target merged in. */
  data: Dict;
}

export const USERS = {
  admin: { id: 'admin-id', name: 'Admin', is_admin: true, is_owner: true },
  crew: { id: 'crew-id', name: 'Crew', is_admin: false, is_owner: false },
};

function makeEntity(
  entity_id: string,
  state: string,
  attributes: Dict,
  before?: HassEntity,
): HassEntity {
  const last_updated = new Date().toISOString();
  const last_changed = before?.state === state ? before.last_changed : last_updated;
  const context = { id: last_updated, parent_id: null, user_id: null };
  return { entity_id, state, attributes, last_changed, last_updated, context };
}

const mapValues = <T, U>(dict: Record<string, T>, map: (value: T) => U): Record<string, U> =>
  Object.fromEntries(Object.entries(dict).map(([key, value]) => [key, map(value)]));

/** A home without a server, for element tests and the playground. */
export class SimulatedHome {
  hass!: HomeAssistant;
  /** Every action asked for, refused ones included. */
  readonly calls: ServiceCall[] = [];
  readonly dashboards = new Map<string, Dict>();
  /** Told of each new `hass`. */
  readonly listeners = new Set<(hass: HomeAssistant) => void>();
  /** Told what HA would show in a toast when an action fails. */
  onActionFailed?: (message: string) => void;
  private readonly server = new SimulatedServer();
  private readonly actions = new Map<string, (data: Dict) => unknown>();
  /** The server's states, which run ahead of `hass.states` while the connection is down. */
  private states: HassEntities = {};

  constructor() {
    const { connection } = this.server;
    connection.addEventListener('disconnected', () => this.update({ connected: false }));
    connection.addEventListener('ready', () => {
      // HA sends every state anew, so each entity object is replaced.
      this.states = mapValues(this.states, (entity) => ({ ...entity }));
      this.update({ connected: true, states: this.states });
    });
    this.reset();
  }

  /** Every websocket command received. */
  get sent(): Message[] {
    return this.server.sent;
  }

  reset(): void {
    this.actions.clear();
    this.server.handlers.clear();
    addStandardCommands(this);
    this.states = Object.fromEntries(
      ENTITIES.map(([id, friendly_name, state, more]) => [
        id,
        makeEntity(id, state, { ...more, friendly_name }),
      ]),
    );
    this.update(this.initialHass());
    this.onAction('weather.get_forecasts', forecasts);
    this.dashboards.clear();
    this.setDashboard({ views: [] });
    this.calls.length = this.sent.length = 0;
  }

  /** Hands out a new `hass` with these members replaced: the user, the locale, a registry. */
  update(change: Partial<HomeAssistant>): void {
    const next = { ...this.hass, ...change };
    this.hass = change.locale || change.entities ? { ...next, ...createFormatters(next) } : next;
    for (const listener of this.listeners) listener(this.hass);
  }

  /** Adds or changes an entity. `attributes` are laid over those it has. */
  setState(entityId: string, state: string | number, attributes?: Dict): void {
    this.setStates({ [entityId]: [state, attributes] });
  }

  /** Many entities in one update. */
  setStates(changes: Record<string, string | number | [string | number, Dict?]>): void {
    const before = this.states;
    const states = { ...before };
    const put = (id: string, state: unknown, attributes?: Dict): void => {
      states[id] = makeEntity(
        id,
        String(state),
        { ...before[id]?.attributes, ...attributes },
        before[id],
      );
    };
    for (const [id, change] of Object.entries(changes)) {
      const [state, attributes] = Array.isArray(change) ? change : [change];
      put(id, state, attributes);
      const alert = ALERT_OF[id];
      if (alert && state !== before[id]?.state) put(alert, state === 'on' ? 'on' : 'idle');
    }
    this.publish(states, Object.keys(changes));
  }

  removeState(entityId: string): void {
    const { [entityId]: _removed, ...states } = this.states;
    this.publish(states, [entityId]);
  }

  /** Saves a dashboard, by default the one on screen. */
  setDashboard(config: Dict, urlPath = this.hass.panelUrl): void {
    this.dashboards.set(urlPath, config);
    this.fireEvent('lovelace_updated', { url_path: urlPath === 'lovelace' ? null : urlPath });
  }

  fireEvent(event_type: string, data: Dict): void {
    for (const { message, send } of this.subscriptions('subscribe_events')) {
      if ((message.event_type ?? event_type) === event_type) send({ event_type, data });
    }
  }

  /** Adds or replaces an action. The handler's result is the response; it may throw or wait. */
  onAction(action: string, handler: (data: Dict) => unknown): void {
    this.actions.set(action, handler);
    const [domain = '', service = ''] = action.split('.');
    const { services } = this.hass;
    if (services[domain]?.[service]) return;
    const added = { ...services[domain], [service]: { description: '', fields: {} } };
    this.update({ services: { ...services, [domain]: added } });
  }

  refuse(action: string, message = 'Unauthorized'): void {
    this.onAction(action, () => Promise.reject(new Error(message)));
  }

  onCommand(type: string, handle: Handler): void {
    this.server.handlers.set(type, { handle, subscribes: false });
  }

  onSubscribe(type: string, handle: Handler = () => null): void {
    this.server.handlers.set(type, { handle, subscribes: true });
  }

  subscriptions(type?: string): Subscription[] {
    return this.server.subscriptions(type);
  }

  /** Cuts the connection until `reconnect`. States set meanwhile arrive then. */
  drop(): void {
    this.server.drop();
  }

  reconnect(): Promise<void> {
    return this.server.reconnect();
  }

  /** Runs an action as the server would. */
  async run(action: string, data: Dict): Promise<{ response?: unknown }> {
    this.calls.push({ action, data });
    const handler = this.actions.get(action);
    if (handler) return { response: await handler(data) };
    const routine = ROUTINES[action];
    if (routine) this.apply(...routine);
    else this.apply(action, toList(data.entity_id).map(String), data);
    return {};
  }

  private apply(action: string, entityIds: string[], data: Dict = {}): void {
    const [domain = '', service = ''] = action.split('.');
    if (!SERVICES[domain]?.[service]) throw refusal('not_found', `Service ${action} not found.`);
    for (const id of entityIds) {
      const entity = this.states[id];
      const effect = SERVICES[domainOf(id)]?.[service];
      if (!entity || !effect || ![domainOf(id), 'homeassistant'].includes(domain)) continue;
      const { state = entity.state, attributes } = effect(entity, data);
      if (state !== entity.state || attributes) this.setState(id, String(state), attributes);
      const routine = ROUTINES[id];
      if (routine && service !== 'turn_off') this.apply(...routine);
    }
  }

  private publish(states: HassEntities, changed: string[]): void {
    const before = this.states;
    this.states = states;
    if (!this.server.connection.connected) return;
    this.update({ states });
    for (const entity_id of changed) {
      const [old_state = null, new_state = null] = [before[entity_id], states[entity_id]];
      this.fireEvent('state_changed', { entity_id, old_state, new_state });
    }
  }

  private initialHass(): Omit<HomeAssistant, 'formatEntityState' | 'formatEntityAttributeValue'> {
    const { connection } = this.server;
    const unit_system = { temperature: '°C', length: 'km', mass: 'g', volume: 'L' };
    const config = {
      time_zone: 'Asia/Tokyo',
      location_name: 'Starship',
      state: 'RUNNING',
      version: connection.haVersion,
      components: Object.keys(SERVICES),
      unit_system,
    };
    return {
      states: this.states,
      entities: {},
      devices: {},
      areas: {},
      floors: {},
      services: mapValues(SERVICES, (domain) =>
        mapValues(domain, () => ({ description: '', fields: {}, target: {} })),
      ) as HassServices,
      config: config as HassConfig,
      connection,
      connected: true,
      user: USERS.admin,
      language: 'en',
      locale: {
        language: 'en',
        number_format: 'language',
        time_format: 'language',
        time_zone: 'local',
      },
      themes: { darkMode: false, theme: 'default' },
      panelUrl: 'lovelace',
      dockedSidebar: 'docked',
      localize: () => '',
      callWS: (message) => connection.sendMessagePromise({ ...message }),
      callService: async (
        domain,
        service,
        service_data,
        target,
        notifyOnError = true,
        return_response,
      ) => {
        try {
          return await connection.sendMessagePromise({
            type: 'call_service',
            domain,
            service,
            service_data,
            target,
            return_response,
          });
        } catch (error) {
          const reason = (error as Dict).message ?? 'connection lost';
          if (notifyOnError)
            this.onActionFailed?.(
              `Failed to perform the action ${domain}/${service}. ${String(reason)}`,
            );
          throw error;
        }
      },
    };
  }
}
