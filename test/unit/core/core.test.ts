import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseDuration } from '../../../src/core/duration.js';
import { errorMessage } from '../../../src/core/log.js';
import { memoize } from '../../../src/core/memo.js';
import { getPath, withPath } from '../../../src/core/objects.js';
import { reuseUnchanged } from '../../../src/core/reuse-unchanged.js';
import { Signal } from '../../../src/core/signal.js';
import { fromWallClock, wallClock, zoneOffset } from '../../../src/core/time-zone.js';
import { diffStates } from '../../../src/hass/state-diff.js';

const seeded = { seed: 1701, numRuns: 300 };
const json = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.parse(JSON.stringify(value)));

describe('reuseUnchanged', () => {
  it('gives the new value, and the old object where they are equal', () => {
    fc.assert(
      fc.property(json, json, (earlier, next) => {
        expect(reuseUnchanged(earlier, next)).toEqual(next);
        expect(reuseUnchanged(earlier, structuredClone(earlier))).toBe(earlier);
      }),
      seeded,
    );
  });

  it('keeps the parts that did not change', () => {
    const earlier = { a: { x: 1 }, b: { y: 1 } };
    expect(reuseUnchanged(earlier, { a: { x: 1 }, b: { y: 2 } }).a).toBe(earlier.a);
  });
});

describe('paths', () => {
  it('never reach or change a prototype', () => {
    expect(getPath({}, ['constructor'])).toBeUndefined();
    expect(withPath({}, ['__proto__', 'x'], 1)).toEqual({});
  });
});

describe('durations', () => {
  it.each([
    [90, 90_000],
    ['10m', 600_000],
    ['2 hours', 7_200_000],
    ['250ms', 250],
    ['00:10:30', 630_000],
    ['1:30', 5_400_000],
    [{ minutes: 1, milliseconds: 5 }, 60_005],
    ['soon', NaN],
    [{ weeks: 1 }, NaN],
  ])('reads %j', (written, expected) => expect(parseDuration(written)).toBe(expected));
});

describe('time zones', () => {
  it('know offsets on both sides of midnight and of a clock change', () => {
    const hours = (zone, time) => zoneOffset(zone, Date.parse(time)) / 3_600_000;
    expect(hours('Asia/Tokyo', '2026-12-31T20:00Z')).toBe(9);
    expect(hours('Asia/Kathmandu', '2026-06-01T00:00Z')).toBe(5.75);
    expect(hours('America/New_York', '2026-03-08T06:59Z')).toBe(-5);
    expect(hours('America/New_York', '2026-03-08T07:00Z')).toBe(-4);
    expect(hours('America/New_York', '2026-01-01T01:00Z')).toBe(-5);
  });

  it('go from a moment to the wall clock and back', () => {
    const zones = fc.constantFrom('Europe/Berlin', 'Pacific/Kiritimati', 'America/Los_Angeles');
    fc.assert(
      fc.property(zones, fc.integer({ min: 1e9, max: 2e9 }), (zone, seconds) => {
        const wall = +wallClock(zone, seconds * 1000);
        expect(+wallClock(zone, fromWallClock(zone, wall))).toBe(wall);
      }),
      seeded,
    );
  });
});

it('starts a signal for its first listener and stops it after its last', () => {
  const log = [];
  const signal = new Signal(0, () => (log.push('start'), () => log.push('stop')));
  const [one, two] = [signal.subscribe(() => log.push('one')), signal.subscribe(() => {})];
  signal.set(1);
  signal.set(1);
  one();
  one();
  expect(log).toEqual(['start', 'one']);
  two();
  expect(log).toEqual(['start', 'one', 'stop']);
});

it('keeps a cache within its limit', () => {
  let computed = 0;
  const cached = memoize((key) => (computed++, key), 2);
  [1, 2, 1, 3, 1].forEach((key) => cached(key));
  expect(computed).toBe(4);
});

it('finds exactly the entities that changed, came or went', () => {
  const shared = [{}, {}];
  const states = fc.dictionary(
    fc.constantFrom('a.a', 'a.b', 'b.a', 'b.b'),
    fc.constantFrom(...shared),
  );
  fc.assert(
    fc.property(states, states, (from, to) => {
      const ids = [...new Set([...Object.keys(from), ...Object.keys(to)])];
      const { changed, membershipChanged } = diffStates(from, to);
      expect([...changed].sort()).toEqual(ids.filter((id) => from[id] !== to[id]).sort());
      expect(membershipChanged).toBe(ids.some((id) => !from[id] || !to[id]));
    }),
    seeded,
  );
});

it.each([
  [new Error('Broken'), 'Broken'],
  [{ code: 'not_found', message: 'No such thing' }, 'No such thing'],
  [{ type: 'result', error: { code: 3, message: 'Connection lost' } }, 'Connection lost'],
  [3, 'Connection lost'],
  ['Just text', 'Just text'],
  [null, 'null'],
])('words the failure %j', (error, text) => expect(errorMessage(error)).toBe(text));
