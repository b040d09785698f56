import { memoizeWeak } from '../core/memo.js';
import { isDict, own, type Dict } from '../core/objects.js';
import { childField, forMembers, isOpen, mapMembers, type Field } from './field.js';

const idOf = (item: unknown): string | undefined =>
  isDict(item) && item.id != null ? String(item.id) : undefined;
const hasIds = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.some((item) => idOf(item) !== undefined);

function mergeById(base: unknown[], over: unknown[], field: Field | undefined): unknown[] {
  const merged = [...base];
  const places = new Map(base.map((item, at) => [idOf(item), at]));
  places.delete(undefined);
  for (const item of over) {
    const at = places.get(idOf(item)) ?? merged.length;
    merged[at] = merge(merged[at], item, childField(field, at));
  }
  return merged;
}

/**
 * Lays `over` on `base` without changing either. Maps merge key by key. Two lists whose items
 * have an `id` merge item by item; any other value replaces the one below.
 */
export function merge<T>(base: unknown, over: T, field?: Field): T {
  if (over === undefined) return base as T;
  if (hasIds(base) && hasIds(over)) return mergeById(base, over, field) as T;
  if (!isDict(over) || base == null) return over;
  const below = isDict(base) ? base : field?.widen?.(base);
  // Options of one kind of card or action mean nothing to another kind.
  const kindKey = field?.kind === 'action' ? 'action' : field?.kind === 'card' ? 'type' : '';
  const kinds = kindKey ? [over[kindKey], below?.[kindKey]] : [];
  if (!below || (kinds.every(Boolean) && kinds[0] !== kinds[1])) return over;
  const merged: Dict = { ...below };
  forMembers(over, (value, key) => {
    if (key === '__proto__') return;
    merged[key] = merge(own(below, key as string), value, childField(field, key));
  });
  return merged as T;
}

/** The defaults of the options in one map. */
const defaultsOf = memoizeWeak((field: Field): Dict => {
  const entries = field.entries ?? field.variants?.find((each) => each.entries)?.entries;
  return Object.fromEntries(
    Object.entries(entries ?? {})
      .filter(([, entry]) => entry.default !== undefined)
      .map(([key, entry]) => [key, fillDefaults(entry, entry.default)]),
  );
});

/** Fills in the schema's defaults in every map that is there. */
export function fillDefaults<T>(field: Field | undefined, value: T): T {
  if (!field || typeof value !== 'object' || isOpen(field) || field.kind === 'color') return value;
  let filled = mapMembers(value, (member, key) =>
    typeof member === 'object' ? fillDefaults(childField(field, key), member) : member,
  ) as Dict;
  if (!isDict(value)) return filled as T;
  forMembers(defaultsOf(field), (fallback, key) => {
    if (value[key] !== undefined) return;
    if (filled === value) filled = { ...value };
    filled[key] = fallback;
  });
  return filled as T;
}
