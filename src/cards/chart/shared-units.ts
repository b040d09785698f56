// Series whose units convert, such as W and kW, are drawn in one of them.
import { clamp } from '../../core/objects.js';
import { convert, exactUnit } from '../../data/units.js';
import type { Bucket } from '../../history/buckets.js';
import type { ChartConfig } from './schema.js';
import type { Series } from './series.js';

/** Rain in mm and visibility in km are both lengths, but their device classes tell them apart. */
function measuresTheSame(one: Series, other: Series): boolean {
  const [kind, otherKind] = [one, other].map(({ entity }) => entity?.attributes.device_class);
  return (
    exactUnit(one.unit)?.family === exactUnit(other.unit)?.family &&
    one.options.yaxis_id === other.options.yaxis_id &&
    (!kind || !otherKind || kind === otherKind)
  );
}

function convertSeries(series: Series, unit: string): void {
  const [from, to] = [exactUnit(series.unit), exactUnit(unit)];
  if (!from || !to || from === to) return;
  const { options, points, buckets, decimals } = series;
  const ratio = from.size / to.size;
  // A rise of 9 °F is one of 5 °C, wherever the two scales have their zero.
  const isChange = /^(diff|delta|change)$/.test(
    options.statistics?.type ?? options.group_by?.func ?? '',
  );
  const offset = isChange ? 0 : convert(0, from, to);
  const inUnit = (value: number): number => value * ratio + offset;
  const bucketInUnit = ({ value, low, high, body, ...period }: Bucket): Bucket => ({
    ...period,
    value: inUnit(value),
    low: low === undefined ? low : inUnit(low),
    high: high === undefined ? high : inUnit(high),
    body: body && [inUnit(body[0]), inUnit(body[1])],
  });
  series.unit = unit;
  series.inUnit = inUnit;
  series.points = { ...points, values: new Float64Array(points.values).map(inUnit) };
  series.buckets = buckets?.map(bucketInUnit);
  series.decimals =
    options.float_precision ?? clamp((decimals ?? 0) - Math.round(Math.log10(ratio)), 0, 6);
}

/** Each series takes the unit of the first that measures the same, unless the config parts them. */
export function shareUnits(all: Series[], { yaxis, chart_type: type }: ChartConfig): void {
  if (all.every(({ unit }) => unit === all[0]?.unit)) return;
  if (type === 'rangeBar' || type === 'radialBar' || yaxis?.some((axis) => axis.seriesName)) return;
  for (const series of all) {
    const first = all.find((other) => measuresTheSame(series, other));
    if (first) convertSeries(series, first.unit);
  }
}
