// Which axis measures each series, and where the axes stand.
import { clamp } from '../../../core/objects.js';
import type { AxisOptions } from '../schema.js';
import type { Series } from '../series.js';
import type { Box, Canvas } from './figure.js';
import { barTop, columnWidth, drawColumn, GAP, INSET } from './frame.js';
import { guideValues } from './guides.js';
import { linear, valueScale } from './scales.js';

/** The least height between two ticks, in lines of text. */
const TICK_ROOM = 2.6;

export interface Axis {
  options: Partial<AxisOptions>;
  members: Series[];
}

/** The written axes, or else one for each unit: the first on the left, the second on the right. */
export function axesOf({ config: { yaxis: written }, series }: Canvas): Axis[] {
  if (!written?.length) {
    const keyOf = ({ unit, options }: Series): string => options.yaxis_id ?? unit;
    return [...new Set(series.map(keyOf))].map((key, at) => ({
      options: { opposite: at === 1, show: at < 2 },
      members: series.filter((each) => keyOf(each) === key),
    }));
  }
  const placeOf = ({ options: { yaxis_id: wanted }, name }: Series): number => {
    const found = written.findIndex(({ id, seriesName }, at) =>
      wanted === undefined ? seriesName?.includes(name) : (id ?? String(at)) === wanted,
    );
    return Math.max(0, found);
  };
  return written
    .map((options, at) => ({ options, members: series.filter((each) => placeOf(each) === at) }))
    .filter(({ members }) => members.length);
}

/** Lays the axes out around the plot. `valuesOf` gives all that an axis has to reach. */
export function placeAxes(canvas: Canvas, axes: Axis[], valuesOf: (axis: Axis) => number[]) {
  const { fontSize, width } = canvas;
  const box: Box = { left: 0, top: fontSize + 10, right: width, bottom: barTop(canvas) - GAP / 2 };
  const count = clamp(Math.floor((box.bottom - box.top) / (TICK_ROOM * fontSize)), 2, 8);
  const placed = axes.map((axis, at) => {
    const { options, members } = axis;
    const values = [...valuesOf(axis), ...(at ? [] : guideValues(canvas))];
    const { min, max, ticks } = valueScale(canvas, values, count, options);
    const yOf = linear(min, max, box.bottom, box.top);
    // Where round ticks come out too close for their labels, some of them go.
    const every = Math.ceil(
      ((fontSize + 8) * (ticks.length - 1)) / Math.max(1, box.bottom - box.top),
    );
    const marks = ticks
      .filter((_, index) => index % Math.max(1, every) === 0)
      .map(({ value, text }) => ({ at: yOf(value), text }))
      .reverse();
    if (options.show === false)
      return { yOf, marks, drawing: undefined, spine: 0, color: undefined };
    const [first] = members as [Series];
    const isOneUnit = members.every(({ unit }) => unit === first.unit);
    const caption = options.title ?? (isOneUnit ? first.unit : '');
    const size = columnWidth(
      canvas,
      marks.map(({ text }) => text),
      caption,
    );
    const left = options.opposite ? box.right - size : box.left;
    if (options.opposite) box.right -= size + GAP;
    else box.left += size + GAP;
    const color = axes.length > 1 ? first.color : undefined;
    const drawing = drawColumn(canvas, { left, width: size, marks, caption, color });
    const isSpine = left === 0 && canvas.style.yaxis?.border?.show !== false;
    return { yOf, marks, drawing, spine: isSpine ? size : 0, color };
  });
  if (box.left) box.left += INSET - GAP;
  if (box.right < width) box.right -= INSET - GAP;
  const scaleOf = (series: Series) =>
    (placed[axes.findIndex(({ members }) => members.includes(series))] as (typeof placed)[0]).yOf;
  return {
    box,
    scaleOf,
    first: placed[0] as (typeof placed)[0],
    drawings: placed.map(({ drawing }) => drawing),
    spine: Math.max(...placed.map(({ spine }) => spine)),
    spineColor: placed.find(({ spine }) => spine)?.color,
  };
}
