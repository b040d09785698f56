// Round ticks for values and for times.
import { nice, ticks, tickStep } from 'd3-array';
import { wallClock } from '../../../core/time-zone.js';
import { formatNumber } from '../../../data/format.js';
import { formatDate, formatTime, hasTwelveHours } from '../../../hass/profile-time.js';
import { DAY, edgesOf, HOUR, MINUTE, MONTH, YEAR } from '../../../history/calendar.js';
import { fillValue, patternText } from '../format.js';
import { roundSteps } from '../grouping.js';
import type { AxisOptions } from '../schema.js';
import type { Canvas } from './figure.js';
import { widthOf } from './text.js';

export interface Tick {
  value: number;
  text: string;
}

export interface ValueScale {
  min: number;
  max: number;
  ticks: Tick[];
}

export const linear =
  (from: number, to: number, start: number, end: number) =>
  (value: number): number =>
    start + ((value - from) / (to - from)) * (end - start);

/** Round limits around `values`, where the axis sets none, with about `count` steps between. */
export function valueRange(
  values: number[],
  count: number,
  { min, max }: Pick<AxisOptions, 'min' | 'max'> = {},
): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  if (low > high) [low, high] = [0, 1];
  [low, high] = [min ?? Math.min(low, max ?? low), max ?? Math.max(high, min ?? high)];
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (high - low <= size * 1e-9) {
    const margin = size && size < 1 ? size / 2 : Math.max(1, size / 20);
    if (max === undefined || min !== undefined) high = low + margin;
    if (min === undefined && (low !== 0 || max !== undefined)) low -= margin;
  }
  // A line that lay on the bottom bar would look like a zero, or like no line at all.
  const below = low - (high - low) / 100;
  const isLifted = min === undefined && low !== 0;
  const [roundLow, roundHigh] = nice(
    isLifted ? Math.max(below, low > 0 ? 0 : below) : low,
    high,
    count,
  );
  return [min ?? roundLow, max === undefined ? roundHigh : high];
}

export function valueScale(
  { reads, style }: Canvas,
  values: number[],
  count: number,
  axis: Partial<AxisOptions> = {},
): ValueScale {
  const [min, max] = valueRange(values, count, axis);
  const needed = Math.min(10, Math.max(0, -Math.floor(Math.log10(tickStep(min, max, count)))));
  const decimals = axis.decimals ?? style.yaxis?.decimals ?? needed;
  const format = axis.format ?? style.formatters?.yaxis_label;
  const textOf = (value: number): string => fillValue(format, formatNumber(reads, value, decimals));
  return {
    min,
    max,
    ticks: ticks(min, max, count).map((value) => ({ value, text: textOf(value) })),
  };
}

function timeText({ reads, calendar, window, style }: Canvas, time: number, step: number): string {
  const format = style.formatters?.xaxis_label;
  if (format && !format.includes('{value}')) return patternText(reads, time, format);
  const wall = wallClock(calendar.zone, time);
  const date = (options: Intl.DateTimeFormatOptions): string => formatDate(reads, time, options);
  const plain = (): string => {
    const isNewYear = step >= MONTH && wall.getUTCMonth() === 0;
    if (step >= YEAR || isNewYear) return date({ year: 'numeric' });
    if (step >= MONTH) return date({ month: 'short' });
    if (step >= DAY || wall.getTime() % DAY === 0) {
      const isShort = window.end - window.start <= 8 * DAY;
      return date(isShort ? { weekday: 'short' } : { month: 'short', day: 'numeric' });
    }
    if (step < MINUTE) return formatTime(reads, time, { second: '2-digit' });
    return formatTime(
      reads,
      time,
      step >= HOUR && hasTwelveHours(reads) ? { minute: undefined } : {},
    );
  };
  return fillValue(format, plain());
}

/** The finest round times, at least `leastStep` apart, whose labels have room. */
export function timeTicks(
  canvas: Canvas,
  width: number,
  leastStep = 0,
): { ticks: Tick[]; step: number } {
  const { calendar, window, fontSize, style } = canvas;
  const { start, end } = window;
  const isTurned = Math.abs(style.xaxis?.labels?.rotate ?? 0) > 20;
  for (const step of roundSteps()) {
    const room = (width * step) / (end - start);
    if (step < leastStep || room < (step === leastStep || step === DAY ? 2 : 3.2) * fontSize)
      continue;
    const found = edgesOf(calendar, start, end, step)
      .filter((value) => value >= start && value < end)
      .map((value) => ({ value, text: timeText(canvas, value, step) }));
    if (isTurned || found.every(({ text }) => widthOf(text, fontSize) + 10 <= room))
      return { ticks: found, step };
  }
  return { ticks: [], step: Infinity };
}
