// Gives a series its values from the history layer, or the reason why it has none.
import { replayStep } from '../../data/replay.js';
import type { HomeAssistant } from '../../hass/types.js';
import { groupPoints, groupStatistics, meterTotals, type Bucket } from '../../history/buckets.js';
import { edgesOf, HOUR, MINUTE, type Calendar } from '../../history/calendar.js';
import type { Feed } from '../../history/feed.js';
import { MAX_POINTS } from '../../history/load-trace.js';
import type { HistoryReader, Read } from '../../history/reader.js';
import type { StatisticType } from '../../history/recorder.js';
import { t } from '../../i18n/index.js';
import { isMeter, type Grouping } from './grouping.js';
import type { Series } from './series.js';
import type { TimeWindow } from './time-window.js';

export interface Loading {
  hass: HomeAssistant;
  reader: HistoryReader;
  calendar: Calendar;
  window: TimeWindow;
  now: number;
}

type Loaded = Partial<Series>;

/** What to say in place of values that are not ready. */
function excuse({ status, feed }: Read<Feed>, name: string): Loaded {
  if (status === 'loading' || status === 'ready') return { isLoading: true };
  return { problem: t(`chart.${status}`, { name, reason: feed.error }) };
}

function readStates(series: Series, { hass, reader, now }: Loading, start: number): Loaded {
  const { entityId: entity, attribute, dataSource, step, name } = series;
  const read = reader.states(hass, { entity, attribute }, Math.min(start, now - MINUTE));
  if (read.status !== 'ready') return excuse(read, name);
  const { trace, knownUntil, isCut } = read.feed;
  const points =
    dataSource && step ? replayStep(trace, dataSource, step, reader.onChange) : trace.points;
  if (!points) return { isLoading: true };
  const remark = isCut ? t('chart.cut', { name, limit: MAX_POINTS }) : undefined;
  return { points, remark, until: knownUntil ?? Math.max(now, trace.lastTime) };
}

const withBuckets = (buckets: Bucket[], now: number): Loaded => ({
  buckets,
  points: { times: buckets.map(({ start }) => start), values: buckets.map(({ value }) => value) },
  until: now,
});

/** Longer periods are joined from hours here, so that they follow the profile's zone and week. */
function readStatistics(
  { entityId: entity, name }: Series,
  { hass, reader, now }: Loading,
  edges: number[],
  step: number,
  type: StatisticType,
): Loaded {
  const period = step < HOUR ? '5minute' : 'hour';
  const types: StatisticType[] = type === 'mean' ? ['mean', 'min', 'max'] : [type];
  const read = reader.statistics(
    hass,
    { entity, period, types },
    Math.min(now, edges[0] as number),
  );
  if (read.status === 'empty') return { problem: t('chart.no_statistics', { name }) };
  if (read.status !== 'ready') return excuse(read, name);
  return withBuckets(groupStatistics(read.feed.rows, edges, type), now);
}

function readMeter(series: Series, loading: Loading, edges: number[], step: number): Loaded {
  const { hass, reader, now } = loading;
  const start = Math.min(now, edges[0] as number);
  const types: StatisticType[] = ['change', 'state'];
  const period = step % HOUR ? '5minute' : 'hour';
  const read =
    step % (5 * MINUTE)
      ? undefined
      : reader.statistics(hass, { entity: series.entityId, period, types }, start);
  if (read && read.status !== 'ready' && read.status !== 'empty') return excuse(read, series.name);
  const rows = read?.feed.rows ?? [];
  const states = readStates(series, loading, (rows[rows.length - 1]?.end ?? start) - MINUTE);
  if (!states.points && (states.isLoading || !rows.length)) return states;
  const { state_class: kind, last_reset: lastReset } = series.entity?.attributes ?? {};
  const canReset = kind === 'total_increasing' || !!lastReset;
  const { points = series.points, until = now } = states;
  return withBuckets(meterTotals(rows, points, edges, until, canReset), now);
}

export function loadSeries(
  series: Series,
  grouping: Grouping | undefined,
  loading: Loading,
): Loaded {
  const { calendar, window, now } = loading;
  if (!grouping) return readStates(series, loading, window.start);
  const { step, func, fill, statistic } = grouping;
  const edges = edgesOf(calendar, window.start, window.end, step);
  if (statistic) return readStatistics(series, loading, edges, step, statistic);
  const countsUp = isMeter(series.entity) && !series.attribute && !series.step;
  if (countsUp && (func === 'diff' || func === 'delta'))
    return readMeter(series, loading, edges, step);
  const states = readStates(series, loading, (edges[0] as number) - MINUTE);
  const { points, until = now } = states;
  if (!points) return states;
  return { ...states, ...withBuckets(groupPoints(points, edges, until, func, fill), now) };
}
