import { bisectRight } from 'd3-array';
import { clamp } from '../../../core/objects.js';
import type { Bucket } from '../../../history/buckets.js';
import { HOUR } from '../../../history/calendar.js';
import { indexAt } from '../../../history/trace.js';
import { bareValue, momentText, periodText, valueText } from '../format.js';
import { presentText } from '../model.js';
import type { Series } from '../series.js';
import type { Box, Canvas, Probe, Readout, ReadoutRow } from './figure.js';
import { linear } from './scales.js';

/** How many key presses cross a chart of single readings. */
const KEY_STEPS = 48;

function bucketAt({ buckets, points }: Series, time: number): Bucket | undefined {
  const bucket = buckets?.[indexAt(points, time)];
  return bucket && time < bucket.end ? bucket : undefined;
}

export function valueAt(series: Series, time: number): number {
  if (series.buckets) return bucketAt(series, time)?.value ?? NaN;
  return time > series.until ? NaN : (series.points.values[indexAt(series.points, time)] ?? NaN);
}

/** A series' value at a time, with the range of its period if it has one. */
export function textAt({ reads }: Canvas, series: Series, time: number): string {
  const text = valueText(reads, series, valueAt(series, time));
  const { low, high } = bucketAt(series, time) ?? {};
  if (low === undefined || high === undefined) return text;
  return `${text} (${bareValue(reads, series, low)} – ${bareValue(reads, series, high)})`;
}

/** A cursor that moves along the time. Where all series are in periods, it goes by those. */
export function timeProbe(
  canvas: Canvas,
  box: Box,
  rowsAt: (time: number, x: number) => ReadoutRow[],
): Probe {
  const { reads, series, window } = canvas;
  const xOf = linear(window.start, window.end, box.left, box.right);
  const last = Math.min(window.end - 1, Math.max(...series.map(({ until }) => until)));
  const inWindow = (time: number): number => clamp(time, window.start, last);
  const grouped = series.every(({ buckets }) => buckets) ? series[0] : undefined;
  return {
    isTime: true,
    placeAt: (x) => inWindow(linear(box.left, box.right, window.start, window.end)(x)),
    move(from, steps) {
      if (from === undefined) return last;
      if (!grouped) return inWindow(from + (steps * (window.end - window.start)) / KEY_STEPS);
      const { times } = grouped.points;
      return inWindow(
        times[clamp(bisectRight(times, from) - 1 + steps, 0, times.length - 1)] ?? from,
      );
    },
    read(time) {
      if (time < window.start || time > window.end) return undefined;
      const bucket = grouped && bucketAt(grouped, time);
      const isBlock = bucket && !['line', 'area', 'scatter', 'rangeArea'].includes(canvas.type);
      const x = bucket ? xOf(isBlock ? (bucket.start + bucket.end) / 2 : bucket.start) : xOf(time);
      return {
        x: clamp(x, box.left, box.right),
        line: [box.top, box.bottom],
        time: bucket?.start ?? time,
        heading: bucket
          ? periodText(reads, bucket.start, bucket.end)
          : momentText(reads, time, window.end - window.start <= HOUR),
        rows: rowsAt(time, x),
      };
    },
  };
}

/** A cursor that goes from one part of a figure to the next. */
export const listProbe = (
  count: number,
  placeAt: Probe['placeAt'],
  read: (index: number) => Readout | undefined,
): Probe => ({
  isTime: false,
  placeAt,
  move: (from, steps) => (from === undefined ? 0 : clamp(from + steps, 0, count - 1)),
  read,
});

/** For a figure with one part for each series. */
export const seriesProbe = (
  canvas: Canvas,
  placeAt: Probe['placeAt'],
  xOf: (index: number) => number,
): Probe =>
  listProbe(canvas.series.length, placeAt, (index) => {
    const series = canvas.series[index];
    return series && { x: xOf(index), rows: [{ ...series, text: presentText(canvas, series) }] };
  });
