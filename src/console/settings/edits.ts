// Lays what was changed in the form over a config that may have moved on since the form opened.
import { viewTitle } from '../../cards/frame/navigation.js';
import { deepEqual, getPath, isDict, type Dict, type Path } from '../../core/objects.js';
import { changedKeys, draftOf, viewsOf, withDraft, withValue } from './draft.js';
import { typesFor } from './view-types.js';

export interface Edit {
  /** The dashboard's config as the form opened it. */
  opened: Dict;
  draft: Dict;
}

export interface Merged {
  config: Dict;
  /** Settings that someone else has changed too, by their paths in the draft. */
  conflicts: Path[];
  /** The titles of views that are gone, or whose cards no longer suit the chosen type. */
  skippedViews: string[];
}

/** Maps are compared key by key, and lists as a whole. */
function changedPaths(before: Dict, after: Dict, path: Path): Path[] {
  const values = [getPath(before, path), getPath(after, path)];
  if (deepEqual(values[0], values[1])) return [];
  const areMaps = values.every((value) => value === undefined || isDict(value));
  const keys = areMaps ? changedKeys(before, after, path) : [];
  return keys.length ? keys.flatMap((key) => changedPaths(before, after, [...path, key])) : [path];
}

/** Where the view at `index` of `before` stands in `now`, or -1. */
function findView(before: Dict[], index: number, now: Dict[]): number {
  const view = before[index] ?? {};
  if (deepEqual(now[index], view)) return index;
  const name = ({ path, title }: Dict): unknown => (view.path ? path : title);
  const only = (test: (other: Dict) => boolean): number | undefined =>
    now.filter(test).length === 1 && before.filter(test).length === 1
      ? now.findIndex(test)
      : undefined;
  const isInPlace = now.length === before.length && name(now[index] ?? {}) === name(view);
  return (
    only((other) => deepEqual(other, view)) ??
    only((other) => name(other) === name(view)) ??
    (isInPlace ? index : -1)
  );
}

export const hasChanges = ({ opened, draft }: Edit): boolean => withDraft(opened, draft) !== opened;

/** `config` with the edit's changes. In a conflict, `winner` says whose value stays. */
export function applyEdit(config: Dict, edit: Edit, winner: 'edit' | 'config'): Merged {
  const { opened, draft } = edit;
  const before = draftOf(opened);
  const current = draftOf(config);
  const conflicts: Path[] = [];
  const skippedViews: string[] = [];
  let next = current;

  const carry = (from: Path, to: Path): void => {
    for (const path of changedPaths(before, draft, from)) {
      const target = [...to, ...path.slice(from.length)];
      const [was, wanted, is] = [
        getPath(before, path),
        getPath(draft, path),
        getPath(current, target),
      ];
      // A short form such as `palette: cool` would be lost by writing below it.
      const isReplaced = target.some((_, depth) => {
        const parent = getPath(current, target.slice(0, depth));
        return parent != null && typeof parent !== 'object';
      });
      const isConflict = isReplaced || (!deepEqual(is, was) && !deepEqual(is, wanted));
      if (isConflict) conflicts.push(path);
      if (!isConflict || winner === 'edit') next = withValue(next, target, wanted);
    }
  };

  carry(['lcards'], ['lcards']);
  // A console that has been taken control of has no strategy to write to.
  if (current.strategy) carry(['strategy'], ['strategy']);
  const [viewsBefore, viewsNow] = [viewsOf(opened), viewsOf(config)];
  for (const [index, view] of viewsBefore.entries()) {
    const keys = changedKeys(before, draft, ['views', index]);
    if (!keys.length) continue;
    const at = findView(viewsBefore, index, viewsNow);
    const found = viewsNow[at];
    const type = String(getPath(draft, ['views', index, 'type']));
    if (found && (!keys.includes('type') || typesFor(found).includes(type)))
      carry(['views', index], ['views', at]);
    else skippedViews.push(viewTitle(view, index));
  }
  return { config: withDraft(config, next), conflicts, skippedViews };
}
