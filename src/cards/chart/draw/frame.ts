// The axes, drawn as an LCARS frame: a column of blocks down the side, and a bar along the bottom.
import { nothing } from 'lit';
import { inkOn, resolveColor } from '../../../theme/color.js';
import { paletteColor } from '../../../theme/palette-colors.js';
import { boxPath, rounded } from '../../shared/plot/paths.js';
import { colorAt, frameColor } from '../colors.js';
import type { Box, Canvas } from './figure.js';
import { label, labelLines, shape, shorten, stroke, widthOf, wrap } from './text.js';

export const GAP = 3;
/** Between the frame and what it holds. */
export const INSET = 6;
const PADDING = 5;
const FILLET = 12;
const THIN_BAR = 8;
const NARROWEST = 40;
const WIDEST_CAPTION = 80;

/** A tick at its place on the screen. */
export interface Mark {
  at: number;
  text: string;
}

const barColor = ({ style }: Canvas): string =>
  resolveColor(style.colors?.axis?.border) ?? frameColor(style);

function labelColor(
  { style }: Canvas,
  side: 'x' | 'y',
  fill: string | undefined,
): string | undefined {
  const { x, y } = style.colors?.axis ?? {};
  return resolveColor(side === 'x' ? (x ?? y) : (y ?? x)) ?? inkOn(fill);
}

const turnOf = ({ style }: Canvas): number => style.xaxis?.labels?.rotate ?? 0;
const barHeight = (canvas: Canvas): number =>
  turnOf(canvas) || canvas.style.xaxis?.labels?.show === false ? THIN_BAR : canvas.fontSize + 6;

/** The top of the bottom bar. Turned labels hang below it. */
export function barTop(canvas: Canvas): number {
  const turned = Math.abs(Math.sin((turnOf(canvas) * Math.PI) / 180));
  const below = turned && canvas.fontSize * (1.2 + 3 * turned);
  return Math.round(canvas.height - barHeight(canvas) - below);
}

export function columnWidth({ fontSize, style }: Canvas, texts: string[], caption = ''): number {
  if (style.yaxis?.labels?.show === false) return NARROWEST / 2;
  const widths = texts.map((text) => widthOf(text, fontSize) + 2 * PADDING);
  const forCaption = Math.min(WIDEST_CAPTION, widthOf(caption, fontSize)) + PADDING + FILLET;
  return Math.ceil(Math.max(NARROWEST, forCaption, ...widths));
}

/** The spine's first block, which the header's elbow runs into. */
function head(
  canvas: Canvas,
  width: number,
  height: number,
  color = frameColor(canvas.style),
): unknown {
  if (!canvas.config.show_header)
    return shape(boxPath(0, 0, width, height, [Math.min(height, FILLET), 0, 0, 0]), color);
  const fillet = `M${width - 1},0h${FILLET + 1}a${FILLET},${FILLET} 0 0 0 ${-FILLET},${FILLET}h-1Z`;
  return shape(boxPath(0, 0, width, height) + (height >= FILLET ? fillet : ''), color);
}

export interface Column {
  left: number;
  width: number;
  /** From the top down. */
  marks: Mark[];
  caption: string;
  color?: string;
}

/** A value axis. Each label stands on its level, at the foot of a block. */
export function drawColumn(
  canvas: Canvas,
  { left, width, marks, caption, color }: Column,
): unknown {
  const { style, fontSize } = canvas;
  const hasBar = style.yaxis?.border?.show !== false;
  const fill = color ?? barColor(canvas);
  const foot = barTop(canvas);
  const isSpine = left === 0 && hasBar;
  const cuts = [isSpine ? -GAP / 2 : GAP / 2, ...marks.map(({ at }) => at), foot - GAP / 2];
  const blocks = cuts.slice(1).map((bottom, at) => {
    const top = (cuts[at] as number) + GAP / 2;
    const height = bottom - GAP / 2 - top;
    if (isSpine && at === 0) return head(canvas, width, height, color);
    return hasBar && height > GAP ? shape(boxPath(left, top, width, height), fill) : nothing;
  });
  const write = (text: string, y: number, on: string): unknown =>
    label(text, left + width - PADDING, y, {
      anchor: 'end',
      isValue: true,
      color: labelColor(canvas, 'y', hasBar ? on : undefined),
    });
  const labels = marks.map(({ at, text }, index) =>
    write(
      text,
      at - fontSize / 2 - GAP - 1,
      isSpine && !index ? (color ?? frameColor(style)) : fill,
    ),
  );
  const tickX = left < canvas.width / 2 ? left + width : left - INSET;
  const ticks = marks.map(({ at }) => `M${tickX},${rounded(at)}h${INSET}`).join('');
  const height = barHeight(canvas);
  const corners =
    left === 0 ? [0, 0, 0, height] : left + width >= canvas.width ? [0, 0, height, 0] : [0];
  const words = height > THIN_BAR ? shorten(caption, width - PADDING - FILLET, fontSize) : '';
  const inward = corners[2] ? FILLET - PADDING : 0;
  return [
    blocks,
    hasBar ? shape(boxPath(left, foot, width, height, corners), fill) : nothing,
    style.yaxis?.labels?.show === false ? nothing : labels,
    words
      ? label(words, left + width - PADDING - inward, foot + height / 2, {
          anchor: 'end',
          isValue: true,
          color: labelColor(canvas, 'y', hasBar ? fill : undefined),
        })
      : nothing,
    style.yaxis?.ticks?.show
      ? stroke(ticks, { color: resolveColor(style.colors?.axis?.ticks), width: 2 })
      : nothing,
  ];
}

/** The space for rows that have their names on the spine. */
export function rowsBox(canvas: Canvas, names: string[]): Box {
  const widest = Math.max(0, ...names.map((name) => widthOf(name, canvas.fontSize)));
  const spine = Math.max(NARROWEST, Math.min(canvas.width * 0.34, widest + 2 * PADDING + 1));
  const [top, bottom] = [FILLET + GAP, barTop(canvas) - GAP];
  return { left: Math.ceil(spine) + INSET, top, right: canvas.width, bottom };
}

/** The top and the height of one of `count` rows. */
export function rowAt({ top, bottom }: Box, index: number, count: number): [number, number] {
  const pitch = (bottom - top + GAP) / count;
  return [top + index * pitch, Math.max(1, pitch - Math.min(GAP, pitch / 4))];
}

export function drawRowNames(
  canvas: Canvas,
  box: Box,
  rows: { name: string; color?: string }[],
): unknown {
  const width = box.left - INSET;
  const blocks = rows.map(({ name, color = barColor(canvas) }, at) => {
    const [top, height] = rowAt(box, at, rows.length);
    const size = Math.min(canvas.fontSize, Math.floor(height - 2));
    const lines = wrap(name, width - 2 * PADDING, size, Math.floor(height / (size + 3)));
    const look = { anchor: 'end', size, color: labelColor(canvas, 'y', color) } as const;
    const isLegible = name && size >= 9 && canvas.style.yaxis?.labels?.show !== false;
    return [
      shape(boxPath(0, top, width, height), color),
      isLegible ? labelLines(lines, width - PADDING, top + height / 2, look) : nothing,
    ];
  });
  const height = barHeight(canvas);
  const foot = boxPath(0, barTop(canvas), width, height, [0, 0, 0, height]);
  return [head(canvas, width, FILLET), blocks, shape(foot, barColor(canvas))];
}

/** The bottom axis. It is cut at each mark, and the block that begins there has its label. */
export function drawBar(canvas: Canvas, box: Box, marks: Mark[], isCentred = false): unknown {
  const { style, fontSize } = canvas;
  const [top, height, rotate] = [barTop(canvas), barHeight(canvas), turnOf(canvas)];
  const hasBar = style.xaxis?.border?.show !== false;
  const fill = barColor(canvas);
  const isOpenEnded = box.right >= canvas.width;
  const start = Math.max(0, box.left - INSET + GAP);
  const end = isOpenEnded ? box.right : box.right + INSET - GAP;
  const cuts = marks
    .map(({ at }) => at)
    .filter((at) => at > start + INSET && at < end - height / 2);
  const blocks = [start - GAP / 2, ...cuts].map((cut, at) => {
    const next = cuts[at];
    const cap = next === undefined && isOpenEnded ? Math.min(height / 2, end - cut - GAP / 2) : 0;
    const width = (next === undefined ? end : next - GAP / 2) - cut - GAP / 2;
    return boxPath(cut + GAP / 2, top, width, height, [0, cap, cap, 0]);
  });
  const labels = marks.map(({ at, text }, index) => {
    const color = labelColor(canvas, 'x', hasBar && !rotate ? fill : undefined);
    const next = marks[index + 1]?.at ?? box.right;
    const anchor = rotate < 0 ? 'end' : 'start';
    if (rotate) return label(text, at, top + height + fontSize * 0.7, { rotate, anchor, color });
    if (widthOf(text, fontSize) + (next === box.right ? 12 : 6) > next - at) return nothing;
    return isCentred
      ? label(text, (at + next) / 2, top + height / 2, { anchor: 'middle', color })
      : label(text, at + PADDING, top + height / 2, { color });
  });
  const ticks = marks.map(({ at }) => `M${rounded(at)},${top}v${-INSET}`).join('');
  return [
    hasBar ? shape(blocks.join(''), fill) : nothing,
    style.xaxis?.labels?.show === false ? nothing : labels,
    style.xaxis?.ticks?.show
      ? stroke(ticks, { color: resolveColor(style.colors?.axis?.ticks), width: 2 })
      : nothing,
  ];
}

export function gridLines({ style }: Canvas, path: string, usualOpacity = 0.4): unknown {
  const { show, stroke_dash_array: dash, opacity = usualOpacity } = style.grid ?? {};
  const color = resolveColor(style.colors?.grid) ?? paletteColor('gray');
  return show === false ? nothing : stroke(path, { color, dash, opacity });
}

export function drawGrid(canvas: Canvas, box: Box, xs: number[], ys: number[]): unknown {
  const { left, top, right, bottom } = box;
  const { row_colors: rows, column_colors: columns } = canvas.style.grid ?? {};
  const stripes = (
    colors: string[] | undefined,
    cuts: number[],
    pathOf: (from: number, size: number) => string,
  ) =>
    cuts.slice(1).map((to, at) => {
      const [from, color] = [cuts[at] as number, colorAt(colors, at)];
      return color ? shape(pathOf(from, to - from), color, 0.3) : nothing;
    });
  const crisp = (position: number): number => Math.floor(position) + 0.5;
  const lines = [
    ...xs.map((x) => `M${crisp(x)},${top}V${bottom}`),
    ...ys.map((y) => `M${left},${crisp(y)}H${right}`),
  ];
  return [
    rows ? stripes(rows, ys, (y, size) => boxPath(left, y, right - left, size)) : nothing,
    columns
      ? stripes(columns, [left, ...xs, right], (x, size) => boxPath(x, top, size, bottom - top))
      : nothing,
    gridLines(canvas, lines.join('')),
  ];
}
