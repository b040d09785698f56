import { expect, it } from 'vitest';
import { createMissingHelpers, HELPERS, missingHelpers } from '../../../src/backend/helpers.js';
import type { Dict } from '../../../src/core/objects.js';
import type { HomeAssistant } from '../../../src/hass/types.js';

const MODE = 'input_select.lcards_alert_mode';

function fakeHome(states: Dict, { admin = true, stored = [] as string[] } = {}) {
  const created: Dict[] = [];
  const callWS = async (message: Dict): Promise<unknown> =>
    String(message.type).endsWith('/list') ? stored.map((id) => ({ id })) : created.push(message);
  const hass = { states, user: { is_admin: admin }, callWS } as unknown as HomeAssistant;
  return { hass, created };
}

it('counts what a deleted helper leaves behind as missing', () => {
  expect(missingHelpers(fakeHome({ [MODE]: { attributes: {} } }).hass)).toEqual(HELPERS.slice(1));
  expect(missingHelpers(fakeHome({ [MODE]: { attributes: { restored: true } } }).hass)).toEqual(
    HELPERS,
  );
});

it('creates each missing helper once, however often it is asked', async () => {
  const { hass, created } = fakeHome({ [MODE]: { attributes: {} } });
  await Promise.all([createMissingHelpers(hass), createMissingHelpers(hass)]);
  expect(created.map(({ type, name }) => [type, name])).toEqual([
    ['input_text/create', 'LCARdS Alert Message'],
    ['input_select/create', 'LCARdS Alert Transition Style'],
  ]);
});

it('makes no twin of a renamed helper, says why, and creates the rest', async () => {
  const { hass, created } = fakeHome({}, { stored: ['lcards_alert_mode'] });
  await expect(createMissingHelpers(hass)).rejects.toThrow(/lcards_alert_mode.*another entity ID/);
  expect(created).toHaveLength(2);
});

it('tells a non-admin who can', async () => {
  const { hass, created } = fakeHome({}, { admin: false });
  await expect(createMissingHelpers(hass)).rejects.toThrow('Only an administrator');
  expect(created).toEqual([]);
});
