// Which series a config stands for, and what is known of each before its history has loaded.
import { didYouMean } from '../../config/suggest.js';
import { isPlainNumber } from '../../core/number.js';
import { hasOwn, own } from '../../core/objects.js';
import { sourceConfigOf, type SourceConfig } from '../../data/index.js';
import { unitOf } from '../../data/pipeline.js';
import { entityName } from '../../hass/entity.js';
import type { Reads } from '../../hass/reads.js';
import { resolveTarget } from '../../hass/targets.js';
import type { HassEntity } from '../../hass/types.js';
import type { Bucket } from '../../history/buckets.js';
import { valueOf } from '../../history/recorder.js';
import { isGap, NO_POINTS, type Points } from '../../history/trace.js';
import { t } from '../../i18n/index.js';
import { resolveColor } from '../../theme/color.js';
import { seriesColor } from './colors.js';
import type { ChartConfig, SourceOptions } from './schema.js';

export interface Series {
  /** Its place in the chart, which hiding others does not change. */
  index: number;
  options: SourceOptions;
  entityId: string;
  entity?: HassEntity;
  attribute?: string;
  /** The data source that it draws, and the step whose results it shows. */
  dataSource?: SourceConfig;
  step?: string;
  name: string;
  color: string;
  unit: string;
  /** Set if `unit` is another series': converts a value of the entity to it. */
  inUnit?: (value: number) => number;
  decimals?: number;
  /** Why it cannot be drawn. */
  problem?: string;
  /** Something to know about what is drawn. */
  remark?: string;
  isLoading?: boolean;
  points: Points;
  /** The time up to which `points` are known. */
  until: number;
  /** Set if its values are gathered into periods, whose starts and values `points` then has. */
  buckets?: Bucket[];
  /** The usual length of those periods. */
  bucketStep?: number;
}

/** Whether it measures something, as opposed to being in one of several states. */
export function isNumeric(entity: HassEntity | undefined, attribute?: string): boolean {
  if (!entity) return true;
  const { state, attributes, entity_id: id } = entity;
  const value = String(valueOf({ entity: id, attribute }, state, attributes) ?? 'unknown');
  if (attribute) return isPlainNumber(value) || isGap(value);
  if (attributes.options) return false;
  if (attributes.unit_of_measurement || attributes.state_class) return true;
  return isPlainNumber(value) || (isGap(value) && /^(sensor|number|input_number)\./.test(id));
}

function writtenSources({
  sources,
  entity,
  attribute,
  data_sources,
}: ChartConfig): SourceOptions[] {
  const written = sources ?? (entity ? [entity] : Object.keys(data_sources ?? {}));
  return written.map((each) => (typeof each === 'string' ? { datasource: each, attribute } : each));
}

/** A target stands for its measurements, or on a timeline for its entities with states. */
function expandTarget(reads: Reads, config: ChartConfig, options: SourceOptions): SourceOptions[] {
  if (!options.target) return [options];
  const wantsNumbers = config.chart_type !== 'rangeBar';
  const { attribute } = options;
  const accepts = (entity: HassEntity): boolean =>
    (!attribute || hasOwn(entity.attributes, attribute)) &&
    isNumeric(entity, attribute) === wantsNumbers;
  const entities = resolveTarget(reads, options, accepts);
  const name = entities.length === 1 ? options.name : undefined;
  return entities.map(({ entity_id }) => ({ ...options, name, entity: entity_id }));
}

/** `buffer` may be a step, a step and its part, or a path that ends in a step. */
function stepOf(source: SourceConfig | undefined, buffer = ''): string | undefined {
  const parts = buffer.split('.');
  const at = parts.findIndex((part) => hasOwn(source?.processing ?? {}, part));
  // States that are mapped to numbers are the source's own value, `v`.
  return at < 0 ? source?.enum_mapping && 'v' : parts.slice(at).join('.');
}

function describe(reads: Reads, config: ChartConfig, options: SourceOptions, index: number) {
  const { datasource: named = '' } = options;
  const declared = config.data_sources;
  const isEntity = options.entity || (named.includes('.') && !own(declared, named));
  const dataSource = isEntity ? undefined : sourceConfigOf(named, declared, reads);
  const entityId = options.entity ?? dataSource?.entity ?? named;
  const written = dataSource?.attribute ?? options.attribute;
  const attribute = written === 'state' ? undefined : written;
  const entity = reads.state(entityId);
  const step = stepOf(dataSource, options.buffer);
  const ownUnit =
    dataSource?.unit_of_measurement ??
    String((!attribute && entity?.attributes.unit_of_measurement) || '');
  const ownName = [
    entity ? entityName(entity) : entityId,
    attribute?.replace(/_/g, ' '),
    step !== 'v' && step,
  ];
  const precision = attribute || step ? undefined : own(reads.get('entities'), entityId);
  const stateDecimals =
    attribute || step ? undefined : /\.(\d\d?)$/.exec(entity?.state ?? '')?.[1]?.length;
  let problem: string | undefined;
  if (!entityId) problem = t('chart.no_series');
  else if (!isEntity && !dataSource)
    problem = t('data.no_source', { name: named }) + didYouMean(named, Object.keys(declared ?? {}));
  else if (!entity) problem = t('chart.no_entity', { name: entityId });
  return {
    ...{ index, options, entityId, entity, attribute, dataSource, step, problem },
    name: options.name ?? config.series_names?.[index] ?? ownName.filter(Boolean).join(' '),
    unit: options.unit ?? (dataSource ? unitOf(dataSource, step, ownUnit) : ownUnit),
    decimals:
      options.float_precision ??
      config.style?.yaxis?.decimals ??
      precision?.display_precision ??
      stateDecimals,
  };
}

export const listSources = (reads: Reads, config: ChartConfig): SourceOptions[] =>
  writtenSources(config).flatMap((options) => expandTarget(reads, config, options));

export function listSeries(reads: Reads, config: ChartConfig, sources: SourceOptions[]): Series[] {
  const style = config.style ?? {};
  const shared = config.chart_type === 'boxPlot' ? style.color : undefined;
  return sources.map((options, index) => {
    const described = describe(reads, config, options, index);
    const color =
      resolveColor(options.color ?? shared, described.entity) ??
      seriesColor(style, index, sources.length);
    return { ...described, color, points: NO_POINTS, until: 0 };
  });
}
