import { isDict, toList, type Dict } from '../../../src/core/objects.js';
import { domainOf, type HomeAssistant } from '../../../src/hass/types.js';
import type { SimulatedApp } from './app.js';
import { fire } from './fire.js';

const TOGGLES: Record<string, [on: string, off: string]> = {
  lock: ['unlock', 'lock'],
  cover: ['open_cover', 'close_cover'],
  valve: ['open_valve', 'close_valve'],
  button: ['press', 'press'],
  input_button: ['press', 'press'],
  scene: ['turn_on', 'turn_on'],
};

function toggle(hass: HomeAssistant, entity_id: string): Promise<unknown> {
  const entity = hass.states[entity_id];
  if (!entity) throw new TypeError(`Cannot toggle the missing entity ${entity_id}`);
  const domain = domainOf(entity_id);
  const [on, off] = TOGGLES[domain] ?? ['turn_on', 'turn_off'];
  const service = ['off', 'closed', 'locked'].includes(entity.state) ? on : off;
  return hass.callService(domain === 'group' ? 'homeassistant' : domain, service, { entity_id });
}

/** What HA does on a `hass-action` event. */
export async function handleAction(
  app: SimulatedApp,
  config: Dict,
  gesture: string,
): Promise<void> {
  const action = (config[`${gesture}_action`] ?? { action: 'more-info' }) as Dict;
  if (action.confirmation) {
    const { text, exemptions } = isDict(action.confirmation) ? action.confirmation : ({} as Dict);
    const isExempt = toList(exemptions).some((each) => (each as Dict).user === app.hass.user?.id);
    if (!isExempt && !(await app.ask(String(text ?? 'Are you sure?')))) return;
  }
  // The home has shown a toast by then.
  const ignoreRefusal = (): undefined => undefined;
  switch (action.action) {
    case 'more-info':
      return fire(app, 'hass-more-info', { entityId: action.entity ?? config.entity });
    case 'navigate':
      return app.record('navigate', action.navigation_path);
    case 'url':
      return app.record('url', action.url_path);
    case 'assist':
      return app.record('assist', action);
    case 'fire-dom-event':
      return fire(app, 'll-custom', action);
    case 'toggle':
      return void toggle(app.hass, String(config.entity)).catch(ignoreRefusal);
    case 'perform-action':
    case 'call-service': {
      const [domain = '', service = ''] = String(action.perform_action ?? action.service).split(
        '.',
      );
      const data = (action.data ?? action.service_data) as Dict;
      return void app.hass
        .callService(domain, service, data, action.target as Dict)
        .catch(ignoreRefusal);
    }
  }
}
