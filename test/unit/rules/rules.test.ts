import { afterEach, describe, expect, it, vi } from 'vitest';
import { validate } from '../../../src/config/validate.js';
import { Reads } from '../../../src/hass/reads.js';
import { conditionHolds } from '../../../src/rules/conditions.js';
import { condition, rulesField } from '../../../src/rules/fields.js';
import { parseRules } from '../../../src/rules/parse.js';
import { selects, toSelector } from '../../../src/rules/targets.js';

const states = Object.fromEntries(
  [
    ['light.a', 'on', { mode: 'eco', muted: true, level: 0 }],
    ['light.b', 'off'],
    ['sensor.t', '21'],
    ['sensor.down', 'unavailable'],
    ['number.limit', '20'],
    ['input_datetime.wake', '05:00:00'],
    ['sun.sun', 'below_horizon', { elevation: -8 }],
  ].map(([entity_id, state, attributes = {}]) => [
    entity_id,
    { entity_id, state, attributes, last_changed: '2026-12-31T20:20:00Z' },
  ]),
);
const hass = { states, user: { id: 'u1', name: 'Crew' }, config: { time_zone: 'Asia/Tokyo' } };
const holds = (written) =>
  conditionHolds(validate(condition, written), {
    reads: new Reads(hass),
    scope: { config: { entity: 'light.a' } },
  });

const ON = { entity: 'light.a', state: 'on' };
const OFF = { entity: 'light.b', state: 'on' };

afterEach(() => vi.useRealTimers());

describe('a condition, on a Friday at 05:30 in the home', () => {
  it.each([
    [ON, true],
    [{ state: true }, true],
    [{ entity: 'light.b', state: ['on', 'idle'] }, false],
    [{ entity: 'light.b', state_not: 'on' }, true],
    [{ entity: 'light.gone', state: 'unavailable' }, true],
    [{ attribute: 'mode', state: 'eco' }, true],
    [{ attribute: 'muted', state: true }, true],
    [{ attribute: { key: 'level', value: 0 } }, true],
    [{ attribute: 'level', below: 1 }, true],
    [{ attribute: 'missing', below: 1 }, false],
    [{ entity: 'sensor.t', above: 21 }, false],
    [{ entity: 'sensor.t', above: '20', below: 22 }, true],
    [{ entity: 'sensor.down', below: 22 }, false],
    [{ entity: 'sensor.down', state_available: false }, true],
    [{ condition: 'numeric_state', entity_id: 'sensor.t', above: 'number.limit' }, true],
    [{ condition: 'state', entity_id: ['light.a', 'light.b'], state: 'on' }, false],
    [{ condition: 'state', entity_id: ['light.a', 'light.b'], state: 'on', match: 'any' }, true],
    [{ ...ON, for: { minutes: 10 } }, true],
    [{ ...ON, for: '00:10:01' }, false],
    [{ condition: 'time', after: '22:00', before: '06:00' }, true],
    [{ after: 1320, before: 300 }, false],
    [{ after: 'input_datetime.wake', weekday: 'Friday' }, true],
    [{ time: { weekday: ['thu'] } }, false],
    [{ sun: 'below_horizon' }, true],
    [{ condition: 'user', users: ['u1'] }, true],
    [{ user: 'Captain' }, false],
    [{ alert_mode: 'green' }, true],
    [{ alert_mode: ['red_alert'] }, false],
    ['[[[ return entity.state === "on" ]]]', true],
    [{ condition: '{{ states("sensor.t") | int > 30 }}' }, false],
    [{ condition: 'template', value_template: '{{ is_state(entity, "on") }}' }, true],
    [{ template: 'states("sensor.t") == "21"' }, true],
    [
      {
        all: [
          { entity: 'light.b', state_available: true },
          { condition: '[[[ entity.state == "off" ]]]' },
        ],
      },
      true,
    ],
    [{ any: [OFF, { not: OFF }] }, true],
    [{ condition: 'or', conditions: [{ condition: 'and', conditions: [ON, OFF] }, ON] }, true],
    [{ condition: 'not', conditions: [OFF, ON] }, false],
    [{ entity: 'sensor.t', equals: '21.0' }, true],
    [{ entity: 'light.a', not_equals: true }, false],
    [{ entity: 'light.gone', not_equals: 'on' }, false],
    [{ entity: 'light.b', in: ['on', 'off'] }, true],
    [{ entity: 'light.b', not_in: ['on', 'off'] }, false],
    [{ entity: 'sensor.t', regex: '^2\\d{1}$' }, true],
    [{ entity_attr: 'light.a', attribute: 'mode', equals: 'eco' }, true],
    [{ entity_attr: 'light.a', attribute: 'level', equals: 0 }, true],
    [{ entity_attr: 'light.a', attribute: 'level' }, false],
    [{ entity_attr: 'light.a', attribute: 'muted' }, true],
    [{ time_between: '22:00-05:30' }, true],
    [{ time_between: '22:00-05:29' }, false],
    [{ time_between: '00:00-23:59' }, true],
    [{ weekday_in: ['Fri'] }, true],
    [{ weekday_in: ['thu'] }, false],
    [{ sun_elevation: { below: -6 } }, true],
    [{ sun_elevation: { above: -6 } }, false],
    [{ js: 'return states["sensor.t"].state // any text' }, true],
    [{ javascript: '[[[ return 0 ]]]' }, false],
    [{ jinja2: '{{ 1 < 2 }}' }, true],
    [
      { map_range_cond: { entity: 'sensor.t', input: [0, 42], output: [0, 100], equals: 50 } },
      true,
    ],
    [
      { map_range_cond: { entity: 'sensor.down', input: [0, 1], output: [0, 1], not_equals: 5 } },
      false,
    ],
    [{ random_chance: 0 }, false],
    [{ random_chance: 1 }, true],
    [{ any: [{ flag: {} }, ON] }, true],
  ])('%j is %s', (written, expected) => {
    vi.useFakeTimers({ now: Date.parse('2026-12-31T20:30:00Z') });
    expect(holds(written)).toBe(expected);
  });

  it.each([
    { entity: 'light.a', stat: 'on' },
    { not: '[[[ return broken() ]]]' },
    { after: 'dusk' },
    { time_between: 'dusk-dawn' },
    { ...ON, nearly: 5 },
    { not: { ...OFF, nearly: 5 } },
    { not: { any: [{ perf_metric: {} }, OFF] } },
    { time: { around: '10:00' } },
    { sun_elevation: { over: 5 } },
  ])('%j cannot be judged, so it is neither true nor false', (written) =>
    expect(() => holds(written)).toThrow(/no test|not defined|time of day/),
  );
});

it('says when a state has lasted, at that very time', () => {
  vi.useFakeTimers({ now: Date.parse('2026-12-31T20:30:00Z') });
  vi.stubGlobal('document', new EventTarget());
  const reads = new Reads(hass);
  const lasting = validate(condition, { ...ON, for: '00:12:07' });
  const judge = () => conditionHolds(lasting, { reads, scope: { config: {} } });
  expect(judge()).toBe(false);
  const woken = vi.fn();
  for (const source of reads.sources.keys()) source.subscribe(woken);
  vi.advanceTimersByTime(126_999);
  expect([woken.mock.calls.length, reads.isStale(hass)]).toEqual([0, false]);
  vi.advanceTimersByTime(1);
  expect([woken.mock.calls.length, reads.isStale(hass), judge()]).toEqual([1, true, true]);
  expect(vi.getTimerCount()).toBe(0);
  vi.unstubAllGlobals();
});

describe('targets', () => {
  const card = { id: 'deck-1', kind: 'button', tags: ['nav'] };
  it.each([
    ['*', true],
    ['deck-1', true],
    ['#deck-2', false],
    ['.nav', true],
    ['tag:nav:', true],
    ['type:slider', false],
    ['pattern:^deck', true],
    [{ types: ['custom:lcards-button'] }, true],
    [{ ids: ['x'], tags: ['y'] }, false],
  ])('%j is %s', (target, expected) => expect(selects(toSelector(target), card)).toBe(expected));

  it('leave out what is excluded', () =>
    expect(selects(toSelector('all', ['deck-1']), card)).toBe(false));
});

it('reads the three forms of a rule alike', () => {
  const style = { border: { width: 3 } };
  const [first, ...others] = [
    { conditions: [ON], targets: [{ tags: ['nav'] }], patches: { style } },
    { conditions: ON, targets: { tags: 'nav' }, style },
    { when: ON, apply: { overlays: { 'tag:nav': { style } } } },
  ].map((rule) => parseRules(validate(rulesField, rule)));
  expect(first[0].effects).toMatchObject([{ selectors: [{ tags: ['nav'] }], patch: { style } }]);
  for (const other of others) expect(other).toEqual(first);
});
