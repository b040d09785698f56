import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import type { Priority } from '../../../src/alerts/conditions.js';
import { noteConnection } from '../../../src/alerts/restart.js';
import { silenceOnDevice } from '../../../src/alerts/silences.js';
import { sourcesField } from '../../../src/alerts/sources/fields.js';
import { SourceMonitor } from '../../../src/alerts/sources/monitor.js';
import { validate } from '../../../src/config/validate.js';
import type { Dict } from '../../../src/core/objects.js';
import type { HassEntities, HassEntity } from '../../../src/hass/types.js';
import { entity, hassWith, statesOf } from './support.js';

const MINUTE = 60_000;
let monitor: SourceMonitor;
let states: HassEntities;
let tests: number;
let isTrue: boolean | undefined;

function watch(sources: unknown, entities: HassEntity[], minPriority?: Priority): void {
  monitor.configure(validate(sourcesField, sources), minPriority);
  monitor.update(hassWith((states = statesOf(entities))));
}

function set(id: string, state: string, attributes: Dict = states[id]?.attributes ?? {}): void {
  vi.advanceTimersByTime(1000);
  monitor.update(hassWith((states = { ...states, [id]: entity(id, state, attributes) })));
}

const firing = () => monitor.alerts.map(({ source }) => source?.entity.entity_id);
const first = () => monitor.alerts[0]!;

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('document', new EventTarget());
  [tests, isTrue] = [0, true];
  monitor = new SourceMonitor({ test: () => (tests++, isTrue), onChange: () => undefined });
});

afterEach(() => {
  // What was firing is kept for the page, so each test calls its own alerts off.
  isTrue = false;
  for (const id in states) set(id, id.startsWith('sensor') ? '0' : 'idle', {});
  monitor.release();
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
});

describe('a core alert', () => {
  it('is red while on, and quiet once acknowledged or idle', () => {
    watch('alert.leak', [entity('alert.leak', 'on')]);
    expect(monitor.alerts.map(({ condition }) => condition)).toEqual(['red_alert']);
    for (const [state, count] of [
      ['off', 0],
      ['on', 1],
      ['idle', 0],
    ] as const) {
      set('alert.leak', state);
      expect(firing()).toHaveLength(count);
    }
  });

  it('is left to its own source by a pattern', () => {
    watch(
      ['alert.*', { entity: 'alert.b', priority: 'low' }],
      [entity('alert.a', 'on'), entity('alert.b', 'on')],
    );
    expect(monitor.alerts.map(({ condition }) => condition)).toEqual(['red_alert', 'blue_alert']);
  });
});

describe('a duration', () => {
  const doors = { entity: 'binary_sensor.*_door', for: '10m' };
  const opened = (minutesAgo: number) =>
    entity('binary_sensor.back_door', 'on', {}, Date.now() - minutesAgo * MINUTE);

  it('counts from last_changed, with no state change to prompt it', async () => {
    watch(doors, [opened(9), entity('binary_sensor.window', 'on', {}, 1)]);
    await vi.advanceTimersByTimeAsync(MINUTE - 100);
    expect(firing()).toEqual([]);
    await vi.advanceTimersByTimeAsync(200);
    expect(firing()).toEqual(['binary_sensor.back_door']);
  });

  it('is caught up when a tablet wakes, though its timers stood still', async () => {
    watch(doors, [opened(1)]);
    vi.setSystemTime(Date.now() + 20 * MINUTE);
    document.dispatchEvent(new Event('visibilitychange'));
    await vi.advanceTimersByTimeAsync(0);
    expect(firing()).toHaveLength(1);
  });

  it('is not stretched by a clock that runs behind', async () => {
    watch(doors, [opened(-120)]);
    await vi.advanceTimersByTimeAsync(10 * MINUTE + 100);
    expect(firing()).toHaveLength(1);
  });

  it('starts again for a door that shut and opened unseen', () => {
    watch(doors, [opened(30)]);
    set('binary_sensor.back_door', 'on');
    expect(firing()).toEqual([]);
  });

  it('does not start again because HA restarted', () => {
    watch(doors, [opened(30), entity('sun.sun', 'up', {}, 1)]);
    noteConnection(hassWith(states, { connected: false }));
    monitor.update(hassWith((states = statesOf([opened(0), entity('sun.sun', 'up')]))));
    expect(firing()).toHaveLength(1);
  });

  it('runs on through the changes of a reading', () => {
    watch({ entity: 'sensor.freezer', above: 5, for: 3 }, [entity('sensor.freezer', '6')]);
    for (const reading of ['7', '8', '8']) set('sensor.freezer', reading);
    const { occurrence } = first();
    set('sensor.freezer', '9');
    expect(first().occurrence).toBe(occurrence);
  });
});

describe('a test', () => {
  it.each([
    [{}, 'on', {}, true],
    [{}, 'off', {}, false],
    [{}, 'triggered', {}, true],
    [{}, 'unavailable', {}, false],
    [{ state: 'unavailable' }, 'unavailable', {}, true],
    [{ state: ['a', 'b'] }, 'b', {}, true],
    [{ above: 5 }, '5', {}, false],
    [{ below: 5 }, '-1', {}, true],
    [{ below: 5 }, 'unknown', {}, false],
    [{ above: 1, below: 5 }, '7', {}, false],
    [{ attribute: 'battery', below: 10 }, 'on', { battery: 3 }, true],
    [{ attribute: 'tamper' }, 'off', { tamper: true }, true],
    [{ attribute: 'armed', state: false }, 'on', { armed: false }, true],
    [{ when: '{{ x }}' }, 'anything', {}, true],
    [{ when: '{{ x }}', state: 'on' }, 'off', {}, false],
  ])('%j of %s %j gives %s', (test, state, attributes, fires) => {
    const id = `sensor.case_${expect.getState().currentTestName?.replace(/\W/g, '_').toLowerCase()}`;
    watch({ entity: id, ...test }, [entity(id, state, attributes)]);
    expect(firing()).toHaveLength(Number(fires));
  });

  it('narrows a pattern by class and exclusions, and takes in new entities', () => {
    const wet = (id: string) => entity(`binary_sensor.${id}`, 'on', { device_class: 'moisture' });
    const source = { entity: 'binary_sensor.*', device_class: 'moisture', exclude: '*.garden_*' };
    watch(source, [wet('sink'), wet('garden_bed'), entity('binary_sensor.motion', 'on')]);
    set('binary_sensor.bath', 'on', { device_class: 'moisture' });
    expect(firing()).toEqual(['binary_sensor.sink', 'binary_sensor.bath']);
  });

  it('takes in an entity that gets its class late, and keeps one that loses it while firing', () => {
    const source = { entity: 'binary_sensor.*', device_class: ['Smoke', 'gas'] };
    watch(source, [entity('binary_sensor.loft', 'unavailable')]);
    set('binary_sensor.loft', 'on', { device_class: 'smoke' });
    expect(firing()).toEqual(['binary_sensor.loft']);
    set('binary_sensor.loft', 'unavailable', {});
    expect(first().source?.isLost).toBe(true);
    set('binary_sensor.loft', 'off', { device_class: 'smoke' });
    expect(firing()).toEqual([]);
  });

  it('fires for an alarm panel only while it is triggered', () => {
    watch('alarm_control_panel.*', [entity('alarm_control_panel.home', 'disarmed')]);
    for (const state of ['arming', 'armed_away', 'pending', 'triggered', 'disarmed']) {
      set('alarm_control_panel.home', state);
      expect(firing(), state).toHaveLength(Number(state === 'triggered'));
    }
  });

  it('does not run for an unrelated change', () => {
    watch({ entity: 'switch.*', when: '{{ x }}' }, [
      entity('switch.a', 'on'),
      entity('sensor.b', '0'),
    ]);
    for (let at = 1; at < 50; at++) set('sensor.b', `${at}`);
    expect(tests).toBe(1);
  });
});

describe('a source that cannot be read', () => {
  it('stays up if it was firing, even once it is gone from a pattern', () => {
    watch('switch.*', [entity('switch.pump', 'on')]);
    const { occurrence } = first();
    set('switch.pump', 'unavailable');
    expect(first()).toMatchObject({ occurrence, source: { isLost: true } });
    monitor.update(hassWith((states = {})));
    expect(firing()).toEqual(['switch.pump']);
    set('switch.pump', 'on');
    expect(first()).toMatchObject({ occurrence, source: { isLost: false } });
  });

  it('is a new occurrence after a long absence', () => {
    watch('switch.pump', [entity('switch.pump', 'on')]);
    const { occurrence } = first();
    set('switch.pump', 'unavailable');
    vi.advanceTimersByTime(60 * MINUTE);
    set('switch.pump', 'on');
    expect(first().occurrence).not.toBe(occurrence);
  });

  it('stays up when its template fails', () => {
    watch({ entity: 'switch.a', when: '{{ x }}' }, [entity('switch.a', 'on')]);
    isTrue = undefined;
    set('switch.a', 'off');
    expect(firing()).toEqual(['switch.a']);
  });
});

describe('supersedes', () => {
  const link = (id: string, supersedes?: string, more = {}) => ({
    id,
    entity: `switch.${id}`,
    supersedes,
    ...more,
  });
  const switches = (...values: string[]) =>
    values.map((state, at) => entity(`switch.${'abc'[at]}`, state));

  it('reaches through a link that is not firing, and lets go when it clears', () => {
    watch([link('a', 'b'), link('b', 'switch.c'), link('c')], switches('on', 'off', 'on'));
    expect(firing()).toEqual(['switch.a']);
    set('switch.a', 'off');
    expect(firing()).toEqual(['switch.c']);
  });

  it('hides neither of two that name each other', () => {
    watch([link('a', 'b'), link('b', 'a')], switches('on', 'on'));
    expect(firing()).toHaveLength(2);
  });

  it('does not hide an alert behind one that is below the minimum', () => {
    watch([link('a', 'b', { priority: 'low' }), link('b')], switches('on', 'on'), 'high');
    expect(firing()).toEqual(['switch.b']);
  });
});

describe('Alert2', () => {
  const alert2 = (name: string, state: string, more: Dict = {}) =>
    entity(`alert2.home_${name}`, state, {
      domain: 'home',
      name,
      priority: 'low',
      is_acked: false,
      ...more,
    });
  const FIRED = '2026-01-01T10:00:00+09:00';

  it('gives its priority, and a chain through an alert that no source lists', () => {
    const over = (name: string) => ({ supersedes: [{ domain: 'home', name }] });
    watch(
      ['alert2.home_a', 'alert2.home_c'],
      [
        alert2('a', 'on', { priority: 'medium', ...over('b') }),
        alert2('b', 'off', over('c')),
        alert2('c', 'on'),
      ],
    );
    expect(monitor.alerts).toMatchObject([{ condition: 'yellow_alert' }]);
  });

  it.each([
    ['on', { is_acked: true }, false],
    ['off', { last_fired_time: FIRED }, false],
    ['off', { ack_required: true, last_fired_time: FIRED }, true],
    ['off', { ack_required: true, last_fired_time: null }, false],
    [FIRED, { last_fired_time: FIRED }, true],
    [FIRED, { last_fired_time: FIRED, is_acked: true }, false],
    ['has never fired', {}, false],
    ['on', { notification_control: 'disabled' }, false],
  ])('in state %s with %j shows: %s', (state, attributes, shows) => {
    watch('alert2.*', [alert2('a', state, attributes)]);
    expect(firing()).toHaveLength(Number(shows));
  });

  it.each([
    ['alert2.*', ['error']],
    ['alert2.alert2_*', ['error', 'warning', 'global_exception']],
    ['alert2.alert2_warning', ['warning']],
  ])('of its own alerts, gives %s %j', (source, names) => {
    const own = ['error', 'warning', 'global_exception'].map((name) =>
      entity(`alert2.alert2_${name}`, FIRED, { last_fired_time: FIRED }),
    );
    watch(source, own);
    expect(firing()).toEqual(names.map((name) => `alert2.alert2_${name}`));
    monitor.configure(validate(sourcesField, 'alert2.alert2_*'));
  });

  it('comes back when its snooze ends', async () => {
    const notification_control = new Date(Date.now() + 5 * MINUTE).toISOString();
    watch('alert2.*', [alert2('a', 'on', { notification_control })]);
    expect(firing()).toEqual([]);
    await vi.advanceTimersByTimeAsync(5 * MINUTE);
    expect(firing()).toHaveLength(1);
  });
});

describe('a silence on this device', () => {
  it('ends with the snooze, or when the alert recurs', async () => {
    watch('switch.a', [entity('switch.a', 'on')]);
    silenceOnDevice(first(), Date.now() + MINUTE);
    await vi.advanceTimersByTimeAsync(MINUTE - 1);
    expect(firing()).toEqual([]);
    await vi.advanceTimersByTimeAsync(1);
    silenceOnDevice(first());
    await vi.advanceTimersByTimeAsync(60 * MINUTE);
    expect(firing()).toEqual([]);
    set('switch.a', 'on');
    expect(firing()).toHaveLength(1);
  });
});
