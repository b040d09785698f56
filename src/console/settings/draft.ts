// The part of a dashboard's config that the settings form edits, and its way back into the config.
import { merge } from '../../config/merge.js';
import { deepEqual, getPath, isDict, withPath, type Dict, type Path } from '../../core/objects.js';
import { orNothing } from '../../editor/form/slot.js';
import { STRATEGY_TYPE } from '../options.js';
import { typeOf } from './view-types.js';

/** Settings that a console keeps in its strategy, where its own editor has them too. */
const IN_STRATEGY = ['palette', 'wall'];

export const isConsole = (config: Dict): boolean =>
  getPath(config, ['strategy', 'type']) === STRATEGY_TYPE;

/** A generated dashboard has none that can be edited. */
export const viewsOf = ({ views, strategy }: Dict): Dict[] =>
  Array.isArray(views) && !strategy ? views.map((view) => (isDict(view) ? view : {})) : [];

const defined = (values: Dict): Dict =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));

/** Has `lcards`, the `type`, `frame` and `layout` of each view, and a console's alert options. */
export function draftOf(config: Dict): Dict {
  const stored = isDict(config.lcards) ? config.lcards : {};
  const views = viewsOf(config).map((view) =>
    defined({ type: typeOf(view), frame: view.frame, layout: view.layout }),
  );
  if (!isConsole(config)) return { lcards: stored, views };
  const { palette, wall, alerts, alerts_exclude } = config.strategy as Dict;
  const inUse = { palette: palette ?? stored.palette, wall: merge(stored.wall, wall) };
  return {
    lcards: defined({ ...stored, ...inUse }),
    strategy: defined({ alerts, alerts_exclude }),
    views,
  };
}

/** `root` with `value` at `path`, less any map that a removal leaves empty. */
export function withValue(root: Dict, path: Path, value: unknown): Dict {
  if (deepEqual(getPath(root, path), value)) return root;
  const next = withPath(root, path, value) as Dict;
  const parent = path.slice(0, -1);
  const isEmptied = parent.length > 0 && orNothing(getPath(next, parent)) === undefined;
  return isEmptied ? withValue(next, parent, undefined) : next;
}

const keysOf = (value: unknown): string[] => (isDict(value) ? Object.keys(value) : []);

/** The keys of the map at `path` that differ between two configs. */
export const changedKeys = (before: Dict, after: Dict, path: Path): string[] =>
  [...new Set([before, after].flatMap((each) => keysOf(getPath(each, path))))].filter(
    (key) => !deepEqual(getPath(before, [...path, key]), getPath(after, [...path, key])),
  );

/** `config` with whatever `draft` has that differs from it. Nothing else is touched. */
export function withDraft(config: Dict, draft: Dict): Dict {
  const current = draftOf(config);
  const groups = [['lcards'], ['strategy'], ...viewsOf(config).map((_, at) => ['views', at])];
  let next = config;
  for (const group of groups) {
    for (const key of changedKeys(current, draft, group)) {
      const value = getPath(draft, [...group, key]);
      const moves = group[0] === 'lcards' && isConsole(config) && IN_STRATEGY.includes(key);
      if (moves) next = withValue(next, ['strategy', key], value);
      next = withValue(next, [...group, key], moves ? undefined : value);
    }
  }
  return next;
}
