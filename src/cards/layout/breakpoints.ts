import { omit, type Dict } from '../../core/objects.js';
import type { Placement } from '../shared/layout-options.js';
import { parseWidthQuery } from '../shared/width-query.js';

/** What options can depend on. Each is asked for only when needed, and only then watched. */
export interface Surroundings {
  matchesMedia(query: string): boolean;
  width(): number;
  /** Whether HA's sidebar stands open beside the dashboard. */
  hasSidebar(): boolean;
}

type Responsive<T> = T & { mediaquery?: Record<string, T>; containerquery?: Record<string, T> };

const matchesWidth = (query: string, around: Surroundings): boolean =>
  parseWidthQuery(query)?.(around.width()) ?? false;

/** Lays the first matching media query over the options, then the first container query. */
export function atBreakpoint<T extends Dict>(options: Responsive<T>, around: Surroundings): T {
  const first = (table: Record<string, T> = {}, matches: (query: string) => boolean): Dict =>
    Object.entries(table).find(([query]) => matches(query))?.[1] ?? {};
  const matchesMedia = (query: string): boolean => around.matchesMedia(query);
  // In the original LCARdS's grids every query that matches counts, and the later one wins.
  const byMedia = options.original
    ? Object.entries(options.mediaquery ?? {}).flatMap(([query, over]) =>
        matchesMedia(query) ? [over] : [],
      )
    : [first(options.mediaquery, matchesMedia)];
  return [
    ...byMedia,
    first(options.containerquery, (query) => matchesWidth(query, around)),
  ].reduce<Dict>(
    // An override goes last, so that its `grid-area` also replaces a `grid-row` below it.
    (below, over) => ({ ...omit(below, Object.keys(over)), ...over }),
    options,
  ) as T;
}

export function isShown({ show = true }: Placement, around: Surroundings): boolean {
  if (typeof show !== 'object') return show === true || show === 'always';
  const { mediaquery, containerquery, sidebar } = show;
  return (
    (!mediaquery || around.matchesMedia(mediaquery)) &&
    (!containerquery || matchesWidth(containerquery, around)) &&
    (!sidebar || (sidebar === 'shown') === around.hasSidebar())
  );
}
