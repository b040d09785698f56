import { toList } from '../../core/objects.js';
import type { HassEntities } from '../../hass/types.js';
import type { SourceConfig } from './fields.js';
import { isAlertEntity } from './kinds.js';

export const isPattern = (name: string): boolean => name.includes('*');

/** `*` stands for any run of signs. No regular expression, as many stars would make it crawl. */
function fits(pattern: string, entityId: string): boolean {
  const [first = '', ...pieces] = pattern.split('*');
  const last = pieces.pop();
  if (last === undefined || !entityId.startsWith(first)) return pattern === entityId;
  let at = first.length;
  for (const piece of pieces) {
    const found = entityId.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return entityId.slice(at).endsWith(last);
}

export const fitsAny = (patterns: string[] | undefined, entityId: string): boolean =>
  toList(patterns).some((pattern) => fits(pattern, entityId));

export const namedEntities = (sources: SourceConfig[]): string[] =>
  sources.flatMap(({ entity }) => toList(entity).filter((name) => name && !isPattern(name)));

/** One entity, as one source watches it. */
export interface Watch {
  /** The same for as long as the test is, whatever else in the config changes. */
  id: string;
  entityId: string;
  source: SourceConfig;
}

/** `firing` are the watches that must go on even if their entity has gone. */
export function findWatches(
  sources: SourceConfig[],
  states: HassEntities,
  firing: Map<string, { entity: HassEntities[string] }>,
): Watch[] {
  const named = namedEntities(sources);
  const gone = Object.fromEntries(
    [...firing.values()].map(({ entity }) => [entity.entity_id, entity]),
  );
  const watches = new Map<string, Watch>();
  for (const source of sources) {
    const own = namedEntities([source]);
    const patterns = toList(source.entity).filter(isPattern);
    const candidates = patterns.length ? Object.values({ ...gone, ...states }) : [];
    const found = candidates
      .filter(
        ({ entity_id: entityId, attributes }) =>
          fitsAny(patterns, entityId) &&
          (source.device_class?.includes(String(attributes.device_class)) ?? true) &&
          // An alert entity with a source of its own is left to that source.
          !(isAlertEntity(entityId) && named.includes(entityId)),
      )
      .map((entity) => entity.entity_id);
    const { attribute, state, above, below, when, priority, condition } = source;
    const test = JSON.stringify({
      attribute,
      state,
      above,
      below,
      when,
      priority,
      condition,
      for: source.for,
      id: source.id,
    });
    for (const entityId of [...own, ...found]) {
      const id = `${entityId} ${test}`;
      if (!watches.has(id) && !fitsAny(source.exclude, entityId)) {
        watches.set(id, { id, entityId, source });
      }
    }
  }
  return [...watches.values()];
}
