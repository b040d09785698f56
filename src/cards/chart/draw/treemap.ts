import { hierarchy, treemap } from 'd3-hierarchy';
import { nothing } from 'lit';
import { clamp } from '../../../core/objects.js';
import { inkOn } from '../../../theme/color.js';
import { boxPath } from '../../shared/plot/paths.js';
import { presentText, presentValue } from '../model.js';
import type { Series } from '../series.js';
import type { Canvas, Figure } from './figure.js';
import { GAP, INSET } from './frame.js';
import { filled } from './marks.js';
import { seriesProbe } from './probes.js';
import { label, labelLines, widthOf, wrap } from './text.js';

const CORNER = 16;
const PADDING = 7;
const SMALLEST_TEXT = 11;

interface Node {
  series?: Series;
  children?: Node[];
}

/** A block for each series, whose area is its value. */
export function drawTreemap(canvas: Canvas): Figure {
  const { series: all, width, fontSize } = canvas;
  const height = canvas.height - INSET;
  const root = hierarchy<Node>({ children: all.map((series) => ({ series })) })
    .sum(({ series }) => (series ? Math.max(0, presentValue(series)) : 0))
    .sort((a, b) => (b.value ?? 0) - (a.value ?? 0));
  const blocks = treemap<Node>()
    .size([width, height])
    .paddingInner(GAP + 1)
    .round(true)(root)
    .leaves();
  const body = blocks.map(({ x0, x1, y0, y1, data, value }) => {
    const series = data.series as Series;
    const [wide, high] = [x1 - x0, y1 - y0];
    if (!value) return nothing;
    const [isLeft, isTop, isRight, isBottom] = [!x0, !y0, x1 >= width - 1, y1 >= height - 1];
    const radii = [isLeft && isTop, isRight && isTop, isRight && isBottom, isLeft && isBottom].map(
      (isOuter) => (isOuter ? Math.min(CORNER, wide / 2, high / 2) : 0),
    );
    const [text, color, room] = [
      presentText(canvas, series),
      inkOn(series.color),
      wide - 2 * PADDING,
    ];
    const size = Math.floor(Math.min(2 * fontSize, high / 3, room / widthOf(text, 1)));
    const lineCount = Math.floor((high - size - 2 * PADDING) / (fontSize + 2));
    const longestWord = Math.max(...series.name.split(' ').map((word) => widthOf(word, 1)));
    const nameSize = clamp(Math.floor(room / longestWord), SMALLEST_TEXT, fontSize);
    const lines = lineCount > 0 ? wrap(series.name, room, nameSize, Math.min(3, lineCount)) : [];
    const nameY = INSET + y1 - PADDING - (lines.length * (fontSize + 2)) / 2;
    const texts = [
      label(text, x0 + PADDING, INSET + y0 + PADDING + size / 2, { size, color, isValue: true }),
      labelLines(lines, x1 - PADDING, nameY, { anchor: 'end', size: nameSize, color }),
    ];
    return [
      filled(canvas, series, boxPath(x0, INSET + y0, wide, high, radii), 1),
      size >= SMALLEST_TEXT ? texts : nothing,
    ];
  });
  const placeAt = (x: number, y: number): number | undefined => {
    const block = blocks.find(
      ({ x0, x1, y0, y1 }) => x >= x0 && x <= x1 && y - INSET >= y0 && y - INSET <= y1,
    );
    return block && all.indexOf(block.data.series as Series);
  };
  const xOf = (at: number): number => blocks.find(({ data }) => data.series === all[at])?.x0 ?? 0;
  return { body, probe: seriesProbe(canvas, placeAt, xOf), keys: [] };
}
