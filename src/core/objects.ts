export type Dict = Record<string, unknown>;
export type Path = readonly (string | number)[];

export const isDict = (value: unknown): value is Dict =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const hasOwn = (object: object, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(object, key);

/** Looks up a key that a user chose, so that inherited keys such as `constructor` find nothing. */
export const own = <T>(table: Record<string, T> | undefined, key: string): T | undefined =>
  table && hasOwn(table, key) ? table[key] : undefined;

export function toList<T>(value: T | readonly T[] | null | undefined): T[] {
  if (value == null) return [];
  return Array.isArray(value) ? (value as T[]) : [value as T];
}

export function getPath(root: unknown, path: Path): unknown {
  let value = root;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !hasOwn(value, key)) return undefined;
    value = (value as Dict)[key];
  }
  return value;
}

/** A copy of `root` with `value` at `path`, sharing all else. `undefined` removes the key. */
export function withPath(root: unknown, path: Path, value: unknown): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return value;
  if (key === '__proto__') return root;
  const child = withPath(getPath(root, [key]), rest, value);
  if (Array.isArray(root)) return Object.assign([...root], { [key]: child });
  const copy: Dict = { ...(isDict(root) ? root : {}), [key]: child };
  if (child === undefined) delete copy[key];
  return copy;
}

/** A path as it is written in messages, such as `rules[0].when`. */
export function formatPath(path: Path): string {
  const parts = path.map((key, index) => {
    if (typeof key === 'number') return `[${key}]`;
    return index === 0 ? key : `.${key}`;
  });
  return parts.join('');
}

export function deepEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => hasOwn(b, key) && deepEqual((a as Dict)[key], (b as Dict)[key]))
  );
}

export const mapValues = <A, B>(
  object: Record<string, A>,
  map: (value: A, key: string) => B,
): Record<string, B> =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

export const omit = <T extends Dict>(object: T, keys: readonly string[]): T =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key))) as T;

export const clamp = (value: number, min: number, max: number): number =>
  Math.min(max, Math.max(min, value));
