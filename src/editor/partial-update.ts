import { getPath, isDict, type Dict } from '../core/objects.js';

/** `next` without what was just emptied. Whatever `before` had in the same way is left alone. */
function cleared(next: unknown, before: unknown): unknown {
  if (next === before) return next;
  if (!isDict(next)) return next === '' ? undefined : next;
  const given = Object.entries(next);
  const kept = given
    .map(([key, value]) => [key, cleared(value, getPath(before, [key]))])
    .filter(([, value]) => value !== undefined);
  return given.length && !kept.length ? undefined : Object.fromEntries(kept);
}

/** Each key of `partial` replaces that of `config`; `undefined` or empty text removes it. */
export const withPartial = (config: Dict, partial: Dict): Dict =>
  (cleared({ ...config, ...partial }, config) ?? {}) as Dict;
