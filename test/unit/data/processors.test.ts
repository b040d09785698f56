import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { unknownKeys, validate } from '../../../src/config/validate.js';
import { dataSourcesSchema } from '../../../src/data/index.js';
import { Pipeline, unitOf } from '../../../src/data/pipeline.js';
import { Window } from '../../../src/data/statistics.js';

const source = (processing: object) =>
  validate(dataSourcesSchema, { s: { entity: 'sensor.a', processing } }).s!;

/** The result of step `out` after each value, with a second between values. */
function feed(processing: object, values: unknown[]): unknown[] {
  const pipeline = new Pipeline(source(processing));
  return values.map((value, at) => {
    pipeline.run(value, at * 1000, [], true, false);
    pipeline.run(value, at * 1000, [], false, true);
    return pipeline.results.out;
  });
}

const lasted = (seconds: number) => ({
  duration_ms: seconds * 1000,
  duration_human: `${seconds}s`,
});

describe('a step', () => {
  it.each<[object, unknown[], unknown[]]>([
    [{ type: 'convert_unit', from: 'c', to: 'f' }, [100, -40], [212, -40]],
    [{ type: 'convert_unit', from: 'f', to: 'k' }, [32], [273.15]],
    [{ type: 'convert_unit', from: 'kWh', to: 'mj' }, [1], [3.6]],
    [{ type: 'convert_unit', from: 'kmh', to: 'ms' }, [36], [10]],
    [{ type: 'convert_unit', from: 'mW', to: 'W' }, [500], [0.5]],
    [{ type: 'convert_unit', from: 'mw', to: 'W' }, [2], [2e6]],
    [{ type: 'convert_unit', from: 'mWh', to: 'Wh' }, [500], [0.5]],
    [{ type: 'convert_unit', from: 'ms', to: 's' }, [500], [0.5]],
    [{ type: 'convert_unit', from: 'mi', to: 'ft' }, [1], [5280]],
    [{ type: 'convert_unit', from: 'lb', to: 'oz' }, [1], [16]],
    [{ type: 'convert_unit', from: 'brightness', to: 'percent' }, [51], [20]],
    [{ type: 'scale', input_range: [0, 10], output_range: [100, 0] }, [2, 20], [80, -100]],
    [
      { type: 'scale', input_range: [0, 10], output_range: [0, 100], curve: 'exponential' },
      [5, 20],
      [25, 100],
    ],
    [
      { type: 'scale', input_range: [0, 10], output_range: [0, 100], curve: 'sigmoid' },
      [0, 5, 10],
      [0, 50, 100],
    ],
    [
      { type: 'scale', input_range: [0, 1], output_range: [0, 1], curve: 'logarithmic' },
      [0, 1],
      [0, 1],
    ],
    [{ type: 'smooth', alpha: 0.5 }, [0, 8, undefined, 8], [0, 4, undefined, 6]],
    [{ type: 'smooth', method: 'moving_avg', window: 2 }, [2, 4, 8], [2, 3, 6]],
    [{ type: 'smooth', method: 'gaussian', window: 2 }, [0, 1], [0, expect.closeTo(0.622, 2)]],
    [
      { type: 'expression', expression: "value > 1 ? 'hot' : 'cold'" },
      [2, 0, undefined],
      ['hot', 'cold', undefined],
    ],
    [
      { type: 'expression', expression: 'const x = 1 / value; return x;' },
      [2, 0],
      [0.5, undefined],
    ],
    [{ type: 'rate', unit: 'per_minute' }, [1, 3, 2], [0, 120, -60]],
    [{ type: 'rate', period: '10s', smoothing: true }, [0, 1, 3], [0, 10, 13]],
    [
      { type: 'trend', samples: 2, threshold: 1 },
      [0, 2, 3, 0],
      ['stable', 'increasing', 'stable', 'decreasing'],
    ],
    [
      { type: 'duration', condition: "== 'on'" },
      ['off', 'on', 'on', 'off'],
      [0, 0, 1, 0].map(lasted),
    ],
    [
      { type: 'duration', condition: '> 5', reset_on: '< 2' },
      [6, 3, 3, 6, 7, 1],
      [0, 1, 1, 1, 2, 0].map(lasted),
    ],
    [{ type: 'threshold', threshold: 25, hysteresis: 2 }, [24, 26, 27, 24, 23], [0, 0, 1, 1, 0]],
    [{ type: 'threshold', threshold: 0, above: 'hot', below: false }, [1, 0], ['hot', false]],
    [{ type: 'threshold', above: 1, below: 3 }, [1, 2, 3], [0, 1, 0]],
    [{ type: 'clamp', min: 0 }, [-1, 1, 'text'], [0, 1, undefined]],
    [{ type: 'round', precision: 2 }, [1.005], [1.01]],
    [{ type: 'round', precision: 1, method: 'floor' }, [0.3, 0.39], [0.3, 0.3]],
    [{ type: 'delta' }, [0.3, 0.1], [0, -0.2]],
    [{ type: 'delta', absolute: true }, [3, 1], [0, 2]],
    [
      { type: 'statistics', window: 2, stats: ['avg'] },
      [1, 3, 7],
      [{ mean: 1 }, { mean: 2 }, { mean: 5 }],
    ],
    [
      { type: 'statistics', window: '1s', stats: 'max' },
      [9, 1, 2],
      [{ max: 9 }, { max: 9 }, { max: 2 }],
    ],
  ])('%j turns %j into %j', (out, values, expected) =>
    expect(feed({ out }, values)).toEqual(expected),
  );

  it('gives every statistic', () => {
    expect(feed({ out: { type: 'statistics' } }, [2, 4, 4, 4, 5, 5, 7, 9]).pop()).toEqual({
      min: 2,
      max: 9,
      mean: 5,
      median: 4.5,
      std_dev: 2,
      q1: 4,
      q3: 5.5,
      range: 7,
      count: 8,
    });
  });

  it('reads others, in whatever order they are written', () => {
    const steps = {
      out: {
        type: 'expression',
        sources: ['peak.max', 'f'],
        expression: 'sources[0] - sources[1]',
      },
      peak: { type: 'statistics', from: 'f' },
      f: { type: 'convert_unit', from: 'c', to: 'f' },
    };
    expect(feed(steps, [100, 0])).toEqual([0, 180]);
  });

  it('has the unit of its own result', () => {
    const config = source({
      kw: { type: 'convert_unit', from: 'w', to: 'kw' },
      ramp: { type: 'rate', from: 'kw', unit: 'per_hour' },
      day: { type: 'statistics' },
      share: { type: 'scale', input_range: [0, 1], output_range: [0, 9] },
    });
    const units = ['kw', 'ramp', 'day.max', 'day.count', 'share'].map((name) =>
      unitOf(config, name, 'W'),
    );
    expect(units).toEqual(['kW', 'kW/h', 'W', '', '']);
  });
});

describe('a window of statistics', () => {
  it('stays small and keeps its extremes, mean and count, however values arrive', () => {
    const gaps = fc.array(fc.nat(100_000), { minLength: 1, maxLength: 9 });
    fc.assert(
      fc.property(gaps, (pattern) => {
        const window = new Window(Infinity, Infinity);
        for (let at = 0, time = 0; at < 10_000; at++) {
          window.add(at % 100, (time += pattern[at % pattern.length]!));
          if (window.buckets.length > 2000) throw new Error('The window grew');
        }
        expect(window.summary()).toMatchObject({ min: 0, max: 99, mean: 49.5, count: 10_000 });
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  it('forgets an old extreme once it is merged with others too', () => {
    const window = new Window(10_000, Infinity);
    for (let time = 0; time < 10_300; time++) window.add(time === 100 ? 1000 : 1, time);
    expect(window.summary()?.max).toBe(1);
  });
});

describe('data_sources', () => {
  it('takes the spelling with entity_id and a list of processors', () => {
    const step = { type: 'unit_conversion', from_unit: 'fahrenheit', to_unit: 'celsius' };
    const written = {
      s: { entity_id: 'sensor.a', update_interval: 5, processors: [{ key: 'out', ...step }] },
    };
    const valid = validate(dataSourcesSchema, written);
    expect(valid.s).toMatchObject({ entity: 'sensor.a', update_interval: 5000 });
    expect(validate(dataSourcesSchema, valid)).toEqual(valid);
    expect(unknownKeys(dataSourcesSchema, written)).toEqual([]);
    expect(feed(valid.s!.processing!, [212])).toEqual([100]);
  });

  it.each<[object, RegExp]>([
    [{ a: { type: 'smoth' } }, /processing\.a\.type.*Did you mean "smooth"/],
    [
      { a: { type: 'round', from: 'smoth' }, smooth: { type: 'smooth' } },
      /data_sources\.s\.processing\.a: No step is named "smoth".*"smooth"/,
    ],
    [{ a: { type: 'round', from: 'b' }, b: { type: 'round', from: 'a' } }, /a → b → a/],
    [{ a: { type: 'convert_unit', from: 'c', to: 'kg' } }, /c cannot be converted to kg/],
    [{ a: { type: 'convert_unit', from: 'c', to: 'x' } }, /"x" is not a unit/],
    [{ a: { type: 'scale', input_range: [1, 1], output_range: [0, 1] } }, /two ends/],
    [{ a: { type: 'statistics', window: 'soon' } }, /"soon" is not a time/],
    [{ a: { type: 'statistics', window: '-1h' } }, /"-1h" is not a time/],
    [{ a: { type: 'expression', expression: 'value +' } }, /processing\.a: Unexpected/],
    [{ a: { type: 'threshold' } }, /threshold is missing/],
    [{ a: { type: 'round', method: 'gaussian' } }, /round, floor or ceil/],
    [{ a: '{{ step }}' }, /Templates do not run here/],
    [{ a: { type: 'clamp', min: '{{ 1 }}' } }, /Templates do not run here/],
    [{ v: { type: 'round' } }, /names the value itself/],
  ])('refuses %j', (processing, message) => expect(() => source(processing)).toThrow(message));
});
