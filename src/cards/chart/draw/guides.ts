// What lies behind and across the series: state bands, thresholds and the zero line.
import { nothing } from 'lit';
import { classifyState } from '../../../hass/domains/index.js';
import type { Period } from '../../../history/periods.js';
import { inkOn, resolveColor } from '../../../theme/color.js';
import { paletteColor } from '../../../theme/palette-colors.js';
import { boxPath, rounded } from '../../shared/plot/paths.js';
import { stateColor, withState } from '../colors.js';
import { stateText } from '../format.js';
import type { Box, Canvas } from './figure.js';
import { label, shape, stroke, widthOf } from './text.js';

export interface Run {
  state: string;
  left: number;
  right: number;
}

/** Periods by their colour, in pixels. None is under a pixel wide, and those that touch are one. */
export function runsByColor(
  periods: Period[],
  box: Box,
  xOf: (time: number) => number,
  colorOf: (state: string) => string | undefined,
): Map<string, Run[]> {
  const colors = new Map<string, string | undefined>();
  const runs = new Map<string, Run[]>();
  for (const { state, start, end } of periods) {
    if (!colors.has(state)) colors.set(state, colorOf(state));
    const color = colors.get(state);
    if (!color || xOf(end) < box.left || xOf(start) > box.right) continue;
    const left = Math.min(box.right - 1, Math.max(box.left, xOf(start)));
    const right = Math.min(box.right, Math.max(left + 1, xOf(end)));
    const list = runs.get(color) ?? [];
    const last = list[list.length - 1];
    const isJoined = last && left <= last.right + 0.5 && (last.state === state || right - left < 2);
    if (isJoined) last.right = right;
    else list.push({ state, left, right });
    runs.set(color, list);
  }
  return runs;
}

export function drawBands(canvas: Canvas, box: Box, xOf: (time: number) => number): unknown {
  const { reads, fontSize } = canvas;
  return canvas.bands.map(({ options, entity, periods }, row) => {
    const { states, color: written, opacity, attribute } = options;
    const colorOf = (state: string): string | undefined => {
      const then = withState(entity, state);
      if (!states.includes(state) && !states.includes(classifyState(then))) return undefined;
      const fallback = paletteColor(['blue', 'purple', 'orange'][row % 3] as string);
      return resolveColor(written, then) ?? stateColor(entity, state, undefined, fallback);
    };
    const write = ({ state, left, right }: Run): unknown => {
      const text = stateText(reads, { entity, attribute }, state);
      const y = box.top + (row + 0.7) * (fontSize + 2);
      return widthOf(text, fontSize) + 6 < right - left ? label(text, left + 3, y) : nothing;
    };
    return [...runsByColor(periods, box, xOf, colorOf)].map(([color, runs]) => {
      const boxes = runs.map(({ left, right }) =>
        boxPath(left, box.top, right - left, box.bottom - box.top),
      );
      return [shape(boxes.join(''), color, opacity), options.label ? runs.map(write) : nothing];
    });
  });
}

/** The values that the first axis has to reach. */
export const guideValues = ({ style }: Canvas): number[] => [
  ...(style.thresholds ?? []).map(({ value }) => value),
  ...(style.zero_line ? [0] : []),
];

/** `placeOf` gives a value's height, or with `isUpright` its distance from the left. */
export function drawLevels(
  canvas: Canvas,
  box: Box,
  placeOf: (value: number) => number,
  isUpright = false,
): unknown {
  const { style, fontSize } = canvas;
  const zero = {
    value: 0,
    color: style.zero_line_color ?? paletteColor('gray'),
    width: 1.5,
    opacity: 1,
  };
  const levels: NonNullable<typeof style.thresholds> = [
    ...(style.zero_line ? [zero] : []),
    ...(style.thresholds ?? []),
  ];
  return levels.map(({ value, label: text, color: written, width, dash, opacity }) => {
    const at = rounded(placeOf(value));
    const [least, most] = isUpright ? [box.left, box.right] : [box.top, box.bottom];
    if (at < least - 1 || at > most + 1) return nothing;
    const color = resolveColor(written) ?? paletteColor('red');
    const path = isUpright ? `M${at},${box.top}V${box.bottom}` : `M${box.left},${at}H${box.right}`;
    const line = stroke(path, { color, width, opacity, dash: dash ? 6 : 0 });
    if (!text) return line;
    if (isUpright)
      return [line, label(text, at - 4, box.top - fontSize / 2, { anchor: 'end', color })];
    // The label has a tab of its own at the old end, away from the newest readings.
    const half = fontSize / 2 + 2;
    const y = Math.min(at, box.bottom - half);
    const tab = boxPath(box.left, y - half, widthOf(text, fontSize) + 4 + half, 2 * half, [
      0,
      half,
      half,
      0,
    ]);
    return [line, shape(tab, color), label(text, box.left + 4, y, { color: inkOn(color) })];
  });
}
