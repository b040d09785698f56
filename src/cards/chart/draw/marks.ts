// One series on a chart over time: its line, area, columns, dots, boxes or candles.
import { symbol, symbolCircle, symbolDiamond2, symbolSquare } from 'd3-shape';
import { nothing, svg } from 'lit';
import { clamp } from '../../../core/objects.js';
import type { Bucket } from '../../../history/buckets.js';
import { paletteColor } from '../../../theme/palette-colors.js';
import { styleText } from '../../../theme/css.js';
import { areaPath, boxPath, linePath, rounded, type Curve } from '../../shared/plot/paths.js';
import { colorAt } from '../colors.js';
import { bareValue } from '../format.js';
import type { ChartType } from '../schema.js';
import type { Series } from '../series.js';
import type { Box, Canvas } from './figure.js';
import { label, shape, stroke, widthOf } from './text.js';

/** A series with what shows of it, in its own units. */
export interface Plotted {
  series: Series;
  type: ChartType;
  times: number[];
  values: number[];
  buckets: Bucket[];
  /** In a stack, what each value stands on. */
  bases?: number[];
}

export interface Placing {
  box: Box;
  xOf(time: number): number;
  yOf(value: number): number;
  /** Its place among the series that share each period's width, and their number. */
  lane: [number, number];
}

export const topAt = ({ values, bases }: Plotted, at: number): number =>
  (values[at] as number) + (bases?.[at] ?? 0);

const DOT = 8;

const DIRECTIONS = {
  vertical: [0, 0, 0, 1],
  horizontal: [0, 0, 1, 0],
  diagonal1: [0, 0, 1, 1],
  diagonal2: [1, 0, 0, 1],
};

/** A path in the series' fill, which may be a gradient or scan lines. */
export function filled(
  { style }: Canvas,
  series: Series,
  path: string,
  usualOpacity: number,
): unknown {
  const { type, opacity, gradient = {} } = style.fill ?? {};
  const color = colorAt(style.colors?.fill, series.index) ?? series.color;
  const alpha = series.options.opacity ?? opacity;
  if (type !== 'gradient' && type !== 'pattern') return shape(path, color, alpha ?? usualOpacity);
  const id = `fill-${series.index}`;
  const [x1, y1, x2, y2] = DIRECTIONS[gradient.type ?? 'vertical'];
  const stop = (offset: number, stopOpacity: number): unknown =>
    svg`<stop offset=${offset} style=${styleText({ 'stop-color': color, 'stop-opacity': stopOpacity })}></stop>`;
  const paint =
    type === 'pattern'
      ? svg`<pattern id=${id} width="4" height="4" patternUnits="userSpaceOnUse">${shape('M0,0h4v2H0Z', color)}</pattern>`
      : svg`<linearGradient id=${id} x1=${x1} y1=${y1} x2=${x2} y2=${y2}>${stop(0, gradient.opacityFrom ?? 0.7)}${stop(1, gradient.opacityTo ?? 0.05)}</linearGradient>`;
  return svg`${paint}<path d=${path} fill="url(#${id})" fill-opacity=${alpha ?? 1}></path>`;
}

export function outlined(
  { style }: Canvas,
  { options, color, index }: Series,
  path: string,
): unknown {
  return stroke(path, {
    color: colorAt(style.colors?.stroke, index) ?? color,
    width: options.stroke_width ?? style.stroke?.width ?? 2,
    dash: options.stroke_dash ?? style.stroke?.dash_array,
    opacity: options.opacity,
  });
}

export function curveOf({ style }: Canvas, { options, points }: Series): Curve {
  const isSwitched = points.words?.some((word, at) => word && !Number.isNaN(points.values[at]));
  return options.curve ?? style.stroke?.curve ?? (isSwitched ? 'stepline' : 'smooth');
}

function markers(
  canvas: Canvas,
  series: Series,
  xs: number[],
  ys: number[],
  usualSize: number,
): unknown {
  const { markers: look = {}, colors } = canvas.style;
  const size = look.size || usualSize;
  if (!size) return nothing;
  const kinds = {
    circle: symbolCircle,
    square: symbolSquare,
    rect: symbolSquare,
    rhombus: symbolDiamond2,
  };
  const outline = symbol(kinds[look.shape ?? 'circle'], size * size * 0.8)() ?? '';
  const style = styleText({
    fill: colorAt(colors?.marker?.fill, series.index) ?? series.color,
    stroke: colorAt(colors?.marker?.stroke, series.index) ?? 'currentColor',
    'stroke-width': look.stroke?.width ?? (colors?.marker?.stroke ? 2 : 0),
    opacity: series.options.opacity,
  });
  let last = [-Infinity, -Infinity] as [number, number];
  const corners = xs.flatMap((x, at) => {
    const y = ys[at] as number;
    if (Number.isNaN(y) || Math.hypot(x - last[0], y - last[1]) < size) return [];
    last = [x, y];
    return `${rounded(x)},${rounded(y)}`;
  });
  const [id, url] = [`marker-${series.index}`, `url(#marker-${series.index})`];
  return svg`<marker id=${id} overflow="visible" markerUnits="userSpaceOnUse"><path d=${outline} style=${style}></path></marker><polyline points=${corners.join(' ')} fill="none" marker-start=${url} marker-mid=${url} marker-end=${url}></polyline>`;
}

function dataLabels(
  canvas: Canvas,
  { series, values }: Plotted,
  box: Box,
  xs: number[],
  ys: number[],
): unknown {
  const { data_labels: look, colors } = canvas.style;
  if (!look?.show) return nothing;
  const size = look.font_size ?? 12;
  const color = colorAt(colors?.data_labels, series.index);
  let taken = box.left;
  return xs.map((x, at) => {
    const value = values[at] as number;
    if (x < taken || Number.isNaN(value)) return nothing;
    const text = bareValue(canvas.reads, series, value);
    const half = widthOf(text, size) / 2;
    if (x - half < taken || x + half > box.right) return nothing;
    taken = x + half + 4;
    const y = clamp(
      (ys[at] as number) - size * 0.9 + (look.offsetY ?? 0),
      size / 2,
      box.bottom - size / 2,
    );
    return label(text, x, y, { anchor: 'middle', size, color });
  });
}

/** The left edge and the width of a period's block. */
function laneOf({ start, end }: Bucket, { xOf, lane: [index, count] }: Placing): [number, number] {
  const whole = xOf(end) - xOf(start);
  const gap = whole < 3 ? 0 : clamp(whole * 0.18, 1, 8);
  const width = (whole - gap) / count;
  const between = count > 1 && width > 4 ? 1 : 0;
  return [xOf(start) + gap / 2 + index * width, Math.max(1, width - between)];
}

/** A column with a round end, which points away from its base. */
export function columnPath(
  x: number,
  width: number,
  base: number,
  tip: number,
  isRound = true,
): string {
  const height = Math.max(1, Math.abs(tip - base));
  const radius = isRound && width > 3 ? Math.min(width / 2, height, 14) : 0;
  return tip <= base
    ? boxPath(x, base - height, width, height, [radius, radius, 0, 0])
    : boxPath(x, base, width, height, [0, 0, radius, radius]);
}

function drawColumns(canvas: Canvas, plotted: Plotted, placing: Placing): unknown {
  const { yOf, box } = placing;
  const [xs, ys] = [[] as number[], [] as number[]];
  const paths = plotted.buckets.map((bucket, at) => {
    const [x, width] = laneOf(bucket, placing);
    const tip = yOf(topAt(plotted, at));
    xs.push(x + width / 2);
    ys.push(tip);
    const base = clamp(yOf(plotted.bases?.[at] ?? 0), box.top, box.bottom);
    return Number.isNaN(tip) ? '' : columnPath(x, width, base, tip, !plotted.bases);
  });
  return [
    filled(canvas, plotted.series, paths.join(''), 1),
    dataLabels(canvas, plotted, box, xs, ys),
  ];
}

/** Boxes and candles: a body between two values, on a line from the lowest to the highest. */
function drawBodies(canvas: Canvas, { series, buckets, type }: Plotted, placing: Placing): unknown {
  const { yOf } = placing;
  const paths = { whiskers: '', rising: '', falling: '' };
  for (const bucket of buckets) {
    const { value, low = value, high = value, body: [from, to] = [low, high] } = bucket;
    if (Number.isNaN(value)) continue;
    const [x, width] = laneOf(bucket, placing);
    const [top, bottom] = [yOf(Math.max(from, to)), yOf(Math.min(from, to))];
    const middle = rounded(x + width / 2);
    paths.whiskers += `M${middle},${rounded(yOf(high))}V${rounded(top)}M${middle},${rounded(bottom)}V${rounded(yOf(low))}`;
    const block = (upper: number, lower: number): string =>
      boxPath(x, upper, width, Math.max(1.5, lower - upper));
    // A box is cut at its median.
    if (type === 'boxPlot')
      paths.rising +=
        block(Math.min(top, yOf(value) - 2.5), yOf(value) - 1) + block(yOf(value) + 1, bottom);
    else paths[to < from ? 'falling' : 'rising'] += block(top, bottom);
  }
  return [
    stroke(paths.whiskers, {
      color: type === 'boxPlot' ? series.color : paletteColor('gray-medium-light'),
      width: 2,
    }),
    filled(canvas, series, paths.rising, 1),
    shape(paths.falling, paletteColor('blue')),
  ];
}

/** A line that is too short to be seen gets a dot. */
function shortLineDot({ color }: Series, box: Box, xs: number[], ys: number[]): unknown {
  const first = ys.findIndex((y) => !Number.isNaN(y));
  let last = ys.length - 1;
  while (Number.isNaN(ys[last])) last--;
  if (first < 0 || (xs[last] as number) - (xs[first] as number) >= DOT) return nothing;
  const left = clamp((xs[last] as number) - DOT / 2, box.left, box.right - DOT);
  return shape(boxPath(left, (ys[last] as number) - DOT / 2, DOT, DOT, [DOT / 2]), color);
}

export function drawSeries(canvas: Canvas, plotted: Plotted, placing: Placing): unknown {
  const { series, type, times, buckets, bases } = plotted;
  if (type === 'column') return drawColumns(canvas, plotted, placing);
  if (type === 'boxPlot' || type === 'candlestick') return drawBodies(canvas, plotted, placing);
  const { xOf, yOf, box } = placing;
  const xs = times.map(xOf);
  const ys = times.map((_, at) => yOf(topAt(plotted, at)));
  const curve = curveOf(canvas, series);
  // A chart that is given only an entity has a faint area, which sets its line off from the grid.
  const isPlain = !canvas.config.chart_type && !series.options.type && canvas.series.length === 1;
  let fill: unknown = nothing;
  if (type === 'rangeArea') {
    const edge = (key: 'low' | 'high'): number[] =>
      buckets.map((each) => yOf(each[key] ?? each.value));
    fill = filled(canvas, series, areaPath(xs, edge('high'), edge('low'), curve), 0.35);
  } else if (type === 'area' || isPlain) {
    const base = bases?.map(yOf) ?? clamp(yOf(0), box.top, box.bottom);
    fill = filled(
      canvas,
      series,
      areaPath(xs, ys, base, curve),
      isPlain ? 0.16 : bases ? 0.7 : 0.35,
    );
  }
  const dot = shortLineDot(series, box, xs, ys);
  const line = type === 'scatter' ? nothing : outlined(canvas, series, linePath(xs, ys, curve));
  return [
    fill,
    dot === nothing ? line : [line, dot],
    markers(canvas, series, xs, ys, type === 'scatter' ? 6 : 0),
    dataLabels(canvas, plotted, box, xs, ys),
  ];
}
