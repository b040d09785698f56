// Whether a series is gathered into periods, and into which.
import type { HassEntity } from '../../hass/types.js';
import type { Fill, GroupFunc } from '../../history/buckets.js';
import { parseSpan } from '../../history/calendar.js';
import type { StatisticType } from '../../history/recorder.js';
import type { ChartType } from './schema.js';
import type { Series } from './series.js';

export interface Grouping {
  step: number;
  func: GroupFunc;
  fill: Fill;
  /** Set if the periods come from long-term statistics. */
  statistic?: StatisticType;
}

// prettier-ignore
const ROUND_STEPS = ['1s', '5s', '15s', '30s', '1m', '2m', '5m', '10m', '15m', '30m', '1h', '2h', '3h', '6h', '12h', '1d', '2d', '1w', '2w', '1mo', '2mo', '3mo', '6mo', '1y', '2y', '5y'];

/** The lengths of time that people count in, shortest first. */
export const roundSteps = (): number[] => ROUND_STEPS.map(parseSpan);

/** The types that cannot draw single readings, with the most periods that suit each. */
const PERIODS: Partial<Record<ChartType, number>> = {
  column: 31,
  bar: 8,
  heatmap: 31,
  rangeArea: 60,
  boxPlot: 14,
  candlestick: 31,
};
const STACKED_PERIODS = 150;
const FUNCS: Partial<Record<ChartType, GroupFunc>> = {
  rangeArea: 'minmax',
  boxPlot: 'box',
  candlestick: 'ohlc',
};

export const isMeter = (entity: HassEntity | undefined): boolean =>
  /^total/.test(String(entity?.attributes.state_class));

/** Whether the type draws each period as a block of its own. */
export const drawsBlocks = (type: ChartType): boolean => type in PERIODS && type !== 'rangeArea';

/** Of the round steps that give few enough periods, hours, days and months are the easiest to read. */
function stepFor(span: number, most: number): number {
  const fits = (step: number): boolean => span / step <= most;
  const plain = ['1h', '1d', '1mo'].map(parseSpan).find((step) => fits(step) && span / step >= 6);
  return plain ?? roundSteps().find(fits) ?? span;
}

export function groupingOf(
  { options, entity, attribute, step: sourceStep }: Series,
  type: ChartType,
  span: number,
  isStacked: boolean,
): Grouping | undefined {
  const { group_by: written, statistics } = options;
  const most = PERIODS[type] ?? (isStacked ? STACKED_PERIODS : undefined);
  const period = statistics?.period.replace(/^\D/, '1$&');
  const duration = period ?? written?.duration;
  const step = duration ? parseSpan(duration) : most && stepFor(span, most);
  if (!step || type === 'rangeBar') return undefined;
  const countsUp = drawsBlocks(type) && isMeter(entity) && !attribute && !sourceStep;
  return {
    step,
    func: FUNCS[type] ?? written?.func ?? (countsUp ? 'diff' : 'avg'),
    // YAML reads a bare `null` as no value.
    fill: written?.fill === null ? 'null' : (written?.fill ?? 'last'),
    statistic: statistics?.type,
  };
}
