import { afterAll, expect, it } from 'vitest';
import type { Dict } from '../../../scripts/ha/home.js';
import type { UserName } from '../../../scripts/ha/users.js';
import { bench, command, modes, setAutomations, stored } from './bench.js';

const USERS: UserName[] = ['admin', 'crew', 'guest'];
/** A user with no page open, so that `reload` costs nothing. */
const AWAY = { target_user_names: 'Guest' };
const NOTE = { action: 'persistent_notification.create' };

const ACTIONS: Record<string, Dict> = {
  red_alert: AWAY,
  yellow_alert: AWAY,
  blue_alert: AWAY,
  black_alert: AWAY,
  gray_alert: AWAY,
  set_alert_mode: { ...AWAY, mode: 'red_alert' },
  clear_alert: { keep_shared_alert: true },
  reload: AWAY,
  set_log_level: { level: 'warn' },
  deliver: { deliveries: [NOTE], message: 'Drill', tag: 'drill' },
};

/** The users for whom it works. Any other refusal than for want of rights fails the test. */
async function allowed(attempt: (user: UserName) => Promise<unknown>): Promise<string> {
  const users: UserName[] = [];
  for (const user of USERS) {
    await attempt(user).then(
      () => users.push(user),
      (error: Error & Dict) =>
        expect(`${String(error.code)} ${error.message}`).toMatch(/unauthorized/i),
    );
  }
  return users.join(' ');
}

export function permissions(): void {
  afterAll(async () => {
    await bench.ha.call('lcards.clear_alert');
    for (const user of USERS) await command('storage/delete', { key: `_device_${user}` });
  });

  it('refuses a read-only user every action', async () => {
    const { ha } = bench;
    const { lcards } = await ha.ws<{ lcards: Dict }>({ type: 'get_services' });
    expect(Object.keys(ACTIONS).sort()).toEqual(Object.keys(lcards).sort());
    for (const [name, data] of Object.entries(ACTIONS)) {
      expect(await allowed((user) => ha.call(`lcards.${name}`, data, user)), name).toBe(
        'admin crew',
      );
    }
    const crew = { target_user_names: 'Crew' };
    await ha.call('lcards.red_alert', crew);
    await expect(ha.call('lcards.clear_alert', crew, 'guest')).rejects.toThrow(/unauthorized/i);
    expect(await modes()).toEqual(['red', 'red']);
  });

  it('lets an automation call every action', async () => {
    const actions = Object.entries(ACTIONS).map(([name, data]) => ({
      action: `lcards.${name}`,
      data,
    }));
    const triggers = { trigger: 'event', event_type: 'drill' };
    const last = { action: 'lcards.blue_alert' };
    await setAutomations([{ id: 'drill', triggers, actions: [...actions, last] }]);
    await bench.ha.ws({ type: 'fire_event', event_type: 'drill' });
    await expect.poll(modes).toEqual(['blue', 'blue']);
  });

  it('opens each command to those whom the manual names', async () => {
    const everyone = USERS.join(' ');
    const rights: [string, (user: UserName) => Dict, string][] = [
      ['info', () => ({}), everyone],
      ['heartbeat', (user) => ({ device_id: user, display_name: user }), everyone],
      ['subscribe', (user) => ({ device_id: user }), everyone],
      ['alert/reset', (user) => ({ device_id: user, alert_id: '' }), 'admin crew'],
      [
        'storage/patch',
        (user) => ({ key: `_device_${user}`, data: { sound_ui: false } }),
        everyone,
      ],
      ['storage/set', () => ({ data: { 'card.note': 1 } }), everyone],
      ['storage/get', () => ({ key: 'sound_alerts' }), everyone],
      ['storage/delete', () => ({ key: 'card.note' }), everyone],
      ['storage/set', () => ({ data: { sound_alerts: false } }), 'admin'],
      ['storage/patch', () => ({ key: 'sound_overrides', data: {} }), 'admin'],
      ['storage/delete', () => ({ key: 'sound_alerts' }), 'admin'],
      ['storage/delete', () => ({ key: 'sound_overrides' }), 'admin'],
      ['storage/dump', () => ({}), 'admin'],
      ['directory', () => ({}), 'admin'],
    ];
    for (const [name, fields, users] of rights) {
      const attempt = async (user: UserName): Promise<unknown> => {
        if (name !== 'subscribe') return command(name, fields(user), user);
        const connection = await bench.ha.connection(user);
        const message = { type: 'lcards/subscribe', ...fields(user) };
        return (await connection.subscribeMessage(() => undefined, message))();
      };
      expect(await allowed(attempt), name).toBe(users);
    }
    await expect(command('storage/reset', {}, 'guest')).rejects.toThrow(/unauthorized/i);
    expect(await stored('_device_guest')).toMatchObject({ sound_ui: false });
  });
}
