import { isDict, toList } from '../../core/objects.js';
import type { HassEntities } from '../../hass/types.js';
import { fitsAny, type Watch } from './matching.js';

/** A watch, or an Alert2 alert that no source lists but that a chain can pass through. */
type Link = Pick<Watch, 'entityId'> & Partial<Watch>;

function supersedesDirectly(upper: Link, lower: Link, states: HassEntities): boolean {
  const names = upper.source?.supersedes;
  if (names?.some((name) => name === lower.source?.id) || fitsAny(names, lower.entityId))
    return true;
  if (!lower.entityId.startsWith('alert2.')) return false;
  const own = states[lower.entityId]?.attributes;
  return toList<unknown>(states[upper.entityId]?.attributes.supersedes).some(
    (each) => isDict(each) && each.domain === own?.domain && each.name === own?.name,
  );
}

/**
 * The firing watches that no other firing one supersedes, directly or through a chain of others.
 * Two that supersede each other both stay, or a slip in the config would hide both.
 */
export function withoutSuperseded<W extends Watch>(
  firing: W[],
  all: Watch[],
  states: HassEntities,
): W[] {
  if (firing.length < 2) return firing;
  const hasAlert2 = all.some(({ entityId }) => entityId.startsWith('alert2.'));
  const alert2 = hasAlert2 ? Object.keys(states).filter((id) => id.startsWith('alert2.')) : [];
  const links: Link[] = [...all, ...alert2.map((entityId) => ({ entityId }))];
  const direct = new Map<Link, Link[]>();

  const below = (top: Link): Set<string | undefined> => {
    const reached = new Set([top]);
    for (const upper of reached) {
      if (!upper.source?.supersedes && !states[upper.entityId]?.attributes.supersedes) continue;
      const lowers =
        direct.get(upper) ?? links.filter((lower) => supersedesDirectly(upper, lower, states));
      direct.set(upper, lowers);
      lowers.forEach((lower) => reached.add(lower));
    }
    return new Set([...reached].map(({ id }) => id));
  };
  const reach = new Map(firing.map((watch) => [watch, below(watch)]));
  const covers = (upper: W, lower: W): boolean => !!reach.get(upper)?.has(lower.id);
  return firing.filter(
    (watch) => !firing.some((other) => covers(other, watch) && !covers(watch, other)),
  );
}
