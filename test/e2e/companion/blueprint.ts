import { afterEach, beforeAll, expect, it } from 'vitest';
import type { Dict } from '../../../scripts/ha/home.js';
import { bench, MESSAGE, MODE, modes, setAutomations } from './bench.js';
import { registerPhone, type Phone } from './phone.js';

const sense = (name: string, state: string): Promise<void> =>
  bench.ha.setState(`binary_sensor.${name}`, state, { friendly_name: name, device_class: 'door' });

const running = async (): Promise<unknown[]> =>
  (await bench.ha.ws<{ entity_id: string; attributes: Dict }[]>({ type: 'get_states' }))
    .filter(
      ({ entity_id, attributes }) => entity_id.startsWith('automation.') && attributes.current,
    )
    .map(({ entity_id }) => entity_id);

const untilIdle = (): Promise<void> => expect.poll(running).toEqual([]);

export function blueprint(): void {
  let phone: Phone;
  let iPhones: Phone[];

  /** Skips reminders, of which a slow machine sees more. */
  async function untilMessage(message: string): Promise<void> {
    while ((await phone.next()).message !== message);
  }

  beforeAll(async () => {
    phone = await registerPhone('Away Phone');
    iPhones = [
      await registerPhone('iPhone', { relayed: true }),
      await registerPhone('iPhone', { relayed: true }),
    ];
    const automation = (alias: string, sensors: string[], input: Dict): Dict => ({
      alias,
      id: alias,
      use_blueprint: {
        path: 'lcards/alert.yaml',
        input: {
          entities: sensors.map((name) => `binary_sensor.${name}`),
          phones: [phone.deviceId],
          ...input,
        },
      },
    });
    const automations = [
      automation('early', ['early'], {
        entities: 'binary_sensor.early',
        duration: '00:00:01',
        repeat: 0,
        alert_mode: 'none',
      }),
      automation('nagging', ['hatch'], { repeat: { milliseconds: 300 }, title: 'Hatch' }),
      automation('Tell the whole family when the cellar door has been left ajar', ['ajar'], {
        phones: iPhones.map(({ deviceId }) => deviceId),
      }),
      automation('leak', [], { entities: ['alert.leak'], message: '{{ names }}' }),
      automation('patient', ['window'], { duration: { hours: 1 } }),
      automation('doors', ['front', 'back'], { alert_mode: 'yellow_alert' }),
      automation('smoke', ['smoke'], { message: 'Smoke: {{ names }}', done_message: '' }),
      automation('fridge', ['fridge'], { alert_mode: 'blue_alert', device_names: ['Hall'] }),
      automation('unheard', ['cellar'], {
        phones: [],
        device_names: ['Nowhere'],
        repeat: { seconds: 0 },
        deliveries: [{ action: 'notify.sold_phone' }],
      }),
      automation('backed', ['attic'], {
        phones: [],
        priority: 'critical',
        deliveries: [
          { action: 'notify.sold_phone' },
          { action: 'notify.mobile_app_away_phone', priority: 'low', message: 'Wrong one' },
          {
            action: 'notify.mobile_app_away_phone',
            selection: 'fallback_on_error',
            title: 'About {{ names }}',
          },
        ],
      }),
    ];
    await sense('early', 'on');
    await sense('back', 'off');
    await setAutomations(automations);
  });

  afterEach(async () => {
    await untilIdle();
    await phone.takeAll();
    expect(await bench.ha.state(MESSAGE)).toMatch(/^(unknown)?$/);
    expect(await modes()).toEqual(['green', 'green']);
  });

  it('takes up a state that began before the automation, once it has lasted', async () => {
    expect((await phone.next()).message).toBe('early: Open');
    const began = Date.parse(String((await bench.ha.entity('binary_sensor.early'))?.last_changed));
    expect(Date.now() - began).toBeGreaterThanOrEqual(1000);
    expect(await bench.ha.state(MODE)).toBe('green_alert');
    await sense('early', 'off');
    expect((await phone.next()).message).toBe('All clear: early');
  });

  it('says nothing about a state that does not last', async () => {
    await sense('window', 'on');
    await sense('window', 'off');
    await untilIdle();
    expect(await phone.takeAll()).toEqual([]);
  });

  it('raises the mode and repeats until acknowledged, then says when it is over', async () => {
    const { ha } = bench;
    await sense('hatch', 'on');
    const first = await phone.next();
    expect(first).toMatchObject({
      title: 'Hatch',
      message: 'hatch: Open',
      data: { tag: 'automation.nagging', actions: [{ title: 'Acknowledge' }] },
    });
    expect([await ha.state(MODE), await ha.state(MESSAGE)]).toEqual(['red_alert', 'hatch: Open']);
    await phone.press('SOMETHING_ELSE');
    expect([await phone.next(), await phone.next()]).toEqual([first, first]);

    await phone.press(first.data.actions?.[0]?.action);
    await untilMessage('Acknowledged: hatch');
    expect([await ha.state(MODE), await ha.state(MESSAGE)]).toEqual(['green_alert', '']);
    await ha.call('automation.reload');
    await sense('hatch', 'off');
    expect(await phone.next()).toEqual({
      title: 'Hatch',
      message: 'All clear: hatch',
      data: { tag: 'automation.nagging' },
    });
  });

  it('announces a second entity, and outlasts one that goes unavailable', async () => {
    await sense('front', 'on');
    await untilMessage('front: Open');
    await sense('back', 'on');
    await untilMessage('back: Open, front: Open');
    expect(await bench.ha.state(MESSAGE)).toBe('back: Open, front: Open');
    await sense('back', 'unavailable');
    await sense('front', 'off');
    expect(await modes()).toEqual(['yellow', 'yellow']);
    expect(await running()).toEqual(['automation.doors']);
    await sense('back', 'off');
    expect((await phone.next()).message).toBe('All clear: back, front');
  });

  it('reaches each of two iPhones of one name, from an automation with a long name', async () => {
    for (const [state, message] of [
      ['on', 'ajar: Open'],
      ['off', 'All clear: ajar'],
    ] as const) {
      await sense('ajar', state);
      for (const iPhone of iPhones) expect((await iPhone.next()).message).toBe(message);
    }
    await untilIdle();
    for (const iPhone of iPhones) expect(await iPhone.takeAll()).toEqual([]);
  });

  it('takes an alert that is acknowledged in HA for acknowledged, not for ended', async () => {
    const { ha } = bench;
    await ha.call('input_boolean.turn_on', { entity_id: 'input_boolean.leak' });
    expect((await phone.next()).message).toBe('Leak');
    await ha.call('alert.turn_off', { entity_id: 'alert.leak' });
    expect((await phone.next()).message).toBe('Acknowledged: Leak');
    expect(await modes()).toEqual(['green', 'green']);
    expect([await running(), await phone.takeAll()]).toEqual([['automation.leak'], []]);
    await ha.call('input_boolean.turn_off', { entity_id: 'input_boolean.leak' });
    expect((await phone.next()).message).toBe('All clear: Leak');
  });

  it('takes no blip for a new alert, but announces what began out of reach', async () => {
    await sense('front', 'on');
    await phone.press((await phone.next()).data.actions?.[0]?.action);
    await untilMessage('Acknowledged: front');
    for (const blip of ['unavailable', 'unknown', undefined]) {
      await (blip ? sense('front', blip) : bench.ha.removeState('binary_sensor.front'));
      await sense('front', 'on');
    }
    expect([await modes(), await phone.takeAll()]).toEqual([['green', 'green'], []]);
    await sense('back', 'unavailable');
    await sense('back', 'on');
    expect((await phone.next()).message).toBe('front: Open, back: Open');
    await sense('front', 'off');
    await sense('back', 'off');
    expect((await phone.next()).message).toBe('All clear: front, back');
  });

  it('never lowers or clears another alert, and hands the screens back to it', async () => {
    const { ha } = bench;
    await sense('fridge', 'on');
    await untilMessage('fridge: Open');
    expect(await modes()).toEqual(['green', 'blue']);
    await sense('smoke', 'on');
    await untilMessage('Smoke: smoke');
    await sense('front', 'on');
    await untilMessage('front: Open');
    await sense('fridge', 'off');
    await untilMessage('All clear: fridge');
    expect(await modes()).toEqual(['red', 'red']);
    expect(await ha.state(MESSAGE)).toBe('Smoke: smoke');
    await sense('smoke', 'off');
    await ha.untilState(MODE, 'yellow_alert');
    expect(await ha.state(MESSAGE)).toBe('front: Open');
    await sense('front', 'off');
    expect((await phone.next()).message).toBe('All clear: front');
  });

  it('uses the fallback when a delivery fails', async () => {
    await sense('attic', 'on');
    expect(await phone.next()).toMatchObject({
      title: 'About attic',
      message: 'attic: Open',
      data: { channel: 'alarm_stream' },
    });
    await sense('attic', 'off');
  });

  it('leaves a note in HA when nobody could be reached', async () => {
    await sense('cellar', 'on');
    await expect
      .poll(() => bench.ha.ws({ type: 'persistent_notification/get' }))
      .toContainEqual(
        expect.objectContaining({ message: expect.stringMatching(/cellar: Open.*sold_phone/s) }),
      );
    await sense('cellar', 'off');
  });
}
