// All that a chart shows, apart from where it goes on the screen.
import { didYouMean } from '../../config/suggest.js';
import { displayState } from '../../hass/display.js';
import { firstWeekday, profileZone } from '../../hass/profile-time.js';
import type { Reads } from '../../hass/reads.js';
import type { HassEntity } from '../../hass/types.js';
import { MINUTE, parseSpan, type Calendar } from '../../history/calendar.js';
import { periodsOf, type Period } from '../../history/periods.js';
import type { HistoryReader } from '../../history/reader.js';
import { valueOf } from '../../history/recorder.js';
import { serverNow } from '../../history/server-clock.js';
import { indexAt, isGap, stateAt, toNumber } from '../../history/trace.js';
import { t } from '../../i18n/index.js';
import { momentText, stateText, valueText } from './format.js';
import { drawsBlocks, groupingOf, isMeter } from './grouping.js';
import { loadSeries, type Loading } from './load-series.js';
import type { BandOptions, ChartConfig, ChartStyle, ChartType } from './schema.js';
import { isNumeric, listSeries, listSources, type Series } from './series.js';
import { shareUnits } from './shared-units.js';
import { snapWindow, windowOf, writtenSpan, type TimeWindow } from './time-window.js';

const MAX_SERIES = 32;
const MAX_PERIODS = 10_000;
/** A history is short if it fills less than this share of the chart. */
const SHORT_HISTORY = 0.25;

const PRESENT_TYPES = ['pie', 'donut', 'radialBar', 'polarArea', 'radar', 'treemap'];
const MIXING_TYPES = ['line', 'area', 'column', 'scatter', 'rangeArea', 'boxPlot', 'candlestick'];

export interface Band {
  options: BandOptions;
  entity?: HassEntity;
  periods: Period[];
}

export interface Model {
  reads: Reads;
  config: ChartConfig;
  style: ChartStyle;
  type: ChartType;
  /** Whether it shows one value of each series, and no time. */
  isPresent: boolean;
  calendar: Calendar;
  window: TimeWindow;
  series: Series[];
  bands: Band[];
  /** Why the chart as a whole cannot be drawn. */
  problem?: string;
  isOffline: boolean;
  /** When the readings begin, if they are too few to fill the chart. */
  since?: number;
}

/** How one series is drawn. */
export const typeOf = ({ type }: Pick<Model, 'type'>, { options }: Series): ChartType =>
  (MIXING_TYPES.includes(type) && options.type) || type;

const rawValue = ({ entity, entityId, attribute }: Series): unknown =>
  valueOf({ entity: entityId, attribute }, entity?.state, entity?.attributes);

function rawNumber(series: Series): number {
  const value = toNumber(rawValue(series));
  return series.inUnit?.(value) ?? value;
}

/** The entity's value now, or of periods and steps the newest that there is. */
export function presentValue(series: Series): number {
  const { buckets, step, points } = series;
  if (buckets)
    return buckets.reduce((last, { value }) => (Number.isNaN(value) ? last : value), NaN);
  return step ? (points.values[points.values.length - 1] ?? NaN) : rawNumber(series);
}

export function presentText({ reads, isPresent, style }: Model, series: Series): string {
  const { entity, attribute, options, buckets, step } = series;
  if (!entity) return '';
  if (style.value_format === 'percent' && !Number.isNaN(presentValue(series)))
    return valueText(reads, { ...series, unit: '%', decimals: 0 }, presentValue(series));
  const isTotal = /^(diff|delta|sum)$/.test(options.group_by?.func ?? '');
  const isDerived = step || (buckets && (isPresent || isTotal || isMeter(entity)));
  if (isDerived) return series.isLoading ? '' : valueText(reads, series, presentValue(series));
  const isOwnFormat =
    attribute || options.unit !== undefined || options.float_precision !== undefined;
  const raw = rawValue(series);
  if (!isOwnFormat || isGap(entity.state)) return displayState(reads, entity);
  const isWord = raw != null && !isNumeric(entity, attribute);
  return isWord
    ? stateText(reads, series, String(raw))
    : valueText(reads, series, rawNumber(series));
}

/** Why a series that has loaded still has nothing to draw. */
function findFault({ reads, type, isPresent, window }: Model, series: Series): string | undefined {
  const { points, name, entity, attribute } = series;
  const [first, last] = [Math.max(0, indexAt(points, window.start)), indexAt(points, window.end)];
  const isDrawn = (at: number): boolean =>
    type === 'rangeBar' ? !isGap(stateAt(points, at)) : !Number.isNaN(points.values[at]);
  if (isPresent && !Number.isNaN(presentValue(series))) return undefined;
  if (!isPresent) for (let at = first; at <= last; at++) if (isDrawn(at)) return undefined;
  const raw = String(rawValue(series) ?? 'unknown');
  const isWord = type !== 'rangeBar' && Number.isNaN(toNumber(raw)) && (isPresent || !isGap(raw));
  if (!isWord) return t('chart.nothing_then', { name });
  return t('chart.not_a_number', { name, state: stateText(reads, { entity, attribute }, raw) });
}

function loadBand(
  reads: Reads,
  options: BandOptions,
  { hass, reader, window, now }: Loading,
): Band {
  const { feed, status } = reader.states(hass, options, Math.min(window.start, now));
  const end = Math.min(window.end, feed.knownUntil ?? now);
  const shortest = parseSpan(options.min_duration ?? '0s');
  const periods =
    status === 'ready' ? periodsOf(feed.trace.points, window.start, end, shortest) : [];
  return { options, entity: reads.state(options.entity), periods };
}

function showsPresent({ xaxis_type: axis }: ChartConfig, type: ChartType, all: Series[]): boolean {
  if (type !== 'bar' && type !== 'column') return PRESENT_TYPES.includes(type);
  const isOneInPeriods =
    all.length === 1 && (all[0]?.options.group_by ?? all[0]?.options.statistics);
  return axis ? axis === 'category' : type === 'bar' && !isOneInPeriods;
}

/** Notes when a short history begins, and spreads it over the chart if the window is free to move. */
function fitShortHistory(model: Model, now: number): void {
  const { config, series, window } = model;
  let since = Infinity;
  for (const { problem, isLoading, remark, buckets, points } of series) {
    if (isLoading || remark || buckets) return;
    if (!problem) since = Math.min(since, points.times[0] ?? Infinity);
  }
  const end = Math.min(now, window.end);
  if (since === Infinity || end - since >= SHORT_HISTORY * (end - window.start)) return;
  model.since = since;
  if (config.span || config.sync_group) return;
  model.window = { start: Math.max(window.start, Math.min(since, end - MINUTE)), end };
}

/** All that is wrong with the chart, or that it leaves out. */
export function notesOf({ reads, problem, series, bands, since }: Model): string[] {
  if (problem) return [problem];
  const missing = bands.filter(({ entity }) => !entity);
  return [
    ...new Set([
      ...series.flatMap((each) => each.problem ?? each.remark ?? []),
      ...missing.map(({ options }) => t('chart.no_entity', { name: options.entity })),
      ...(since ? [t('chart.since', { time: momentText(reads, since) })] : []),
    ]),
  ];
}

/** Without a `reader` it has only what the states tell, and asks HA for nothing. */
export function buildModel(reads: Reads, config: ChartConfig, reader?: HistoryReader): Model {
  const sources = listSources(reads, config);
  const bands = config.state_bands ?? [];
  const count = sources.length + bands.length;
  const series = count > MAX_SERIES ? [] : listSeries(reads, config, sources);
  const hasNumbers = series.some((each) => each.step || isNumeric(each.entity, each.attribute));
  const type = config.chart_type ?? (hasNumbers || !series.length ? 'line' : 'rangeBar');
  const calendar = { zone: profileZone(reads), firstWeekday: firstWeekday(reads) };
  const [now, span] = [serverNow(), parseSpan(writtenSpan(config, series))];
  const isPresent = showsPresent(config, type, series);
  const model: Model = {
    ...{ reads, config, type, isPresent, calendar, series, bands: [] },
    style: config.style ?? {},
    isOffline: reads.get('connected') === false,
    window: windowOf(config.span, span, calendar, now),
  };
  const refused = (problem: string): Model => ({ ...model, problem });
  const axisIds = config.yaxis?.map(({ id }, at) => id ?? String(at));
  const stray = sources.find(
    ({ yaxis_id: id }) => id && axisIds && !axisIds.includes(id),
  )?.yaxis_id;
  if (stray) return refused(t('chart.no_axis', { id: stray }) + didYouMean(stray, axisIds ?? []));
  if (count > MAX_SERIES) return refused(t('chart.too_many_series', { count, limit: MAX_SERIES }));
  if (!series.length)
    return refused(t(config.sources?.length ? 'chart.no_targets' : 'chart.no_series'));

  const groupings = series.map((each) =>
    groupingOf(each, isPresent ? 'pie' : typeOf(model, each), span, !isPresent && !!config.stacked),
  );
  let blockStep = 0;
  for (const [at, each] of series.entries()) {
    const step = groupings[at]?.step ?? Infinity;
    const periods = { name: each.name, count: Math.ceil(span / step), limit: MAX_PERIODS };
    if (periods.count > MAX_PERIODS) return refused(t('chart.too_many_periods', periods));
    if (step < Infinity && drawsBlocks(typeOf(model, each))) blockStep = Math.max(blockStep, step);
  }
  if (blockStep) model.window = snapWindow(model.window, calendar, blockStep);

  const loading = reader && { hass: reads.hass, reader, calendar, window: model.window, now };
  for (const [at, each] of series.entries()) {
    if (each.problem) continue;
    each.bucketStep = groupings[at]?.step;
    if (!isPresent || groupings[at] || each.step) {
      // The window moves on with the clock.
      reads.now();
      Object.assign(each, loading ? loadSeries(each, groupings[at], loading) : { isLoading: true });
    }
    if (!each.isLoading) each.problem ??= findFault(model, each);
  }
  if (loading && !isPresent) model.bands = bands.map((band) => loadBand(reads, band, loading));
  shareUnits(series, config);
  if (!isPresent) fitShortHistory(model, now);
  return model;
}
