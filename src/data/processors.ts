import { compileCode } from '../core/compile.js';
import { parseDuration } from '../core/duration.js';
import { clamp, own } from '../core/objects.js';
import { t } from '../i18n/index.js';
import type { ProcessorConfig } from './config.js';
import { Window } from './statistics.js';
import { convert, findUnits, tidy, unitNames } from './units.js';

export interface Moment {
  time: number;
  /** False when the input is the one already seen, and only time or another entity has moved. */
  fresh: boolean;
  /** False while history is replayed and nothing will look at the result. */
  wanted: boolean;
  sources: unknown[];
  /** `history`, `metadata`, `states` and `hass`, for expressions. */
  context: unknown[];
}

export type Processor = (input: unknown, moment: Moment) => unknown;

const fail = (message: string): never => {
  throw new Error(message);
};

/** For a step that takes each number once, and has no result while the input is not one. */
function numeric(step: (value: number, time: number) => unknown): Processor {
  let result: unknown;
  return (input, { time, fresh }) => {
    if (typeof input !== 'number') return undefined;
    if (fresh) result = step(input, time);
    return typeof result === 'number' ? tidy(result) : result;
  };
}

/** For a step that looks at the last `size` numbers and their times. */
function recent(size: number, step: (values: number[], times: number[]) => unknown): Processor {
  const values: number[] = [];
  const times: number[] = [];
  return numeric((value, time) => {
    if (values.push(value) > size) values.shift();
    if (times.push(time) > size) times.shift();
    return step(values, times);
  });
}

const sum = (values: number[], term: (value: number, at: number) => number): number =>
  values.reduce((total, value, at) => total + term(value, at), 0);

const milliseconds = (text: string): number =>
  parseDuration(text) || fail(`"${text}" is not a time such as 30s, 15m, 24h or 7d.`);

/** The config's author wrote the code; data never does. */
const compile = (code: string): ((...values: unknown[]) => unknown) =>
  compileCode(
    code,
    (body) =>
      new Function('value,sources,history,metadata,states,hass', `'use strict';${body}`) as never,
  );

const compileTest = (test: string): ReturnType<typeof compile> =>
  compile(test.replace(/^\s*(?=[<>=]|!=)/, 'value'));

const CURVES = {
  linear: (x: number) => x,
  exponential: (x: number) => x * x,
  logarithmic: (x: number) => Math.log10(1 + 9 * x),
  sigmoid: (x: number) => 0.5 + Math.tanh(5 * x - 2.5) / (2 * Math.tanh(2.5)),
};

const blend = (old: number | undefined, value: number, alpha: number): number =>
  old === undefined ? value : old + alpha * (value - old);

/** Each makes a step with its own memory, and throws if the options cannot work. */
export const PROCESSORS: Record<ProcessorConfig['type'], (config: ProcessorConfig) => Processor> = {
  convert_unit({ from, from_unit = from, to_unit, to = to_unit }) {
    const unknown = (unit = ''): never =>
      fail(t('data.unknown_unit', { unit, known: unitNames().join(', ') }));
    const [source = unknown(from_unit), target = unknown(to)] = findUnits(from_unit, to);
    if (source.family !== target.family)
      fail(t('data.cannot_convert', { from: from_unit ?? '', to: to ?? '' }));
    return numeric((value) => convert(value, source, target));
  },

  scale({ input_range: [a, b] = [], output_range: [c, d] = [], curve = 'linear' }) {
    if (a === b || a === undefined || b === undefined || c === undefined || d === undefined) {
      return fail(t('data.bad_range'));
    }
    return numeric((value) => {
      const fraction = (value - a) / (b - a);
      return c + (d - c) * CURVES[curve](curve === 'linear' ? fraction : clamp(fraction, 0, 1));
    });
  },

  smooth({ alpha, window, method = window && !alpha ? 'moving_average' : 'exponential' }) {
    let level: number | undefined;
    if (method === 'exponential') {
      return numeric((value) => (level = blend(level, value, alpha ?? 0.3)));
    }
    if (method !== 'moving_average' && method !== 'gaussian') fail(t('data.bad_smoothing'));
    const size = Number(window ?? 10) || fail(t('data.bad_window'));
    return recent(size, (values) => {
      const weight = (_: number, at: number): number =>
        method === 'gaussian' ? Math.exp(-2 * ((values.length - 1 - at) / size) ** 2) : 1;
      return sum(values, (value, at) => value * weight(value, at)) / sum(values, weight);
    });
  },

  expression({ expression }) {
    const run = compile(expression ?? fail(t('data.no_expression')));
    return (input, { sources, context }) =>
      [input, ...sources].includes(undefined) ? undefined : run(input, sources, ...context);
  },

  statistics({ window = 'session', stats }) {
    const values =
      typeof window === 'number'
        ? new Window(Infinity, window)
        : new Window(window === 'session' ? Infinity : milliseconds(window), Infinity);
    return (input, { time, fresh, wanted }) => {
      if (fresh && typeof input === 'number') values.add(input, time);
      values.age(time);
      const all = wanted ? values.summary() : undefined;
      return all && stats ? Object.fromEntries(stats.map((name) => [name, own(all, name)])) : all;
    };
  },

  rate({ unit = 'per_second', period = `1${unit[4]}`, smoothing }) {
    const span = milliseconds(period);
    let rate: number | undefined;
    return recent(2, ([old = 0, value = 0], [then = 0, now = then]) => {
      if (now > then)
        rate = blend(rate, ((value - old) * span) / (now - then), smoothing ? 0.3 : 1);
      return rate ?? 0;
    });
  },

  trend: ({ samples = 5, threshold = 0.01 }) =>
    recent(samples, (values) => {
      const middle = (values.length - 1) / 2;
      const slope =
        sum(values, (value, at) => value * (at - middle)) /
        sum(values, (_, at) => (at - middle) ** 2);
      return tidy(Math.abs(slope)) > threshold ? `${slope > 0 ? 'in' : 'de'}creasing` : 'stable';
    }),

  duration({ condition, reset_on }) {
    const holds = compileTest(condition ?? fail(t('data.no_condition')));
    const resets = reset_on && compileTest(reset_on);
    let banked = 0;
    let since: number | undefined;
    return (input, { time, fresh }) => {
      const elapsed = (): number => banked + Math.max(0, time - (since ?? time));
      if (fresh) {
        const running = input !== undefined && holds(input);
        banked = (resets ? input !== undefined && resets(input) : !running) ? 0 : elapsed();
        since = running ? time : undefined;
      }
      const seconds = Math.floor(elapsed() / 1000);
      const human = `${Math.floor(seconds / 3600)}h ${Math.floor(seconds / 60) % 60}m ${seconds % 60}s`;
      return { duration_ms: seconds * 1000, duration_human: human.replace(/^0h (0m )?/, '') };
    };
  },

  threshold({ threshold, above, below, hysteresis = 0 }) {
    if (threshold === undefined) {
      // Without `threshold`, `above` and `below` are the limits themselves.
      const [low, high] = [Number(above ?? -Infinity), Number(below ?? Infinity)];
      if ((above ?? below) === undefined || !(low < high)) fail(t('data.no_threshold'));
      return numeric((value) => +(value > low && value < high));
    }
    let isAbove: boolean | undefined;
    return numeric((value) => {
      if (isAbove === undefined || Math.abs(value - threshold) >= hysteresis) {
        isAbove = value > threshold;
      }
      return isAbove ? (above ?? 1) : (below ?? 0);
    });
  },

  clamp: ({ min = -Infinity, max = Infinity }) =>
    min > max ? fail(t('data.min_above_max')) : numeric((value) => clamp(value, min, max)),

  round({ precision = 0, method = 'round' }) {
    if (method !== 'round' && method !== 'floor' && method !== 'ceil') {
      return fail(t('data.bad_rounding'));
    }
    return numeric((value) => Math[method](tidy(value * 10 ** precision)) / 10 ** precision);
  },

  delta: ({ absolute }) =>
    recent(2, ([old = 0, value = old]) => (absolute ? Math.abs(value - old) : value - old)),
};
