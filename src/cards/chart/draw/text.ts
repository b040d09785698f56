import { svg } from 'lit';
import { styleText } from '../../../theme/css.js';
import { rounded } from '../../shared/plot/paths.js';
import { textWidth } from '../../shared/text-fit/text-width.js';
import { keepUnitCase } from '../../shared/unit-case.js';

export interface LabelLook {
  anchor?: 'start' | 'middle' | 'end';
  color?: string;
  size?: number;
  /** A value keeps its small letters, which its unit needs. */
  isValue?: boolean;
  rotate?: number;
}

/** How far the middle of a capital lies above the baseline, in em. */
const CAPITAL_MIDDLE = 0.43;

export const widthOf = (text: string, size: number): number => textWidth(text.toUpperCase()) * size;

/** A line of text whose capitals are centred on `y`. */
export function label(text: string, x: number, y: number, look: LabelLook = {}): unknown {
  const { anchor = 'start', color, size, isValue, rotate } = look;
  const style = styleText({
    fill: color,
    'font-size': size && `${size}px`,
    'text-transform': isValue && 'none',
  });
  const place = `translate(${rounded(x)} ${rounded(y)})${rotate ? ` rotate(${rotate})` : ''}`;
  return svg`<text transform=${place} y="${CAPITAL_MIDDLE}em" text-anchor=${anchor} style=${style}>${isValue ? text : keepUnitCase(text, 'svg')}</text>`;
}

export function shorten(text: string, width: number, size: number): string {
  if (widthOf(text, size) <= width) return text;
  const letters = [...text].slice(0, 200);
  while (letters.length && widthOf(`${letters.join('')}…`, size) > width) letters.pop();
  return letters.length ? `${letters.join('').trimEnd()}…` : '';
}

/** Breaks at spaces into at most `most` lines, and shortens what is still too long. */
export function wrap(text: string, width: number, size: number, most: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const joined = `${lines[lines.length - 1]} ${word}`;
    const joins = lines.length >= Math.max(1, most) || widthOf(joined, size) <= width;
    if (lines.length && joins) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines.map((line) => shorten(line, width, size));
}

/** Lines that are centred on `y` as a whole. */
export const labelLines = (
  lines: string[],
  x: number,
  y: number,
  look: LabelLook & { size: number },
) =>
  lines.map((line, at) =>
    label(line, x, y + (at - (lines.length - 1) / 2) * (look.size + 2), look),
  );

export const shape = (path: string, fill: string | undefined, opacity?: number): unknown =>
  svg`<path d=${path} style=${styleText({ fill, 'fill-opacity': opacity })}></path>`;

export interface Stroke {
  color?: string;
  width?: number;
  dash?: number;
  opacity?: number;
}

export function stroke(path: string, { color, width = 1, dash, opacity }: Stroke): unknown {
  const style = styleText({
    stroke: color ?? 'currentColor',
    'stroke-width': width,
    'stroke-dasharray': dash || undefined,
    'stroke-linecap': !dash && 'round',
    'stroke-opacity': opacity,
  });
  return svg`<path class="stroke" d=${path} style=${style}></path>`;
}
