// The size and the CSS of the grid itself.
import { clamp } from '../../core/objects.js';
import { cssLength, styleText } from '../../theme/css.js';
import type { GridConfig } from './schema.js';

/** Shorthands come before the properties that they would reset. */
const CSS_KEYS = [
  'grid-template',
  'grid-template-areas',
  'grid-template-rows',
  'grid-template-columns',
  'grid-auto-flow',
  'grid-auto-rows',
  'grid-auto-columns',
  'grid-gap',
  'gap',
  'grid-row-gap',
  'grid-column-gap',
  'row-gap',
  'column-gap',
  'place-items',
  'justify-items',
  'align-items',
  'place-content',
  'justify-content',
  'align-content',
] as const;

/** The parts of a list that spaces outside brackets divide. */
function splitTracks(list: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const sign of list) {
    depth += Number(sign === '(') - Number(sign === ')');
    if (!depth && /\s/.test(sign)) parts.push('');
    else parts[parts.length - 1] += sign;
  }
  return parts.filter(Boolean);
}

/** How many tracks a CSS list has, unless only the browser can tell. */
export function countTracks(list = ''): number | undefined {
  if (/auto-fi(ll|t)|^\s*none\s*$/.test(list)) return undefined;
  const counts = splitTracks(list.replace(/\[[^[\]]*\]/g, ' ')).map((track) => {
    const [, times, repeated = ''] = /^repeat\(\s*(\d+)\s*,([^]*)\)$/.exec(track) ?? [];
    return times ? Number(times) * splitTracks(repeated).length : 1;
  });
  return counts.reduce((sum, count) => sum + count, 0) || undefined;
}

export const decorationSize = (grid: GridConfig = {}): { rows: number; columns: number } => ({
  rows: Math.round(grid.rows ?? countTracks(grid['grid-template-rows']) ?? 8),
  columns: Math.round(grid.columns ?? countTracks(grid['grid-template-columns']) ?? 12),
});

const hasCellWidth = ({ cell_width: width = 'auto' }: GridConfig): boolean => width !== 'auto';

/** Whether the columns of a decoration share the card equally, so that any can be left out. */
export function hasEqualColumns(grid: GridConfig = {}): boolean {
  const list = grid['grid-template-columns'];
  if (hasCellWidth(grid) || grid['grid-template'] || grid['grid-template-areas']) return false;
  return !list || !!grid.columns || /^\s*repeat\(\s*\d+\s*,\s*1fr\s*\)\s*$/.test(list);
}

export function gridStyle(grid: GridConfig = {}, columns: number, isDecoration: boolean): string {
  const given = Object.fromEntries(CSS_KEYS.map((key) => [key, cssLength(grid[key])]));
  const hasOwnColumns = grid['grid-template-columns'] ?? grid['grid-template'];
  if (!hasOwnColumns || hasCellWidth(grid) || (isDecoration && hasEqualColumns(grid))) {
    const width = hasCellWidth(grid) ? cssLength(grid.cell_width) : 'minmax(0,1fr)';
    given['grid-template-columns'] = `repeat(${columns},${width})`;
  }
  if (isDecoration && grid.rows) given['grid-template-rows'] = undefined;
  return styleText(given);
}

/** The widest made-up figure and a space, in ems. */
const FIGURE_WIDTH = 2.4;
const SMALLEST_FONT = 13;

/** In pixels: the grid's width, the gap between its columns, and a cell's padding and border. */
export interface Room {
  width: number;
  gap: number;
  inset: number;
}

/** Figures shrink to fit their columns. Where they would get too small, there are fewer columns. */
export function fitFigures(
  { width, gap, inset }: Room,
  wanted: number,
  fontSize = SMALLEST_FONT,
): { columns: number; largestFont: number } {
  const narrowest = Math.min(fontSize, SMALLEST_FONT) * FIGURE_WIDTH + inset + gap;
  const columns = clamp(Math.floor((width + gap) / narrowest), 1, wanted);
  const forText = (width + gap) / columns - gap - inset;
  return { columns, largestFont: Math.max(1, Math.floor(forText / FIGURE_WIDTH)) };
}
