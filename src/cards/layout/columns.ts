import { clamp } from '../../core/objects.js';
import type { LayoutKind, LayoutOptions } from '../shared/layout-options.js';

export interface ColumnItem {
  /** From 1. */
  column?: number;
  isBreak?: boolean;
  /** In HA's card size units. Only masonry reads it. */
  size?: number;
  /** Takes no place, though its `column` still steers the cards after it. */
  isAbsent?: boolean;
}

/** A zero counts as left out, here as in every column option. */
export function columnWidths({ width, max_width }: LayoutOptions): { min: number; max: number } {
  return { min: width || 300, max: max_width || (width ? Math.ceil(width * 1.5) : 500) };
}

export function columnCount(options: LayoutOptions, room: number, besideSidebar: boolean): number {
  const most = options.max_cols || (besideSidebar ? 3 : 4);
  return Math.max(1, Math.floor(clamp(room / columnWidths(options).min, 1, most)));
}

function masonryColumn(heights: number[], minHeight: number): number {
  const unfilled = heights.findIndex((height) => height > 0 && height < minHeight);
  return unfilled >= 0 ? unfilled : heights.indexOf(Math.min(...heights));
}

/** The columns that got any item, from left to right. */
export function placeInColumns<T extends ColumnItem>(
  kind: Exclude<LayoutKind, 'grid'>,
  items: readonly T[],
  count: number,
  options: LayoutOptions,
): T[][] {
  const columns = Array.from({ length: count }, (): T[] => []);
  const heights = columns.map(() => 0);
  let next = 0;
  for (const item of items) {
    const { column = 0, isBreak, size = 1 } = item;
    if (column >= 1) next = Math.floor(column) - 1;
    if (item.isAbsent) continue;
    const at = kind === 'masonry' ? masonryColumn(heights, options.min_height || 5) : next % count;
    columns[at]?.push(item);
    heights[at] = (heights[at] ?? 0) + size;
    if (kind === 'horizontal') next = isBreak ? 0 : next + 1;
    else if (isBreak) next++;
  }
  // Elsewhere a break holds its column open, which is how people leave one blank.
  const used = columns.filter((column) =>
    column.some((item) => kind !== 'horizontal' || !item.isBreak),
  );
  return options.rtl ? used.reverse() : used;
}
