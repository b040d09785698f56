import { isDict, own, type Dict } from '../core/objects.js';
import { childField, mapMembers, type Field } from './field.js';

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
  for (const [key, value] of Object.entries(over)) {
    if (key !== '__proto__') merged[key] = merge(own(below, key), value, childField(field, key));
  }
  return merged as T;
}

/** Fills in the schema's defaults in every map that is there. */
export function fillDefaults<T>(field: Field | undefined, value: T): T {
  if (!field || typeof value !== 'object' || /^(anything|card|color)$/.test(field.kind)) {
    return value;
  }
  let filled = mapMembers(value, (member, key) => fillDefaults(childField(field, key), member));
  if (!isDict(value)) return filled as T;
  const entries = field.entries ?? field.variants?.find((each) => each.entries)?.entries;
  for (const key in entries) {
    const entry = entries[key];
    if (entry?.default === undefined || value[key] !== undefined) continue;
    filled = { ...(filled as Dict), [key]: fillDefaults(entry, entry.default) };
  }
  return filled as T;
}
