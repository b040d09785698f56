import { beforeAll, expect, it } from 'vitest';
import type { Dict } from '../../../scripts/ha/home.js';
import { bench } from './bench.js';
import { registerPhone, type Phone } from './phone.js';

const WORKS = 'notify.mobile_app_pager';
const OFFLINE = 'notify.mobile_app_flat_battery';

interface Outcome {
  delivered: string[];
  failures: string[];
}

async function deliver(list: unknown[], more?: Dict): Promise<Outcome> {
  const { response } = await bench.ha.ws<{ response: Outcome }>({
    type: 'call_service',
    domain: 'lcards',
    service: 'deliver',
    service_data: { deliveries: list, message: 'Leak', ...more },
    return_response: true,
  });
  return { ...response, delivered: response.delivered.sort() };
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
      [{ action: WORKS, occupancy: 'nobody' }, /delivery 1: .*any_in.*occupancy/],
      [{ action: 'input_boolean.turn_on', target: { entity_id: 'input_boolean.gone' } }, /missing/],
    ];
    for (const [delivery, reason] of broken) {
      expect(await deliver([delivery, fallback])).toEqual({
        delivered: ['fallback'],
        failures: [expect.stringMatching(reason)],
      });
    }
    const oneOfTwo = await deliver([{ action: OFFLINE }, { action: WORKS }, fallback]);
    expect(oneOfTwo.delivered).toEqual([WORKS]);
    await expect(
      bench.ha.call('lcards.deliver', { deliveries: [{ action: OFFLINE }], message: 'Leak' }),
    ).rejects.toThrow(/Every delivery failed/);
  });
}
