import type { Dict } from '../../../src/core/objects.js';
import type { SimulatedHome } from './home.js';
import { refusal } from './server.js';

const EVENTS_FOR_ANYONE = ['state_changed', 'lovelace_updated', 'component_loaded'];

/** The websocket commands that the home answers until a test replaces them. */
export function addStandardCommands(home: SimulatedHome): void {
  const userData = new Map<unknown, unknown>();
  const history = (entityIds: unknown): Dict =>
    Object.fromEntries(
      (entityIds as string[]).flatMap((id) => {
        const entity = home.hass.states[id];
        if (!entity) return [];
        const lu = Date.parse(entity.last_updated) / 1000;
        return [[id, [{ s: entity.state, a: entity.attributes, lu }]]];
      }),
    );

  home.onCommand('call_service', ({ domain, service, service_data, target }) =>
    home.run(`${String(domain)}.${String(service)}`, {
      ...(service_data as Dict),
      ...(target as Dict),
    }),
  );
  home.onCommand('get_states', () => Object.values(home.hass.states));
  home.onCommand('lovelace/config', ({ url_path }) => {
    const config = home.dashboards.get(String(url_path ?? 'lovelace'));
    if (!config) throw refusal('config_not_found', `Unknown config specified: ${String(url_path)}`);
    return config;
  });
  home.onCommand('frontend/get_user_data', ({ key }) => ({ value: userData.get(key) ?? null }));
  home.onCommand('frontend/set_user_data', ({ key, value }) => void userData.set(key, value));
  home.onCommand('history/history_during_period', ({ entity_ids }) => history(entity_ids));

  home.onSubscribe('history/stream', ({ entity_ids }, send) =>
    send({ states: history(entity_ids) }),
  );
  home.onSubscribe('subscribe_events', ({ event_type }) => {
    if (!home.hass.user?.is_admin && !EVENTS_FOR_ANYONE.includes(String(event_type))) {
      throw refusal('unauthorized', 'Unauthorized');
    }
  });
  home.onSubscribe('render_template', (_, send) =>
    send({ error: 'Only a real Home Assistant can render this template.', level: 'ERROR' }),
  );
}
