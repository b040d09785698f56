import { minuteClock } from '../core/clock.js';
import { own } from '../core/objects.js';
import type { Source } from '../core/signal.js';
import { diffStates } from './state-diff.js';
import type { HassEntities, HassEntity, HomeAssistant } from './types.js';

/** Where a `Reads` finds its `hass`. Those of one card share a `Watchlist`. */
export interface Holder {
  hass: HomeAssistant;
  /** Entity ids and sources, each followed by the value that was read. */
  seen?: unknown[];
}

/**
 * The way to read the home during one evaluation. It notes what was read, so that
 * `isStale` can later tell in a few comparisons whether to evaluate again.
 */
export class Reads {
  readonly entityIds: string[] = [];
  private readonly entityStates: (HassEntity | undefined)[] = [];
  /** Prefixes of entity ids, such as `sensor.`; the empty one stands for all. */
  prefixes?: string[];
  parts?: Map<keyof HomeAssistant, unknown>;
  sources?: Map<Source, unknown>;
  private checkedStates?: HassEntities;
  private holder: Holder;

  constructor(hass: HomeAssistant) {
    this.holder = { hass };
  }

  /** The current `hass`. What is read directly from it is not tracked. */
  get hass(): HomeAssistant {
    return this.holder.hass;
  }

  set hass(hass: HomeAssistant) {
    this.holder.hass = hass;
    this.holder.seen = undefined;
  }

  state(entityId: string): HassEntity | undefined {
    const state = own(this.hass.states, entityId);
    if (!this.covers(entityId) && !this.entityIds.includes(entityId)) {
      this.entityIds.push(entityId);
      this.entityStates.push(state);
      this.holder.seen = undefined;
    }
    return state;
  }

  /** The entities of one domain, or all of them, in the order HA sent them. */
  states(domain?: string): HassEntity[] {
    const prefix = domain ? `${domain}.` : '';
    if (!(this.prefixes ??= []).includes(prefix)) this.prefixes.push(prefix);
    this.checkedStates = this.hass.states;
    this.holder.seen = undefined;
    return Object.values(this.hass.states).filter((state) => state.entity_id.startsWith(prefix));
  }

  /** Any other member of `hass`: a registry, the locale, the user, a formatter. */
  get<K extends keyof HomeAssistant>(key: K): HomeAssistant[K] {
    const value = this.hass[key];
    (this.parts ??= new Map()).set(key, value);
    this.holder.seen = undefined;
    return value;
  }

  /** @deprecated The first release's name for `get`. */
  part<K extends keyof HomeAssistant>(key: K): HomeAssistant[K] {
    return this.get(key);
  }

  watch<T>(source: Source<T>): T {
    const { value } = source;
    (this.sources ??= new Map()).set(source, value);
    this.holder.seen = undefined;
    return value;
  }

  /** The time in milliseconds. As in HA, whatever reads it runs again each minute. */
  now(): number {
    this.watch(minuteClock);
    return Date.now();
  }

  isStale(hass: HomeAssistant): boolean {
    // Holding the newest `hass` lets the states of an older one be garbage collected.
    this.hass = hass;
    const { states } = hass;
    for (let at = 0; at < this.entityIds.length; at++) {
      if (states[this.entityIds[at] as string] !== this.entityStates[at]) return true;
    }
    if (this.parts) for (const [key, seen] of this.parts) if (hass[key] !== seen) return true;
    if (this.sources) {
      for (const [source, seen] of this.sources) if (!Object.is(source.value, seen)) return true;
    }
    if (this.checkedStates) {
      if (diffStates(this.checkedStates, states).changed.some((id) => this.covers(id))) return true;
      this.checkedStates = states;
    }
    return false;
  }

  /** @internal False if what it read is more than a list of entities and sources can hold. */
  addTo(holder: Holder, seen: unknown[]): boolean {
    this.holder = holder;
    this.entityIds.forEach((id, at) => seen.push(id, this.entityStates[at]));
    this.sources?.forEach((value, source) => seen.push(source, value));
    return !this.prefixes && !this.parts?.has('states');
  }

  private covers(entityId: string): boolean {
    return this.prefixes?.some((prefix) => entityId.startsWith(prefix)) ?? false;
  }
}
