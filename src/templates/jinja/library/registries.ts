import { own } from '../../../core/objects.js';
import type { DeviceRegistryEntry, EntityRegistryEntry } from '../../../hass/types.js';
import { equal } from '../python/compare.js';
import {
  isNewestHa,
  leaveToServer,
  leaveToServerUnless,
  run,
  spendSteps,
  stateOf,
} from '../python/run.js';
import { unordered } from '../python/unordered.js';
import {
  asText,
  define,
  unary,
  type Callable,
  type Library,
  type Value,
} from '../python/values.js';

type Registry = 'entities' | 'devices' | 'areas' | 'floors';
const registry = <K extends Registry>(name: K) => run.reads.get(name);

function entries<K extends Registry>(name: K): ReturnType<typeof registry<K>>[string][] {
  const all = Object.values(registry(name)) as ReturnType<typeof registry<K>>[string][];
  spendSteps(all.length);
  return all;
}

/** An entity's registry entry. An id with no entry and no state may be disabled, so it goes to HA. */
function entityEntry(id: string): EntityRegistryEntry | undefined {
  const entry = own(registry('entities'), id);
  leaveToServerUnless(entry || !id.includes('.') || stateOf(id));
  return entry;
}

function deviceEntry(id: string | undefined): DeviceRegistryEntry | undefined {
  const device = id ? own(registry('devices'), id) : undefined;
  // HA knows some ids that it does not list, such as those of the registry's own entries.
  leaveToServerUnless(device || !/^[\da-z]{26,32}$/i.test(id ?? ''));
  return device;
}

const deviceOf = (id: string): DeviceRegistryEntry | undefined =>
  deviceEntry(id) ?? deviceEntry(entityEntry(id)?.device_id);

const deviceName = (device: DeviceRegistryEntry): string | null =>
  device.name_by_user || device.name;

/** A device that is part of another is in that one's area, unless it has its own. */
const deviceArea = (device: DeviceRegistryEntry | undefined): string | undefined =>
  device &&
  (device.area_id ?? deviceArea(deviceEntry(device.parent_device_id as string | undefined)));

const entityArea = (entry: EntityRegistryEntry): string | undefined =>
  entry.area_id ?? deviceArea(deviceEntry(entry.device_id));

function areaAround(id: string): string | undefined {
  const entry = entityEntry(id);
  return entry ? entityArea(entry) : deviceArea(deviceEntry(id));
}

const plain = (name: string): string => name.toUpperCase().toLowerCase().replace(/ /g, '');

function named<T extends { name: string; aliases: string[] }>(
  all: T[],
  name: string,
): T | undefined {
  const found = all.find((each) => plain(each.name) === plain(name));
  // Only newer releases look at aliases.
  leaveToServerUnless(
    found || !all.some(({ aliases }) => aliases.some((alias) => plain(alias) === plain(name))),
  );
  leaveToServerUnless(!/[ıẞ]/.test(name + found?.name));
  return found;
}

const areaId = (lookup: string): string | undefined =>
  named(entries('areas'), lookup)?.area_id ?? areaAround(lookup);

const areaName = (lookup: string): string | undefined =>
  (own(registry('areas'), lookup) ?? own(registry('areas'), areaAround(lookup) ?? ''))?.name;

const floorAround = (lookup: string): string | undefined =>
  own(registry('areas'), areaId(lookup) ?? '')?.floor_id ?? undefined;

const floorId = (lookup: string): string | undefined =>
  named(entries('floors'), lookup)?.floor_id ?? floorAround(lookup);

const floorName = (lookup: string): string | undefined =>
  (own(registry('floors'), lookup) ?? own(registry('floors'), floorAround(lookup) ?? ''))?.name;

const areaFrom = (lookup: string): string | undefined =>
  areaName(lookup) ? lookup : areaId(lookup);

function floorAreas(lookup: string): string[] {
  const floor = floorName(lookup) ? lookup : floorId(lookup);
  return entries('areas').flatMap((area) =>
    floor && area.floor_id === floor ? [area.area_id] : [],
  );
}

const entityIds = (test: (entry: EntityRegistryEntry) => unknown): string[] =>
  entries('entities')
    .filter(test)
    .map((entry) => entry.entity_id);

const entitiesIn = (areas: (string | undefined)[]): Value =>
  areas[0]
    ? unordered(
        entityIds((entry) => areas.includes(entityArea(entry))),
        true,
      )
    : [];

/** The frontend holds no labels, but one that something carries is certainly a label's id. */
function labelled<T extends { labels: string[] }>(all: T[], label: string): T[] {
  const carries = ({ labels }: { labels: string[] }): boolean => labels.includes(label);
  leaveToServerUnless(
    (['entities', 'devices', 'areas'] as const).some((name) => entries(name).some(carries)),
  );
  return all.filter(carries);
}

const lookup = (find: (key: string) => Value | undefined): Callable =>
  unary((key) => find(asText(key)) ?? null);

function deviceAttribute(id: Value, name: Value): Value {
  const key = asText(name);
  leaveToServerUnless(
    /^(name|name_by_user|manufacturer|model|model_id|sw_version|hw_version|serial_number|area_id|id)$/.test(
      key,
    ),
  );
  leaveToServerUnless(!asText(id).includes('.') || entityEntry(asText(id)));
  const device = deviceOf(asText(id));
  leaveToServerUnless(!device?.parent_device_id);
  const value = device ? device[key] : null;
  return value === null || typeof value === 'string' ? value : leaveToServer();
}

/** Tests that are also functions. */
export const REGISTRY_TESTS: Library = {
  is_hidden_entity: lookup((id) => !deviceEntry(id) && !!entityEntry(id)?.hidden),
  is_device_attr: define('_ _ _', (id: Value, name: Value, value: Value) =>
    equal(deviceAttribute(id, name), value),
  ),
};

export const REGISTRY_FUNCTIONS: Library = {
  areas: define('', () => unordered(Object.keys(registry('areas')))),
  floors: define('', () => unordered(Object.keys(registry('floors')))),
};

/** Helpers that HA offers both as functions and as filters. */
export const REGISTRY_HELPERS: Library = {
  area_id: lookup(areaId),
  area_name: lookup(areaName),
  area_entities: lookup((area) => entitiesIn([areaFrom(area)])),
  area_devices: lookup((key) => {
    const area = areaFrom(key);
    return unordered(
      entries('devices').flatMap((device) =>
        area && deviceArea(device) === area ? [device.id] : [],
      ),
    );
  }),
  floor_id: lookup(floorId),
  floor_name: lookup(floorName),
  floor_areas: lookup((floor) => unordered(floorAreas(floor))),
  floor_entities: lookup((floor) => entitiesIn(floorAreas(floor))),
  device_id: lookup((key) => {
    const entry = !deviceEntry(key) && entityEntry(key);
    if (entry) return entry.device_id;
    const [device, namesake] = entries('devices').filter((each) => key && deviceName(each) === key);
    return namesake ? leaveToServer() : device?.id;
  }),
  device_name: lookup((key) => {
    leaveToServerUnless(isNewestHa());
    const device = deviceOf(key);
    return device && deviceName(device);
  }),
  device_attr: define('_ _', deviceAttribute),
  device_entities: lookup((id) => {
    deviceEntry(id);
    return unordered(entityIds((entry) => entry.device_id === id));
  }),
  labels: lookup((id) =>
    unordered((entityEntry(id) ?? deviceEntry(id) ?? own(registry('areas'), id))?.labels ?? []),
  ),
  label_entities: lookup((label) =>
    unordered(
      labelled(entries('entities'), label).map((entry) => entry.entity_id),
      true,
    ),
  ),
  label_devices: lookup((label) =>
    unordered(labelled(entries('devices'), label).map(({ id }) => id)),
  ),
  label_areas: lookup((label) =>
    unordered(labelled(entries('areas'), label).map((area) => area.area_id)),
  ),
};
