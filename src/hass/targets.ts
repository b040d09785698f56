// The entities that a `target` of areas, labels, devices and floors stands for.
import { choice, entity, list, number, object, string, type Infer } from '../config/schema.js';
import { readNumber } from '../core/number.js';
import { own } from '../core/objects.js';
import { languageTag } from '../i18n/index.js';
import { entityName } from './entity.js';
import { areaOfEntity, isAuxiliary, isHidden, labelsOfEntity } from './home-entities.js';
import type { Registries } from './home-entities.js';
import type { Reads } from './reads.js';
import type { HassEntity } from './types.js';

const targetField = object(
  {
    entity_id: list(entity(), { doc: 'These entities, also if they are hidden.' }),
    device_id: list(string(), { doc: 'The entities of these devices.' }),
    area_id: list(string(), { doc: 'The entities in these areas.' }),
    floor_id: list(string(), { doc: 'The entities on these floors.' }),
    label_id: list(string(), { doc: 'The entities with these labels.' }),
  },
  { doc: 'Picks entities by area, label, device or floor.' },
);
export type Target = Infer<typeof targetField>;

/** The options with which a card takes a target. */
export const targetFields = {
  target: targetField,
  sort: choice(['name', 'state', 'none'], {
    doc: "The order of a target's entities: by name, which is the default, or highest state first.",
  }),
  max_items: number({ min: 1, doc: "The most of a target's entities to show." }),
};

export interface TargetOptions {
  target?: Target;
  sort?: 'name' | 'state' | 'none';
  max_items?: number;
}

function findMembers(home: Registries, target: Target): string[] {
  const { device_id: devices, area_id: areas, floor_id: floors, label_id: labels } = target;
  const isMember = (id: string): boolean => {
    const area = areaOfEntity(home, id);
    return !!(
      devices?.includes(own(home.entities, id)?.device_id ?? '') ||
      areas?.includes(area?.area_id ?? '') ||
      floors?.includes(area?.floor_id ?? '') ||
      (labels && labelsOfEntity(home, id).some((label) => labels.includes(label)))
    );
  };
  return Object.keys(home.entities).filter(
    (id) => isMember(id) && !isHidden(home, id) && !isAuxiliary(home, id),
  );
}

const found = new WeakMap<Target, Registries & { members: string[] }>();

/** Walks the registry only when that has changed. */
function membersOf(reads: Reads, target: Target): string[] {
  const entities = reads.get('entities');
  const devices = reads.get('devices');
  const areas = reads.get('areas');
  const known = found.get(target);
  if (known?.entities === entities && known.devices === devices && known.areas === areas)
    return known.members;
  const members = findMembers({ entities, devices, areas }, target);
  found.set(target, { entities, devices, areas, members });
  return members;
}

/**
 * The entities of a target, in order. Hidden ones, settings and diagnostics count only when they
 * are named. `accepts` narrows those that were not named, before `max_items` applies.
 */
export function resolveTarget(
  reads: Reads,
  { target, sort = 'name', max_items: most }: TargetOptions,
  accepts: (entity: HassEntity) => boolean = () => true,
): HassEntity[] {
  if (!target) return [];
  const named = target.entity_id ?? [];
  const entities = [...new Set([...named, ...membersOf(reads, target)])].flatMap((id) => {
    const state = reads.state(id);
    return state && (named.includes(id) || accepts(state)) ? [state] : [];
  });
  if (sort === 'none') return entities.slice(0, most);
  const { compare } = new Intl.Collator(languageTag(), { numeric: true });
  const byName = (a: HassEntity, b: HassEntity): number => compare(entityName(a), entityName(b));
  const byState = (a: HassEntity, b: HassEntity): number => {
    const [first, second] = [readNumber(a.state), readNumber(b.state)];
    const numbersFirst = Number(Number.isNaN(first)) - Number(Number.isNaN(second));
    return numbersFirst || second - first || compare(a.state, b.state) || byName(a, b);
  };
  return entities.sort(sort === 'state' ? byState : byName).slice(0, most);
}
