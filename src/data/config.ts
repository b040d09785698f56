import type { Field } from '../config/field.js';
import {
  anything,
  boolean,
  choice,
  dict,
  either,
  entity,
  list,
  number,
  object,
  record,
  refine,
  string,
  type Infer,
} from '../config/schema.js';
import { isDict, omit, own, type Dict } from '../core/objects.js';

const STATS = ['min', 'max', 'mean', 'median', 'std_dev', 'q1', 'q3', 'range', 'count'] as const;
const TYPES = [
  'convert_unit',
  'scale',
  'smooth',
  'expression',
  'statistics',
  'rate',
  'trend',
  'duration',
  'threshold',
  'clamp',
  'round',
  'delta',
] as const;

const SPELLINGS: Record<string, string> = {
  unit_conversion: 'convert_unit',
  moving_avg: 'moving_average',
  avg: 'mean',
  stddev: 'std_dev',
};
export const respell = <T>(word: T): T | string => own(SPELLINGS, String(word)) ?? word;

/** The options that each type of step reads, besides `type`, `from` and `precision`. */
const STEP_OPTIONS: Record<(typeof TYPES)[number], string[]> = {
  convert_unit: ['from_unit', 'to', 'to_unit'],
  scale: ['input_range', 'output_range', 'curve'],
  smooth: ['method', 'alpha', 'window'],
  expression: ['expression', 'sources'],
  statistics: ['window', 'stats'],
  rate: ['unit', 'period', 'smoothing'],
  trend: ['samples', 'threshold'],
  duration: ['condition', 'reset_on'],
  threshold: ['threshold', 'above', 'below', 'hysteresis'],
  clamp: ['min', 'max'],
  round: ['method'],
  delta: ['absolute'],
};

/** Has an option flagged on a type of step that does not read it. */
const byStepType = <E extends Record<string, Field>>(entries: E): E =>
  Object.fromEntries(
    Object.entries(entries).map(([key, field]) => {
      const hasEffectAt = (_: unknown, { type }: Dict): boolean =>
        own<string[]>(STEP_OPTIONS, String(respell(type)))?.includes(key) ?? true;
      const isCommon = ['type', 'from', 'precision'].includes(key);
      return [key, isCommon ? field : refine(field, { hasEffectAt })];
    }),
  ) as E;

const stepEntries = {
  type: refine(choice(TYPES), { required: true, doc: 'What the step does.' }, respell),
  from: string({ doc: 'The step to read, or the unit to convert from.' }),
  from_unit: string({ doc: 'The unit to convert from, when `from` names a step.' }),
  to: string({ doc: 'The unit to convert to.' }),
  to_unit: string({ hidden: true }),
  input_range: list(number(), { doc: 'The two ends to scale from.' }),
  output_range: list(number(), { doc: 'The two ends to scale to.' }),
  curve: choice(['linear', 'exponential', 'logarithmic', 'sigmoid'], { doc: 'How to scale.' }),
  method: refine(
    choice(['exponential', 'moving_average', 'gaussian', 'round', 'floor', 'ceil']),
    { doc: 'How to smooth or round.' },
    respell,
  ),
  alpha: number({ min: 0, max: 1, doc: 'The weight of the newest value.' }),
  window: either([number({ min: 1, max: 1000 }), string()], {
    doc: 'A number of values, a time such as 24h, or session.',
  }),
  expression: string({ doc: 'JavaScript that uses `value`.' }),
  sources: list(string(), { doc: 'The steps an expression reads.' }),
  stats: list(refine(choice(STATS), {}, respell), { doc: 'The statistics to give.' }),
  unit: choice(['per_second', 'per_minute', 'per_hour'], { doc: 'The unit of a rate.' }),
  period: string({ doc: 'Any other time for a rate, such as 15m.' }),
  smoothing: boolean({ doc: 'Smooths a rate.' }),
  samples: number({ min: 2, max: 1000, doc: 'How many values a trend looks at.' }),
  threshold: number({ doc: 'The limit, or the least slope that is a trend.' }),
  above: anything({ doc: 'The result above the threshold.' }),
  below: anything({ doc: 'The result below the threshold.' }),
  hysteresis: number({ min: 0, doc: 'How far past the threshold it switches.' }),
  condition: string({ doc: 'When a duration runs, such as > 20.' }),
  reset_on: string({ doc: 'When a duration returns to zero.' }),
  min: number({ doc: 'The lowest result.' }),
  max: number({ doc: 'The highest result.' }),
  precision: number({ min: -10, max: 10, doc: 'Decimal places.' }),
  absolute: boolean({ doc: 'Drops the sign of a delta.' }),
};
const processor = object(byStepType(stepEntries));

const ORIGINAL_HOURS = 6;

/** The original LCARdS switches history on and off with `enabled` or `preload`. */
function historyInFull(input: unknown): unknown {
  const history = typeof input === 'boolean' ? { enabled: input } : input;
  if (!isDict(history)) return history;
  const { enabled, preload, hours, days } = history;
  if (enabled === false || preload === false) return {};
  return (enabled ?? preload) && (hours ?? days) == null
    ? { ...history, hours: ORIGINAL_HOURS }
    : history;
}

/** The original's settings for its own buffers and timers, which change no value. */
const TUNING = [
  'windowSeconds',
  'minEmitMs',
  'sampleMs',
  'coalesceMs',
  'maxDelayMs',
  'emitOnSameValue',
  'periodic_update_interval',
  'debug',
];

/** The other published spelling: `entity_id`, a list of `processors`, an interval in seconds. */
function modernise(input: unknown): unknown {
  if (!isDict(input)) return input;
  const { entity_id, processors, update_interval: interval } = input;
  const result: Dict = omit(input, ['entity_id', 'processors']);
  const { attribute_path: path, metadata } = input;
  if (typeof path === 'string') result.attribute = path.replace(/\[(\d+)\]/g, '.$1');
  if (isDict(metadata)) result.unit_of_measurement ??= metadata.unit_of_measurement;
  if (entity_id) {
    result.entity ??= entity_id;
    if (Number(interval) <= 60) result.update_interval = Number(interval) * 1000;
  }
  if (Array.isArray(processors)) {
    result.processing ??= Object.fromEntries(
      processors.filter(isDict).map((step) => [step.key ?? step.type, omit(step, ['key'])]),
    ) as Dict;
  }
  return result;
}

export const sourceField = refine(
  object({
    entity: entity({ required: true, doc: 'The entity to follow.' }),
    attribute: string({ doc: 'Follows this attribute, not the state.' }),
    update_interval: number({ min: 0, doc: 'The least milliseconds between updates (100).' }),
    history: refine(
      object({
        hours: number({ min: 0, max: 168, doc: 'Hours to load.' }),
        days: number({ min: 0, max: 7, doc: 'Days to load.' }),
        enabled: boolean({ hidden: true }),
        preload: boolean({ hidden: true }),
      }),
      { doc: 'Recorded values to start from.' },
      historyInFull,
    ),
    enum_mapping: record(number(), { doc: 'A number for each state, such as heating: 1.' }),
    unit_of_measurement: string({ doc: "In place of the entity's unit." }),
    history_size: number({ min: 1, max: 10_000, doc: 'Values kept for expressions (100).' }),
    processing: record(processor, { doc: 'Named steps that work on each value.' }),
    entity_id: string({ hidden: true }),
    processors: anything({ hidden: true }),
    attribute_path: string({ hidden: true }),
    metadata: dict({ hidden: true }),
    ...(Object.fromEntries(TUNING.map((key) => [key, anything({ hidden: true })])) as object),
  }),
  // Without one of its steps, a source would give wrong numbers.
  { invalid: 'leave-out' },
  modernise,
);

export type ProcessorConfig = Infer<typeof processor>;
export type SourceConfig = Infer<typeof sourceField>;
export type DataSources = Record<string, SourceConfig>;
