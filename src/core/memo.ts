/** Caches by key. Past `limit` entries the oldest goes, so months of uptime cannot grow it. */
export function memoize<K, V>(compute: (key: K) => V, limit = 1000): (key: K) => V {
  const cache = new Map<K, V>();
  return (key) => {
    if (cache.has(key)) return cache.get(key) as V;
    const value = compute(key);
    if (cache.size >= limit) cache.delete(cache.keys().next().value as K);
    cache.set(key, value);
    return value;
  };
}

/** Caches for as long as the key object lives. */
export function memoizeWeak<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const cache = new WeakMap<K, V>();
  return (key) => {
    if (!cache.has(key)) cache.set(key, compute(key));
    return cache.get(key) as V;
  };
}

/** Puts work off from load to first use. */
export function lazy<V>(compute: () => V): () => V {
  let box: [V] | undefined;
  return () => (box ??= [compute()])[0];
}
