import { isDict, own, type Dict } from '../../core/objects.js';
import { diffStates } from '../../hass/state-diff.js';
import type { HomeAssistant } from '../../hass/types.js';
import { REGISTRIES } from './registry.js';
import type { Selection } from './selection.js';
import { entityIdIn, type Source } from './selectors.js';

/** Follows the selected entities, matching patterns again only when the answer could differ. */
export class EntitySources {
  sources = new Map<string, Source>();

  constructor(
    readonly selection: Selection,
    private hass: HomeAssistant,
  ) {
    this.select();
  }

  /** Returns the sources whose entity changed, or `all` if the selection itself did. */
  update(hass: HomeAssistant): Source[] | 'all' {
    const { hass: before, selection } = this;
    this.hass = hass;
    if (!selection.wanted) return [];
    const { changed, membershipChanged } = diffStates(before.states, hass.states);
    const classOf = ({ states }: HomeAssistant, id: string): unknown =>
      states[id]?.attributes.device_class;
    const mayDiffer =
      membershipChanged ||
      (selection.usesRegistries && REGISTRIES.some((key) => hass[key] !== before[key])) ||
      (selection.usesDeviceClass &&
        changed.some((id) => classOf(hass, id) !== classOf(before, id)));
    if (mayDiffer && this.select()) return 'all';
    return changed.flatMap((id) => {
      const known = this.sources.get(id);
      if (!known) return [];
      const source = { ...known, entity: hass.states[id] };
      this.sources.set(id, source);
      return source;
    });
  }

  /** Returns whether other entities are selected now. */
  private select(): boolean {
    const selected = this.selection.select(this.hass);
    const before = this.sources;
    const isSame =
      selected.size === before.size && [...selected.keys()].every((id) => before.has(id));
    if (isSame) return false;
    this.sources = new Map();
    for (const [id, name] of selected) {
      const entity = this.hass.states[id];
      const known = before.get(id);
      const isKept = known && known.entity === entity && known.name === name;
      this.sources.set(id, isKept ? known : { key: id, entityId: id, entity, name });
    }
    return true;
  }
}

/** A list is a row for each item. A map is looked into by the columns' paths. */
export function staticSources(data: unknown): Source[] {
  if (isDict(data)) return [{ key: 'static', data }];
  return (Array.isArray(data) ? data : []).map((item: unknown, at) => ({
    key: `static_${at}`,
    entityId: entityIdIn(item),
    data: isDict(item) ? item : { value: item },
  }));
}

/** An action that is sent to entities answers under the id of each. */
export function responseSources(
  response: Dict,
  targets: ReadonlyMap<string, Source>,
  hass: HomeAssistant,
): Source[] {
  const entries = Object.entries(response);
  if (targets.size && entries.every(([, data]) => isDict(data))) {
    return entries.map(([key, data]) => ({
      key,
      entityId: entityIdIn({ entity_id: key }),
      entity: own(hass.states, key),
      name: targets.get(key)?.name,
      data: data as Dict,
    }));
  }
  const [only] = targets.size === 1 ? targets.values() : [];
  return entries.length ? [{ ...only, key: 'response', data: response }] : [];
}
