import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  groupPoints,
  groupStatistics,
  meterTotals,
  type GroupFunc,
} from '../../../src/history/buckets.js';
import {
  addSpan,
  DAY,
  edgesOf,
  HOUR,
  MONTH,
  parseSpan,
  WEEK,
  YEAR,
} from '../../../src/history/calendar.js';
import { addStatistics } from '../../../src/history/load-trace.js';
import { periodsOf } from '../../../src/history/periods.js';
import { thin } from '../../../src/history/thin.js';
import { Trace, type Points } from '../../../src/history/trace.js';

const SEEDED = { seed: 19, numRuns: 200 };
const berlin = { zone: 'Europe/Berlin', firstWeekday: 1 };
const at = Date.parse;
const iso = (time: number): string => new Date(time).toISOString().slice(0, 16);

function pointsOf(states: Record<number, unknown>): Points {
  const trace = new Trace();
  for (const [time, state] of Object.entries(states)) trace.add(Number(time), state);
  return trace.points;
}

describe('the calendar', () => {
  it('reads spans', () => {
    const spans = [
      '90min',
      '1.5h',
      '-1d',
      '2 weeks',
      '1mo',
      '1 year',
      '5m',
      '24',
      'hours',
      '3 moons',
    ];
    expect(spans.map(parseSpan)).toEqual([
      1.5 * HOUR,
      1.5 * HOUR,
      -DAY,
      2 * WEEK,
      MONTH,
      YEAR,
      300_000,
      NaN,
      NaN,
      NaN,
    ]);
  });

  it('has days of 23 and 25 hours', () => {
    const hoursOf = (zone: string, day: string): number[] => {
      const edges = edgesOf(
        { ...berlin, zone },
        at(`${day}T12:00Z`) - DAY,
        at(`${day}T12:00Z`) + DAY,
        DAY,
      );
      return edges.slice(1).map((edge, index) => (edge - edges[index]!) / HOUR);
    };
    expect(hoursOf('Europe/Berlin', '2026-03-29')).toEqual([24, 23, 24]);
    expect(hoursOf('Europe/Berlin', '2026-10-25')).toEqual([24, 25, 24]);
    // Chile skips midnight itself.
    expect(hoursOf('America/Santiago', '2026-09-06')).toEqual([24, 23, 24]);
  });

  it('starts weeks, months and hours where the people of a zone do', () => {
    const time = at('2026-02-11T10:10Z');
    const edges = (step: number, calendar = berlin) =>
      edgesOf(calendar, time, time + 1, step).map(iso);
    expect(edges(WEEK)).toEqual(['2026-02-08T23:00', '2026-02-15T23:00']);
    expect(edges(WEEK, { ...berlin, firstWeekday: 0 })[0]).toBe('2026-02-07T23:00');
    expect(edges(MONTH)).toEqual(['2026-01-31T23:00', '2026-02-28T23:00']);
    expect(edges(YEAR)).toEqual(['2025-12-31T23:00', '2026-12-31T23:00']);
    expect(edges(HOUR, { ...berlin, zone: 'Asia/Kolkata' })[0]).toBe('2026-02-11T09:30');
    expect(iso(addSpan(berlin, at('2026-03-29T22:00Z'), -DAY))).toBe('2026-03-28T23:00');
  });

  it('covers any window with rising edges', () => {
    const zones = fc.constantFrom(
      'Europe/Berlin',
      'America/Santiago',
      'Australia/Lord_Howe',
      'UTC',
    );
    const steps = fc.constantFrom(HOUR / 4, HOUR, 2 * HOUR, 7 * HOUR, DAY, WEEK, MONTH);
    fc.assert(
      fc.property(zones, steps, fc.nat(365 * 24), fc.nat(20), (zone, step, hours, count) => {
        const start = at('2026-01-01T00:07Z') + hours * HOUR;
        const edges = edgesOf({ zone, firstWeekday: 1 }, start, start + count * step, step);
        expect(edges[0]! <= start && start < edges[1]!).toBe(true);
        expect(edges.at(-1)).toBeGreaterThanOrEqual(start + count * step);
        expect(edges.every((edge, index) => !index || edge > edges[index - 1]!)).toBe(true);
      }),
      SEEDED,
    );
  });
});

describe('a trace', () => {
  it('keeps numbers, switches and gaps, and drops repeats', () => {
    const points = pointsOf({
      1: '2.5',
      2: 2.5,
      3: 'unavailable',
      4: 'on',
      5: '',
      6: 'Infinity',
      7: 'off',
    });
    expect([...(points.values as Float64Array)]).toEqual([2.5, NaN, 1, NaN, NaN, 0]);
  });

  it('keeps the value that holds when it drops the older ones', () => {
    const trace = new Trace();
    for (let time = 0; time < 1000; time++) trace.add(time, time % 2 ? 'on' : 'off');
    trace.dropBefore(997.5);
    expect(periodsOf(trace.points, 997.5, 1000).map(({ state }) => state)).toEqual([
      'on',
      'off',
      'on',
    ]);
    expect(trace.length).toBe(3);
  });

  it('has a gap for hours without statistics, and none where the states take over', () => {
    const hour = (n: number) => ({ start: n * HOUR, end: (n + 1) * HOUR, mean: n });
    const trace = new Trace();
    addStatistics(trace, [hour(0), hour(3), hour(4)], 4.25 * HOUR);
    expect([...(trace.points.values as Float64Array)]).toEqual([0, NaN, 3]);
  });

  it('joins a short period to the one before', () => {
    const points = pointsOf({ 0: 'on', 10: 'off', 11: 'on', 20: 'off' });
    expect(periodsOf(points, 5, 30, 2)).toEqual([
      { state: 'on', start: 5, end: 20 },
      { state: 'off', start: 20, end: 30 },
    ]);
  });
});

describe('thinning', () => {
  it('runs a value on until a gap begins, and until the end', () => {
    const points = pointsOf({ 0: 1, 40: 'unavailable', 60: 2 });
    expect(thin(points, 10, 100, 1)).toEqual({
      times: [10, 40, 40, 60, 100],
      values: [1, 1, NaN, 2, 2],
    });
  });

  it('keeps the extremes and a gap of every pixel, in a few points', () => {
    const value = fc.oneof(
      { weight: 9, arbitrary: fc.integer({ min: -99, max: 99 }) },
      { weight: 1, arbitrary: fc.constant(NaN) },
    );
    fc.assert(
      fc.property(
        fc.array(value, { minLength: 1, maxLength: 300, size: 'max' }),
        fc.integer({ min: 1, max: 60 }),
        (values, pixel) => {
          const times = values.map((_, index) => index + 0.5);
          const kept = thin({ times, values }, 0, values.length, pixel);
          expect(kept.times).toEqual([...kept.times].sort((a, b) => a - b));
          for (let from = 0; from < values.length; from += pixel) {
            const all = values.slice(from, from + pixel);
            const numbers = all.filter((each) => !Number.isNaN(each));
            const shown = kept.values.filter(
              (_, index) => kept.times[index]! > from && kept.times[index]! < from + pixel,
            );
            expect(shown.length).toBeLessThanOrEqual(8);
            if (numbers.length)
              expect(shown).toEqual(
                expect.arrayContaining([Math.min(...numbers), Math.max(...numbers)]),
              );
            expect(shown.includes(NaN)).toBe(all.includes(NaN));
          }
        },
      ),
      { ...SEEDED, numRuns: 60 },
    );
  });
});

describe('periods', () => {
  const points = pointsOf({ 0: 10, 16: 20, 18: 12, 30: 'unavailable', 45: 30 });
  const edges = [10, 20, 30, 40, 50, 60];
  const values = (func: GroupFunc, fill?: 'zero' | 'null') =>
    groupPoints(points, edges, 49, func, fill).map(({ value }) => value);

  it.each<[GroupFunc, number[]]>([
    ['avg', [12.4, 12, NaN, 30, NaN]],
    ['min', [10, 12, NaN, 30, NaN]],
    ['max', [20, 12, NaN, 30, NaN]],
    ['median', [12, 12, NaN, 30, NaN]],
    ['sum', [32, 0, NaN, 30, NaN]],
    ['first', [20, 12, NaN, 30, NaN]],
    ['last', [12, 12, NaN, 30, NaN]],
    ['delta', [-8, 0, NaN, 0, NaN]],
    ['diff', [2, 0, NaN, 18, NaN]],
  ])('give the %s, and nothing for a gap or the future', (func, expected) => {
    expect(values(func)).toEqual(expected);
  });

  it('are filled only where the sensor was there', () => {
    expect(values('max', 'zero')).toEqual([20, 0, NaN, 30, NaN]);
    expect(values('max', 'null')).toEqual([20, NaN, NaN, 30, NaN]);
  });

  it('give candles and boxes', () => {
    expect(groupPoints(points, edges, 49, 'ohlc')[0]).toMatchObject({
      low: 10,
      high: 20,
      body: [10, 12],
    });
    expect(groupPoints(points, edges, 49, 'box')[0]).toMatchObject({ value: 12, body: [11, 16] });
  });

  it('join statistics', () => {
    const rows = [1, 5, 3].map((n, index) => ({
      start: index,
      end: index + 1,
      mean: n,
      max: n + 1,
      change: n,
      state: n,
    }));
    const joined = (['mean', 'max', 'change', 'state'] as const).map(
      (type) => groupStatistics(rows, [0, 3], type)[0]!.value,
    );
    expect(joined).toEqual([3, 6, 9, 3]);
  });

  it("count a meter's use through a gap, a correction and a reset", () => {
    const rows = [{ start: 0, end: 5, change: 7, state: 100 }];
    const readings = pointsOf({ 4: 100, 6: 104, 7: 'unavailable', 12: 110, 13: 109, 14: 2, 15: 5 });
    const totals = (canReset: boolean) =>
      meterTotals(rows, readings, [0, 10, 20, 30, 40], 25, canReset).map(({ value }) => value);
    expect(totals(true)).toEqual([11, 10, 0, NaN]);
    expect(totals(false)[1]).toBe(-99);
  });
});
