import type { Source } from '../core/signal.js';
import type { Holder, Reads } from './reads.js';
import { onlyStatesDiffer } from './state-diff.js';
import type { HomeAssistant } from './types.js';

/**
 * All that one card's evaluations read, in one flat list. Asking each of them at each state change
 * costs several times as much, as they lie scattered in memory.
 */
export class Watchlist implements Holder {
  hass!: HomeAssistant;
  seen?: unknown[];

  /** Collects what the evaluations read. They must be current with `hass`, and share it from then on. */
  gather(hass: HomeAssistant, evaluations: (Reads | undefined)[], seen: unknown[]): void {
    this.hass = hass;
    if (evaluations.every((reads) => reads?.addTo(this, seen) ?? true)) this.seen = seen;
  }

  forget(): void {
    this.seen = undefined;
  }

  /** Whether `hass` is sure to change nothing. If not, the evaluations have to be asked. */
  isUnaffectedBy(hass: HomeAssistant): boolean {
    const { seen } = this;
    if (!seen || !onlyStatesDiffer(this.hass, hass)) return false;
    for (let at = 0; at < seen.length; at += 2) {
      const key = seen[at] as string | Source;
      if ((typeof key === 'string' ? hass.states[key] : key.value) !== seen[at + 1]) return false;
    }
    this.hass = hass;
    return true;
  }
}
