import { afterEach, expect, it } from 'vitest';
import type { Dict } from '../../../scripts/ha/home.js';
import type { Screen } from '../support/index.js';
import { api, bench, command, deviceId, MODE, modes, respond, untilLinked } from './bench.js';

const KITCHEN = { target_device_names: ['Kitchen Tablet'] };

const act = (name: string, data?: Dict): Promise<void> => bench.ha.call(`lcards.${name}`, data);
const overlay = (screen: Screen) => screen.page.getByRole('alertdialog');

async function whileAsleep(screen: Screen, meanwhile: () => Promise<void>): Promise<void> {
  await screen.whileAsleep(() => untilLinked(screen, false).then(meanwhile));
  await untilLinked(screen);
}

export function targeting(): void {
  afterEach(async () => {
    await act('clear_alert');
    expect(await modes()).toEqual(['green', 'green']);
  });

  it('reaches one of two non-admin browsers, and leaves the helper alone', async () => {
    const { ha, kitchen, hall } = bench;
    await act('red_alert', { target_device_names: ['kitchen TABLET'] });
    expect(await modes()).toEqual(['red', 'green']);
    await overlay(kitchen).waitFor();
    expect(await overlay(hall).count()).toBe(0);
    expect(await ha.state(MODE)).toBe('green_alert');
    await act('clear_alert', KITCHEN);
    await overlay(kitchen).waitFor({ state: 'hidden' });
  });

  it('sends nothing at all to a screen that is no target', async () => {
    const heard: Dict[] = [];
    const connection = await bench.ha.connection('crew');
    const stop = await connection.subscribeMessage<Dict>((event) => heard.push(event), {
      type: 'lcards/subscribe',
      device_id: 'bystander',
    });
    await act('red_alert', KITCHEN);
    await act('set_log_level', { ...KITCHEN, level: 'warn' });
    await stop();
    expect(heard.map(({ action }) => action)).toEqual(['records', 'no_held_alert']);
  });

  it('writes the helper when there is no target', async () => {
    for (const color of ['red', 'yellow', 'blue', 'black', 'gray']) {
      await act(`${color}_alert`);
      expect(await bench.ha.state(MODE)).toBe(`${color}_alert`);
    }
    await act('set_alert_mode', { mode: 'blue_alert' });
    expect(await modes()).toEqual(['blue', 'blue']);
    await expect(act('set_alert_mode', { mode: 'pink' })).rejects.toThrow(/red_alert/);
  });

  it('takes the union of ids and names, of devices and users', async () => {
    const { ha, hall, office } = bench;
    await act('blue_alert', { ...KITCHEN, target_device_ids: await deviceId(hall) });
    expect(await modes()).toEqual(['blue', 'blue']);
    await act('gray_alert', { target_user_ids: [ha.users.crew.id] });
    expect(await modes()).toEqual(['gray', 'gray']);
    await act('yellow_alert', { ...KITCHEN, target_user_names: ['ADMIN'], target_user_ids: [] });
    expect(await modes()).toEqual(['yellow', 'gray']);
    await expect.poll(() => api(office, 'getAlertMode()')).toBe('yellow_alert');
  });

  it('reaches every device that shares a name', async () => {
    await api(bench.hall, `core.deviceIdentityManager.setDisplayName('Kitchen Tablet')`);
    await act('yellow_alert', KITCHEN);
    await api(bench.hall, `core.deviceIdentityManager.setDisplayName('Hall')`);
    expect(await modes()).toEqual(['yellow', 'yellow']);
  });

  it('fails on a target that matches nobody, and never broadcasts', async () => {
    for (const field of ['device_ids', 'device_names', 'user_ids', 'user_names']) {
      for (const name of ['red_alert', 'reload']) {
        const nobody = act(name, { [`target_${field}`]: ['Garage'] });
        await expect(nobody).rejects.toThrow(`"Garage" in target_${field}. Nothing was sent`);
      }
      for (const empty of [[], '', null]) {
        await expect(act('red_alert', { [`target_${field}`]: empty })).rejects.toThrow(
          /othing was sent/,
        );
      }
    }
    expect(await modes()).toEqual(['green', 'green']);
  });

  it('goes on with a script when one of two targets is gone, and names the miss', async () => {
    const { ha } = bench;
    const data = { target_device_names: ['Hall', 'Kitchn'] };
    const siren = { entity_id: 'input_boolean.siren' };
    await ha.ws({
      type: 'execute_script',
      sequence: [
        { action: 'lcards.yellow_alert', data },
        { action: 'input_boolean.turn_on', data: siren },
      ],
    });
    expect([await modes(), await ha.state(siren.entity_id)]).toEqual([['green', 'yellow'], 'on']);
    await ha.call('input_boolean.turn_off', siren);
    await expect.poll(() => ha.server.log).toMatch(/WARNING.*"Kitchn".*other targets were reached/);
    expect(await respond('yellow_alert', data)).toEqual({ unmatched: ['Kitchn'] });
    expect(await respond('clear_alert', {})).toEqual({ unmatched: [] });
  });

  it('holds an alert for a tablet that is asleep, unless it is cleared', async () => {
    const { ha, kitchen } = bench;
    const crew = { target_user_names: 'Crew' };
    await whileAsleep(kitchen, () => act('red_alert', KITCHEN));
    expect(await modes()).toEqual(['red', 'green']);
    await whileAsleep(kitchen, () => act('clear_alert'));
    expect(await modes()).toEqual(['green', 'green']);
    await whileAsleep(kitchen, () => act('blue_alert', crew));
    expect(await modes()).toEqual(['blue', 'blue']);
    await whileAsleep(kitchen, () => act('clear_alert', KITCHEN));
    expect(await modes()).toEqual(['green', 'blue']);
    await whileAsleep(kitchen, async () => {
      await act('red_alert', KITCHEN);
      await ha.call('input_select.select_option', { entity_id: MODE, option: 'yellow_alert' });
    });
    expect(await modes()).toEqual(['red', 'yellow']);
    await whileAsleep(kitchen, async () => {
      await act('clear_alert');
      await act('gray_alert', KITCHEN);
    });
    expect(await modes()).toEqual(['gray', 'green']);
    const ours = async (): Promise<unknown[]> =>
      (await kitchen.subscriptions()).filter(({ type }) => type === 'lcards/subscribe');
    await expect.poll(ours).toHaveLength(1);
  });

  it('holds an alert no longer for the device that reset it', async () => {
    const { kitchen } = bench;
    await act('red_alert', { target_user_names: 'Crew' });
    await overlay(kitchen).waitFor();
    await kitchen.page.keyboard.press('Escape');
    await expect.poll(modes).toEqual(['green', 'red']);
    const heard: Dict[] = [];
    const connection = await bench.ha.connection('crew');
    const stop = await connection.subscribeMessage<Dict>((event) => heard.push(event), {
      type: 'lcards/subscribe',
      device_id: await deviceId(kitchen),
    });
    await stop();
    expect(heard[1]).toEqual({ action: 'no_held_alert' });
  });

  it('keeps the order of a shared change and a targeted alert in one script', async () => {
    await act('red_alert');
    expect(await modes()).toEqual(['red', 'red']);
    await bench.ha.ws({
      type: 'execute_script',
      sequence: [
        { action: 'input_select.select_option', data: { entity_id: MODE, option: 'green_alert' } },
        { action: 'lcards.blue_alert', data: KITCHEN },
      ],
    });
    expect(await modes()).toEqual(['blue', 'green']);
  });

  it('can quiet one screen during a shared alert, or end only the targeted one', async () => {
    await act('yellow_alert');
    await act('clear_alert', KITCHEN);
    expect(await modes()).toEqual(['green', 'yellow']);
    await act('yellow_alert');
    expect(await modes()).toEqual(['yellow', 'yellow']);
    for (const targets of [KITCHEN, {}]) {
      await act('red_alert', KITCHEN);
      await act('clear_alert', { ...targets, keep_shared_alert: true });
      expect(await modes()).toEqual(['yellow', 'yellow']);
    }
  });

  it('sets the log level of its targets', async () => {
    await act('set_log_level', { ...KITCHEN, level: 'debug' });
    await expect.poll(() => api(bench.kitchen, 'getGlobalLogLevel()')).toBe('debug');
    expect(await api(bench.hall, 'getGlobalLogLevel()')).toBe('warn');
    await act('set_log_level', { level: 'warn' });
    await expect.poll(() => api(bench.kitchen, 'getGlobalLogLevel()')).toBe('warn');
  });

  it('reloads its target, which is the same device afterwards, with the same alert', async () => {
    const { kitchen, hall } = bench;
    const id = await deviceId(hall);
    await act('red_alert', { target_device_ids: [id] });
    await kitchen.page.evaluate('window.untouched = true');
    await Promise.all([
      hall.page.waitForEvent('load'),
      act('reload', { target_device_names: 'Hall' }),
    ]);
    await overlay(hall).waitFor();
    expect(await deviceId(hall)).toBe(id);
    expect(await kitchen.page.evaluate('window.untouched')).toBe(true);
    expect((await command<{ devices: Dict[] }>('directory')).devices).toHaveLength(3);
  });
}
