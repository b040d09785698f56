import { beforeAll, expect, it } from 'vitest';
import type { Dict } from '../../../scripts/ha/home.js';
import { bench, respond, setAutomations } from './bench.js';
import { registerPhone, type Phone } from './phone.js';

const WORKS = 'notify.mobile_app_pager';
const OFFLINE = 'notify.mobile_app_flat_battery';

interface Outcome {
  delivered: string[];
  failures: string[];
  warnings: string[];
}

async function deliver(list: unknown[], more?: Dict): Promise<Outcome> {
  const response = await respond<Outcome>('deliver', {
    deliveries: list,
    message: 'Leak',
    ...more,
  });
  return { ...response, delivered: response.delivered.sort() };
}

const sound = (siren: string): Dict => ({
  action: 'script.sound',
  data: { siren: `input_boolean.${siren}` },
});

let slowDelivery: Promise<Outcome>;

/** The timeout is half a minute, which passes while other tests run. */
export function startSlowDelivery(): void {
  it('runs a script that outlasts the timeout', async () => {
    slowDelivery = deliver([sound('slow_siren')]);
    await bench.ha.untilState('input_boolean.slow_siren', 'on');
  });
}

export function endSlowDelivery(): void {
  it('lets a script end its siren after the timeout, or after its caller is stopped', async () => {
    const { ha } = bench;
    const data = { deliveries: [sound('restarted_siren')], message: 'Leak' };
    const triggers = { trigger: 'event', event_type: 'sound' };
    await setAutomations([
      { id: 'caller', alias: 'caller', triggers, actions: { action: 'lcards.deliver', data } },
    ]);
    await ha.ws({ type: 'fire_event', event_type: 'sound' });
    await ha.untilState('input_boolean.restarted_siren', 'on');
    await ha.call('automation.turn_off', { entity_id: 'automation.caller' });
    expect((await slowDelivery).failures).toEqual([expect.stringMatching(/30 seconds.*running/)]);
    await ha.call('input_boolean.turn_on', { entity_id: 'input_boolean.sirens_may_end' });
    for (const siren of ['slow_siren', 'restarted_siren']) {
      await expect.poll(() => ha.state(`input_boolean.${siren}`)).toBe('off');
    }
  });
}

export function deliveries(): void {
  let pager: Phone;
  beforeAll(async () => {
    pager = await registerPhone('Pager');
    await registerPhone('Flat battery', { online: false });
  });

  it('fits the message to the action and the priority', async () => {
    const list = [
      { action: WORKS, title: 'Own title', data: { data: { channel: 'Leaks' } } },
      { action: 'input_boolean.turn_on', target: { entity_id: 'input_boolean.siren' } },
    ];
    const more = { title: 'Alert', priority: 'critical', tag: 'leak' };
    expect((await deliver(list, { ...more, follow_up: true })).delivered).toEqual([WORKS]);
    expect((await pager.next()).data).toEqual({ tag: 'leak', channel: 'Leaks' });
    expect(await bench.ha.state('input_boolean.siren')).toBe('off');
    await deliver(list, more);
    expect(await pager.next()).toMatchObject({
      title: 'Own title',
      message: 'Leak',
      data: { tag: 'leak', channel: 'Leaks', ttl: 0, push: { 'interruption-level': 'critical' } },
    });
    expect(await bench.ha.state('input_boolean.siren')).toBe('on');
  });

  it('names the keys that have no effect', async () => {
    const target = { entity_id: 'input_boolean.siren' };
    const siren = { action: 'input_boolean.turn_on', target, message: 'Hi', people: 'person.a' };
    expect((await deliver([siren])).warnings).toEqual([
      'delivery 1: message has no effect here',
      'delivery 1: people has no effect here',
    ]);
  });

  it('keeps a push within the relay’s sizes, and long tags apart', async () => {
    const iPhone = await registerPhone('Small', { relayed: true });
    for (const end of 'ab') {
      const long = { tag: 'ü'.repeat(40) + end, message: 'Wasser läuft. '.repeat(400) };
      await deliver([{ phone: iPhone.deviceId }], long);
    }
    const pushes = await iPhone.takeAll();
    expect(new Set(pushes.map(({ data }) => data.tag)).size).toBe(2);
    expect(pushes[0]?.message).toMatch(/^Wasser läuft.{2000,}…$/);
  });

  it('lets no alert use up another’s pushes, and falls back when it has had its own', async () => {
    const iPhone = await registerPhone('Busy', { relayed: true });
    const list = [
      { action: 'notify.mobile_app_busy', alias: 'phone' },
      { action: WORKS, alias: 'fallback', selection: 'fallback_on_error' },
    ];
    const reached = async (more: Dict): Promise<string> =>
      (await deliver(list, more)).delivered.join();
    // The count begins again at midnight UTC, which may fall within this test.
    const day = new Date().getUTCDate();
    const reminders = Array<Dict>(251).fill({ phone: iPhone.deviceId });
    const { failures } = await deliver(reminders, { tag: 'door' });
    if (new Date().getUTCDate() !== day) return;
    expect(failures).toEqual([expect.stringMatching(/500 pushes a day/)]);
    expect(await iPhone.takeAll()).toHaveLength(250);
    expect(await reached({ tag: 'door' })).toBe('fallback');
    expect(await reached({ tag: 'door', follow_up: true })).toBe('phone');
    expect(await reached({ tag: 'door', priority: 'critical' })).toBe('phone');
    expect(await reached({ tag: 'leak' })).toBe('phone');
    expect(await iPhone.takeAll()).toHaveLength(3);
  });

  it('chooses by who is home', async () => {
    const list = [
      ...['all', 'any_in', 'any_out', 'all_in', 'all_out', 'only_out'].map((occupancy) => ({
        action: WORKS,
        alias: occupancy,
        occupancy,
      })),
      { action: WORKS, alias: 'b_in', occupancy: 'any_in', people: 'person.b' },
    ];
    const chosen = async (a: string, b: string): Promise<string> => {
      await bench.ha.setState('person.a', a);
      await bench.ha.setState('person.b', b);
      return (await deliver(list)).delivered.join(' ');
    };
    expect(await chosen('home', 'home')).toBe('all all_in any_in b_in');
    expect(await chosen('home', 'Work')).toBe('all any_in any_out');
    expect(await chosen('unknown', 'not_home')).toBe('all all_out any_out only_out');
    expect(await chosen('unknown', 'unknown')).toBe(
      'all all_in all_out any_in any_out b_in only_out',
    );
  });

  it('chooses by priority, and falls back when none is chosen', async () => {
    const list = [
      { action: WORKS, alias: 'urgent', priority: ['high', 'critical'] },
      { action: WORKS, alias: 'off', enabled: false },
      { action: WORKS, alias: 'fallback', selection: 'fallback' },
      { action: WORKS, alias: 'on error', selection: 'fallback_on_error' },
    ];
    expect((await deliver(list, { priority: 'high' })).delivered).toEqual(['urgent']);
    expect((await deliver(list, { priority: 'low' })).delivered).toEqual(['fallback']);
  });

  it('falls back after any kind of failure, but only if nothing got through', async () => {
    const fallback = { action: WORKS, alias: 'fallback', selection: 'fallback_on_error' };
    const broken: [Dict, RegExp][] = [
      [{ action: OFFLINE }, /not connected/],
      [{ action: 'notify.sold_phone' }, /sold_phone.*not.found/],
      [{ phone: 'sold' }, /sold has been removed/],
      [{ alias: 'Nothing' }, /needs an action or a phone/],
      [{ action: WORKS, occupancy: 'nobody' }, /delivery 1: .*any_in.*occupancy/],
      [{ action: 'input_boolean.turn_on', target: { entity_id: 'input_boolean.gone' } }, /missing/],
    ];
    for (const [delivery, reason] of broken) {
      expect(await deliver([delivery, fallback])).toEqual({
        delivered: ['fallback'],
        failures: [expect.stringMatching(reason)],
        warnings: [],
      });
    }
    const oneOfTwo = await deliver([{ action: OFFLINE }, { action: WORKS }, fallback]);
    expect(oneOfTwo.delivered).toEqual([WORKS]);
    await expect(
      bench.ha.call('lcards.deliver', { deliveries: [{ action: OFFLINE }], message: 'Leak' }),
    ).rejects.toThrow(/Every delivery failed/);
  });
}
