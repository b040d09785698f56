import { mapValues, own } from '../../core/objects.js';
import { resolveColor } from '../../theme/color.js';
import { styleText, type Declarations } from '../../theme/css.js';
import type { ToolConfig } from './schema.js';

const COLOR_PROPERTIES = ['fill', 'stroke', 'color', 'background'];

/** A tool's CSS. `12em` is twelve units of the grid, and colours are read as on other cards. */
export const toolCss = (declarations: Record<string, string> = {}): Declarations =>
  mapValues(declarations, (written, name) => {
    const value = String(written).replace(/;\s*$/, '');
    if (COLOR_PROPERTIES.includes(name) && value !== 'none') return resolveColor(value);
    return value.replace(/([\d.])em\b/g, '$1px');
  });

/** The user's styles for one part of a tool, over ours. */
export const partStyle = (
  { styles }: ToolConfig,
  part: string,
  defaults: Declarations = {},
): string => styleText(defaults) + styleText(toolCss(own(styles, part)));

export type Stop = [from: number, color: string];

export const stopsOf = (colors: Record<string, string> = {}): Stop[] =>
  Object.entries(colors)
    .map(([from, color]): Stop => [Number(from), color])
    .filter(([from]) => !Number.isNaN(from))
    .sort((a, b) => a[0] - b[0]);

/** The colour of the highest stop that the value reaches, or else of the lowest. */
export const stopColor = (stops: Stop[], value: number): string | undefined =>
  (stops.filter(([from]) => from <= value).pop() ?? stops[0])?.[1];
