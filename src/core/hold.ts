import type { Unsubscribe } from './signal.js';

/** Long enough for HA to swap one view for the next. */
const LINGER_MS = 250;

/**
 * Makes a function that keeps `start` in force until every caller has let go, and a moment longer,
 * so that nothing blinks between two views that both hold it.
 */
export function sharedHold(start: () => Unsubscribe): () => Unsubscribe {
  const holders = new Set<object>();
  let stop: Unsubscribe | undefined;
  let lingering: ReturnType<typeof setTimeout> | undefined;
  const end = (): void => {
    stop?.();
    stop = undefined;
  };
  return () => {
    const holder = {};
    holders.add(holder);
    clearTimeout(lingering);
    stop ??= start();
    return () => {
      if (holders.delete(holder) && holders.size === 0) lingering = setTimeout(end, LINGER_MS);
    };
  };
}
