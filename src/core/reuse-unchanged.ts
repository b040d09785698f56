import { hasOwn, type Dict } from './objects.js';

/** `next`, with each part that equals its part in `earlier` replaced by that very object. */
export function reuseUnchanged<T>(earlier: unknown, next: T): T {
  if (earlier === next || typeof earlier !== 'object' || typeof next !== 'object') return next;
  if (!earlier || !next || Array.isArray(earlier) !== Array.isArray(next)) return next;
  const keys = Object.keys(next);
  const earlierKeys = Object.keys(earlier);
  const shared = (Array.isArray(next) ? [...next] : { ...next }) as Dict;
  // Order counts: text fields are drawn in it.
  let isSame = keys.length === earlierKeys.length;
  keys.forEach((key, at) => {
    const before = hasOwn(earlier, key) ? (earlier as Dict)[key] : undefined;
    if (key !== '__proto__') shared[key] = reuseUnchanged(before, shared[key]);
    isSame &&= key === earlierKeys[at] && Object.is(before, shared[key]);
  });
  return (isSame ? earlier : shared) as T;
}
