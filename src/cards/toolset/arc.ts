import { svg } from 'lit';
import { clamp } from '../../core/objects.js';
import { resolveColor } from '../../theme/color.js';
import { styleText } from '../../theme/css.js';
import { readNumber } from '../../core/number.js';
import { fractionOf } from '../../core/range.js';
import { stopsOf, toolCss } from './parts.js';
import type { ToolConfig } from './schema.js';
import type { Tool } from './tool.js';

/** A stretch of an arc, from one fraction of its whole to another. */
export interface Segment {
  from: number;
  to: number;
  color?: string;
}

export function segmentsOf({ segments = {}, show, scale }: ToolConfig): {
  gap: number;
  parts: Segment[];
} {
  const { colorstops, colorlist } = segments;
  const range = { min: scale?.min ?? 0, max: scale?.max ?? 100 };
  const style = show?.style ?? (colorstops ? 'colorstops' : 'colorlist');
  const listed = style === 'colorlist' ? (colorlist?.colors ?? []) : [];
  const starts =
    style === 'colorstops'
      ? stopsOf(colorstops?.colors).map(([value, color], at) => ({
          from: at ? fractionOf(value, range) : 0,
          color,
        }))
      : listed.map((color, at) => ({ from: at / listed.length, color }));
  const parts = starts
    .map((start, at) => ({ ...start, to: starts[at + 1]?.from ?? 1 }))
    .filter(({ from, to }) => to > from);
  return {
    gap: (style === 'colorstops' ? colorstops : colorlist)?.gap ?? 1,
    parts: parts.length ? parts : [{ from: 0, to: 1 }],
  };
}

/** Each stretch is one dash of a circle, so the browser can ease it to a new length. */
export function drawArc(tool: Tool, tone: string): unknown {
  const {
    cx = 50,
    cy = 50,
    radius = 45,
    width = 5,
    start_angle: start = -130,
    end_angle: end = 130,
  } = tool.position ?? {};
  const { min = 0, max = 100, offset = -4.5 } = tool.scale ?? {};
  const { gap, parts } = segmentsOf(tool);
  const sweep = Math.min(360, Math.abs(end - start));
  const reached = fractionOf(readNumber(tool.state), { min, max });
  const lastColor = tool.show?.lastcolor
    ? parts.filter(({ from }) => from <= reached).pop()?.color
    : undefined;

  const dash = (
    part: Segment,
    until: number,
    layer: 'background' | 'foreground' | 'scale',
  ): unknown => {
    const trim = parts.length > 1 ? gap / 2 : 0;
    const from = part.from * sweep + trim;
    const length = clamp(until * sweep - from, 0, Math.max(0, part.to * sweep - trim - from));
    const { fill, ...given } = toolCss(tool.styles?.[layer]);
    const own =
      layer === 'background'
        ? undefined
        : resolveColor((layer === 'foreground' && lastColor) || part.color);
    const thickness = layer === 'scale' ? 1.5 : Math.min(width, radius);
    const scaleRadius = radius + offset + (offset < 0 ? -width / 2 : 0);
    const middle = layer === 'scale' ? scaleRadius : radius - thickness / 2;
    const style = styleText({
      ...given,
      fill: 'none',
      stroke: own ?? fill ?? (layer === 'background' ? '#8884' : tone),
      'stroke-width': thickness,
      'stroke-dasharray': `${length} 360`,
      transition: layer === 'foreground' && `stroke-dasharray ${tool.animation?.duration ?? 0.3}s`,
    });
    const transform = [
      `translate(${cx} ${cy})`,
      `rotate(${start - 90})`,
      `scale(1 ${end < start ? -1 : 1})`,
      `rotate(${from})`,
    ].join(' ');
    return svg`<circle
      class=${layer}
      r=${Math.max(0, middle)}
      pathLength="360"
      transform=${transform}
      style=${style}
    />`;
  };
  return [
    parts.map((part) => dash(part, 1, 'background')),
    parts.map((part) => dash(part, reached, 'foreground')),
    tool.show?.scale && parts.map((part) => dash(part, 1, 'scale')),
  ].filter(Boolean);
}
