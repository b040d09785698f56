import { childField, type Field } from '../../config/field.js';
import { getPath, isDict, withPath, type Path } from '../../core/objects.js';

/** One place in a config, which a control reads and writes without knowing what is around it. */
export interface Slot {
  path: Path;
  field: Field | undefined;
  /** Always today's value, even if no render has come since the last change. */
  get(): unknown;
  /** `undefined` removes the key. */
  set(value: unknown): void;
}

const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || (typeof value === 'object' && !Object.keys(value).length);

export const orNothing = <T>(value: T): T | undefined => (isEmpty(value) ? undefined : value);

/** `a.b[0].c` and `a.b.0.c` both give `['a', 'b', 0, 'c']`. */
export const parsePath = (path: string): Path =>
  (path.match(/[^.[\]]+/g) ?? []).map((key) => (/^(0|[1-9]\d*)$/.test(key) ? Number(key) : key));

/** One value that stands for a whole map, such as one radius for four corners, is written out. */
function membersIn(slot: Slot): unknown {
  const held = slot.get();
  return held == null || typeof held === 'object' ? held : slot.field?.widen?.(held);
}

function withMember(parent: Slot, key: string | number, value: unknown): unknown {
  const held = parent.get();
  if (typeof key === 'number' && !isDict(held)) {
    const items = Array.isArray(held) ? (held as unknown[]) : held == null ? [] : [held];
    // Later items keep their places, and a list never holds `undefined`.
    const length = Math.max(items.length, key + 1);
    const next = Array.from({ length }, (_, at) => (at === key ? value : items[at]) ?? null);
    while (value === undefined && next.length > key && next[next.length - 1] === null) next.pop();
    return next;
  }
  return withPath(membersIn(parent), [key], value);
}

/** Removing the last member of a map or list removes that too. */
export function childSlot(parent: Slot, key: string | number): Slot {
  const get = (): unknown => getPath(membersIn(parent), [key]);
  return {
    path: [...parent.path, key],
    field: childField(parent.field, key),
    get,
    set(value) {
      if (value !== undefined || get() !== undefined) {
        parent.set(orNothing(withMember(parent, key, value)));
      }
    },
  };
}

export const slotAt = (root: Slot, path: Path): Slot => path.reduce(childSlot, root);

/** The same place, with its value shown in another form. Nothing is written until it is changed. */
export const viewOf = (slot: Slot, show: (value: unknown) => unknown): Slot => ({
  ...slot,
  get: () => show(slot.get()),
});
