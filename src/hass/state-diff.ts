import type { HassEntities, HomeAssistant } from './types.js';

export interface StateDiff {
  /** Entities that changed, appeared or went. */
  changed: string[];
  /** Whether any appeared or went. */
  membershipChanged: boolean;
}

const NOTHING: StateDiff = { changed: [], membershipChanged: false };

let last: { from: HassEntities; to: HassEntities; ids: string[]; diff: StateDiff } | undefined;

/** Every card is handed the same pair of states, so the one walk over them is shared. */
export function diffStates(from: HassEntities, to: HassEntities): StateDiff {
  if (from === to) return NOTHING;
  if (last?.from === from && last.to === to) return last.diff;
  const earlierIds = last?.to === from ? last.ids : Object.keys(from);
  const ids = Object.keys(to);
  const changed = ids.filter((id) => from[id] !== to[id]);
  const added = changed.filter((id) => !from[id]).length;
  const anyRemoved = ids.length - added !== earlierIds.length;
  if (anyRemoved) changed.push(...earlierIds.filter((id) => !to[id]));
  const diff = { changed, membershipChanged: added > 0 || anyRemoved };
  last = { from, to, ids, diff };
  return diff;
}

let lastPair: { from: HomeAssistant; to: HomeAssistant; isSame: boolean } | undefined;

/** Whether two `hass` objects differ only in their states. All cards share the one comparison. */
export function onlyStatesDiffer(from: HomeAssistant, to: HomeAssistant): boolean {
  if (from === to) return true;
  if (lastPair?.from !== from || lastPair.to !== to) {
    const keys = Object.keys({ ...from, ...to }) as (keyof HomeAssistant)[];
    lastPair = { from, to, isSame: keys.every((key) => key === 'states' || from[key] === to[key]) };
  }
  return lastPair.isSame;
}
