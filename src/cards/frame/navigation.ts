import { isDict, type Dict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';

export interface ViewLink {
  index: number;
  title: string;
  /** What follows the dashboard in the view's address. */
  path: string;
}

export const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';

export const viewTitle = (view: Dict | undefined, index: number): string =>
  textOf(view?.title) || textOf(view?.path) || t('frame.unnamed_view', { number: index + 1 });

const isVisibleTo = ({ visible }: Dict, userId: string | undefined): boolean =>
  Array.isArray(visible)
    ? visible.some((each) => isDict(each) && each.user === userId)
    : visible !== false;

/** The views that HA would give this user a tab for. */
export const listedViews = (views: Dict[], userId: string | undefined): ViewLink[] =>
  views.flatMap((view, index) =>
    isDict(view) && !view.subview && isVisibleTo(view, userId)
      ? [{ index, title: viewTitle(view, index), path: textOf(view.path) || String(index) }]
      : [],
  );

/** The view of this dashboard that a whole or relative address names, or -1. */
function indexOfAddress(views: Dict[], dashboard: string, address: string): number {
  const [path = ''] = address.split(/[?#]/);
  const [owner, name] = path.startsWith('/') ? path.slice(1).split('/') : [dashboard, path];
  if (owner !== dashboard) return -1;
  if (!name) return 0;
  return views.findIndex((view, index) => view?.path === name || String(index) === name);
}

/** The view whose sidebar entry is lit: this one, or the one that a subview leads back to. */
export function litView(views: Dict[], dashboard: string, index: number): number {
  const passed = new Set<number>();
  let at = index;
  while (views[at]?.subview && !passed.has(at)) {
    passed.add(at);
    const backPath = textOf(views[at]?.back_path);
    at = backPath ? indexOfAddress(views, dashboard, backPath) : -1;
  }
  return at;
}

/** False on the page that the browser was opened on, from which going back would leave HA. */
export function cameFromInside(): boolean {
  const [opened] = performance.getEntriesByType('navigation');
  return history.length > 1 && !!opened && new URL(opened.name).pathname !== location.pathname;
}
