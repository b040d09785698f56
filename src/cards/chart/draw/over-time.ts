// Lines, areas, columns, dots, ranges, boxes and candles, on axes of time and value.
import { svg } from 'lit';
import type { Bucket } from '../../../history/buckets.js';
import { thin } from '../../../history/thin.js';
import { boxPath, linePath } from '../../shared/plot/paths.js';
import { drawsBlocks } from '../grouping.js';
import { typeOf } from '../model.js';
import type { Series } from '../series.js';
import { axesOf, placeAxes, type Axis } from './axes.js';
import type { Box, Canvas, Figure } from './figure.js';
import { drawBar, drawGrid } from './frame.js';
import { drawBands, drawLevels } from './guides.js';
import { curveOf, drawSeries, topAt, type Plotted } from './marks.js';
import { heightAt } from './path-height.js';
import { textAt, timeProbe, valueAt } from './probes.js';
import { linear, timeTicks } from './scales.js';

/** Of periods that share a pixel, those with the lowest and the highest value, and one gap. */
function thinBuckets(buckets: Bucket[], pixelMs: number): Bucket[] {
  const pixels = new Map<number, { low?: Bucket; high?: Bucket; gap?: Bucket }>();
  for (const bucket of buckets) {
    const { start, value, low = value, high = value } = bucket;
    const pixel = Math.floor(start / pixelMs);
    const kept = pixels.get(pixel) ?? {};
    pixels.set(pixel, kept);
    if (Number.isNaN(value)) kept.gap = bucket;
    if (low < (kept.low?.low ?? kept.low?.value ?? Infinity)) kept.low = bucket;
    if (high > (kept.high?.high ?? kept.high?.value ?? -Infinity)) kept.high = bucket;
  }
  const kept = new Set([...pixels.values()].flatMap((each) => Object.values(each)));
  return buckets.filter((bucket) => kept.has(bucket));
}

export const visibleBuckets = ({ window }: Canvas, { buckets = [] }: Series): Bucket[] =>
  buckets.filter(({ start, end }) => end > window.start && start < window.end);

function plot(canvas: Canvas, series: Series): Plotted {
  const { start, end } = canvas.window;
  const pixelMs = (end - start) / canvas.width;
  const type = typeOf(canvas, series);
  if (!series.buckets) {
    const points = thin(series.points, start, Math.min(end, series.until), pixelMs);
    return { series, type, buckets: [], ...points };
  }
  const visible = visibleBuckets(canvas, series);
  // The series of a stack have to keep the same periods.
  const isDense = visible.length > canvas.width && !canvas.config.stacked;
  const buckets = isDense ? thinBuckets(visible, pixelMs) : visible;
  // A line runs on through the period that is under way.
  const current = buckets.findIndex(
    (each) => each.start < series.until && series.until <= each.end,
  );
  if (current >= 0 && !drawsBlocks(type) && type !== 'scatter')
    buckets.splice(current + 1, 0, { ...(buckets[current] as Bucket), start: series.until });
  const [times, values] = [buckets.map((each) => each.start), buckets.map((each) => each.value)];
  return { series, type, buckets, times, values };
}

/** Puts each series on those of its axis and type before it. Values below zero pile up downwards. */
function stack(all: Plotted[], axes: Axis[]): void {
  for (const { members } of axes) {
    const heights = new Map<string, number>();
    for (const plotted of all.filter(({ series }) => members.includes(series))) {
      if (!['line', 'area', 'column'].includes(plotted.type)) continue;
      plotted.bases = plotted.values.map((value, at) => {
        const key = `${plotted.type} ${plotted.times[at]} ${value < 0}`;
        const base = heights.get(key) ?? 0;
        heights.set(key, base + (value || 0));
        return base;
      });
    }
  }
}

const reachOf = (plotted: Plotted): number[] => [
  ...plotted.values.map((_, at) => topAt(plotted, at)),
  ...(plotted.type === 'column' || plotted.bases ? [0] : []),
  ...(/^(rangeArea|boxPlot|candlestick)$/.test(plotted.type)
    ? plotted.buckets.flatMap(({ low = NaN, high = NaN }) => [low, high])
    : []),
];

/** The bottom bar, with where its marks are. Blocks that each span one period are labelled in the middle. */
export function timeAxis(canvas: Canvas, box: Box, blocks?: Series) {
  const { start, end } = canvas.window;
  const xOf = linear(start, end, box.left, box.right);
  const { ticks, step } = timeTicks(canvas, box.right - box.left, blocks?.bucketStep);
  const marks = ticks.map(({ value, text }) => ({ at: xOf(value), text }));
  const bar = drawBar(canvas, box, marks, step === blocks?.bucketStep);
  return { xOf, xs: marks.map(({ at }) => at).filter((x) => x > box.left), bar };
}

export function drawOverTime(canvas: Canvas): Figure {
  const all = canvas.series.map((series) => plot(canvas, series));
  const axes = axesOf(canvas);
  if (canvas.config.stacked) stack(all, axes);
  const { box, scaleOf, first, drawings, spine, spineColor } = placeAxes(
    canvas,
    axes,
    ({ members }) => all.filter(({ series }) => members.includes(series)).flatMap(reachOf),
  );
  const blocks = all.filter(({ type }) => drawsBlocks(type));
  const { xOf, xs, bar } = timeAxis(canvas, box, blocks[0]?.series);
  const laneKey = (each: Plotted): unknown => (each.bases ? scaleOf(each.series) : each);
  const lanes = [...new Set(blocks.map(laneKey))];
  // Lines lie over blocks.
  const marks = [...new Set([...blocks, ...all])].map((plotted) =>
    drawSeries(canvas, plotted, {
      ...{ box, xOf, yOf: scaleOf(plotted.series) },
      lane: [lanes.indexOf(laneKey(plotted)), lanes.length],
    }),
  );
  const rowsAt = (time: number, x: number) =>
    all.map(({ series, type, bases, times, values }) => {
      const yOf = scaleOf(series);
      let y = yOf(valueAt(series, time));
      // Between two readings the line has already left the earlier one, and the dot goes with it.
      if (!bases && !drawsBlocks(type) && type !== 'scatter' && !Number.isNaN(y))
        y = heightAt(linePath(times.map(xOf), values.map(yOf), curveOf(canvas, series)), x) ?? y;
      const hasDot = !bases && !drawsBlocks(type) && y >= box.top - 1 && y <= box.bottom + 1;
      return { ...series, text: textAt(canvas, series, time), y: hasDot ? y : undefined };
    });
  // A line at an axis's limit keeps its whole width, and one beyond it is cut off.
  const top = canvas.config.yaxis?.some(({ max }) => max !== undefined) ? box.top - 2 : 0;
  const clip = boxPath(box.left, top, box.right - box.left, box.bottom + 1 - top);
  const body = [
    drawGrid(
      canvas,
      box,
      xs,
      first.marks.map(({ at }) => at).filter((y) => y < box.bottom - 1),
    ),
    drawBands(canvas, box, xOf),
    svg`<clipPath id="plot"><path d=${clip}></path></clipPath><g class="series" clip-path="url(#plot)">${marks}</g>`,
    drawLevels(canvas, box, first.yOf),
    drawings,
    bar,
  ];
  return { body, spine, spineColor, probe: timeProbe(canvas, box, rowsAt) };
}
