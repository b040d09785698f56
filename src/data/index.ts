import { didYouMean } from '../config/suggest.js';
import { memoize, memoizeWeak } from '../core/memo.js';
import { getPath, hasOwn, own, type Dict } from '../core/objects.js';
import { Signal, type Unsubscribe } from '../core/signal.js';
import { displayAttribute, displayState } from '../hass/display.js';
import type { Reads } from '../hass/reads.js';
import { t } from '../i18n/index.js';
import { respell, type DataSources, type SourceConfig } from './config.js';
import { formatNumber, formatReading, plainText, type Reading } from './format.js';
import { unitOf } from './pipeline.js';
import { DataSource, type Sample } from './source.js';

export { dataSourcesSchema } from './schema.js';
export type { DataSources, Reading, SourceConfig };

const holds = new Set<{ name: string; source: DataSource }>();
/** The held sources by name and by config. The first card to declare a name has it. */
const byName = new Signal(new Map<string, DataSource>());
const byConfig = new Map<string, DataSource>();

// Validation puts a config's keys in one order, so equal configs have equal text.
const keyOf = memoizeWeak((config: SourceConfig) => JSON.stringify(config));
/** A source that no card holds keeps its values for a while, for the return to its view. */
const create = memoize((key: string) => new DataSource(JSON.parse(key) as SourceConfig), 100);
const sourceFor = (config: SourceConfig): DataSource =>
  byConfig.get(keyOf(config)) ?? create(keyOf(config));

/** Keeps a card's sources running, and open to other cards by name, until released. */
export function holdDataSources(declared: DataSources | undefined): Unsubscribe {
  const releases = Object.entries(declared ?? {}).map(([name, config]) => {
    const source = sourceFor(config);
    const hold = { name, source };
    const stop = source.output.subscribe(() => undefined);
    holds.add(hold);
    byConfig.set(keyOf(config), source);
    if (!byName.value.has(name)) byName.set(new Map(byName.value).set(name, source));
    return () => {
      if (!holds.delete(hold)) return;
      stop();
      const others = [...holds];
      if (!others.some((other) => other.source === source)) byConfig.delete(keyOf(config));
      const heir = others.find((other) => other.name === name)?.source;
      if (heir === byName.value.get(name)) return;
      const names = new Map(byName.value);
      if (heir) names.set(name, heir);
      else names.delete(name);
      byName.set(names);
    };
  });
  // The release waits, so that a card which is moved or reconfigured does not load its history again.
  return () => releases.forEach((release) => queueMicrotask(release));
}

function findSource(name: string, declared: DataSources | undefined, reads: Reads): DataSource {
  const config = own(declared, name);
  if (config) return sourceFor(config);
  const shared = reads.watch(byName);
  const source = shared.get(name);
  if (source) return source;
  const hint = didYouMean(name, [...Object.keys(declared ?? {}), ...shared.keys()]);
  throw new Error(t('data.no_source', { name }) + hint);
}

/** The config of a source that this card or another declares, if there is one of that name. */
export const sourceConfigOf = (
  name: string,
  declared: DataSources | undefined,
  reads: Reads,
): SourceConfig | undefined => own(declared, name) ?? reads.watch(byName).get(name)?.config;

/**
 * The value of `name`, `name.step` or `name.step.part`, with an optional `:format`. Throws an
 * error that names the cause if there is no such source, step or format.
 */
export function readDataSource(
  reference: string,
  declared: DataSources | undefined,
  reads: Reads,
): Reading {
  const [target = '', format] = reference.split(':').map((part) => part.trim());
  const [name = '', step = 'v', ...parts] = target.split('.');
  const source = findSource(name, declared, reads);
  const { config } = source;
  const steps = config.processing ?? {};
  if (step !== 'v' && !hasOwn(steps, step)) {
    const hint = didYouMean(step, Object.keys(steps));
    throw new Error(t('data.no_source_step', { name, step }) + hint);
  }
  if (!source.running) {
    reads.state(config.entity);
    source.update(reads.hass);
  }
  const results = reads.watch(source.output);
  const value =
    getPath(results, [step, ...parts]) ?? getPath(results, [step, ...parts.map(respell)]);
  // Watching the entity itself would defeat the throttle, so only a missing value does.
  const entity = value == null ? reads.state(config.entity) : own(reads.hass.states, config.entity);
  const formatted = format && formatReading(reads, value, format);
  if (value == null) {
    const isDown = entity && /^un(available|known)$/.test(entity.state);
    return { value: undefined, text: isDown ? displayState(reads, entity) : '' };
  }
  if (formatted) return formatted;

  const { attribute, unit_of_measurement: ownUnit } = config;
  if (entity && ownUnit === undefined && step === 'v' && !parts.length) {
    // The state's own text keeps its trailing zeros.
    const state = Number(entity.state) === value ? entity.state : plainText(value);
    const text = attribute
      ? displayAttribute(
          reads,
          { ...entity, attributes: { ...entity.attributes, [attribute]: value } },
          attribute,
        )
      : displayState(reads, entity, state);
    return { value, text };
  }
  if (typeof value !== 'number') return { value, text: plainText(value) };
  const entityUnit = ownUnit ?? ((!attribute && entity?.attributes.unit_of_measurement) || '');
  const unit = unitOf(config, [step, ...parts].join('.'), entityUnit);
  const places = Math.max(0, Math.trunc(own(steps, step)?.precision ?? 2));
  return { value, text: formatNumber(reads, value, 0, places) + unit.replace(/^[^%/]/, ' $&') };
}

export interface LiveSource {
  name: string;
  config: SourceConfig;
  /** How many cards declare it. */
  cards: number;
  /** The value under `v`, and each step's result under its name. */
  values: Dict;
  samples: readonly Sample[];
}

/** The sources that connected cards hold. With `reads`, the caller follows their changes. */
export function listDataSources(reads?: Reads): LiveSource[] {
  reads?.watch(byName);
  const listed: LiveSource[] = [];
  for (const { name, source } of holds) {
    const { config, samples, output } = source;
    const entry = listed.find((each) => each.name === name && each.config === config);
    if (entry) entry.cards++;
    else
      listed.push({
        name,
        config,
        samples,
        cards: 1,
        values: reads?.watch(output) ?? output.value,
      });
  }
  return listed;
}
