import { toList } from '../../core/objects.js';
import { diffStates } from '../../hass/state-diff.js';
import type { HassEntities, HassEntity } from '../../hass/types.js';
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

/**
 * Alert2's alerts about HA's own exceptions and its own warnings are no household's business.
 * Its `alert2_error` is, because it says that an alarm is broken.
 */
const ALERT2_DIAGNOSTICS = ['alert2.alert2_warning', 'alert2.alert2_global_exception'];

/** Hidden entities match too: HA hides the members of a group, and a hidden detector still detects. */
function matches(patterns: string[], source: SourceConfig, entity: HassEntity): boolean {
  const { entity_id: entityId, attributes } = entity;
  const reaching = ALERT2_DIAGNOSTICS.includes(entityId)
    ? patterns.filter((pattern) => pattern.startsWith('alert2.alert2_'))
    : patterns;
  const isClass = (wanted: string): boolean =>
    wanted.toLowerCase() === String(attributes.device_class).toLowerCase();
  return fitsAny(reaching, entityId) && (source.device_class?.some(isClass) ?? true);
}

/** Whether patterns may match other entities now. A class can come late, or be changed by a user. */
export function mayMatchOthers(before: HassEntities, states: HassEntities): boolean {
  const { changed, membershipChanged } = diffStates(before, states);
  return (
    membershipChanged ||
    changed.some(
      (id) => before[id]?.attributes.device_class !== states[id]?.attributes.device_class,
    )
  );
}

/** One entity, as one source watches it. */
export interface Watch {
  /** The same for as long as the test is, whatever else in the config changes. */
  id: string;
  entityId: string;
  source: SourceConfig;
}

/** `firing` are the watches that must go on even if their entity has gone, or lost its class. */
export function findWatches(
  sources: SourceConfig[],
  states: HassEntities,
  firing: Map<string, { entity: HassEntities[string] }>,
): Watch[] {
  const named = namedEntities(sources);
  const gone = Object.fromEntries(
    [...firing.values()]
      .filter(({ entity }) => (states[entity.entity_id]?.state ?? 'unavailable') === 'unavailable')
      .map(({ entity }) => [entity.entity_id, entity]),
  );
  const watches = new Map<string, Watch>();
  for (const source of sources) {
    const own = namedEntities([source]);
    const patterns = toList(source.entity).filter(isPattern);
    const candidates = patterns.length ? Object.values({ ...states, ...gone }) : [];
    const found = candidates
      .filter(
        (entity) =>
          matches(patterns, source, entity) &&
          // An alert entity with a source of its own is left to that source.
          !(isAlertEntity(entity.entity_id) && named.includes(entity.entity_id)),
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
