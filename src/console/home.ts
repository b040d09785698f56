// The model of the home that every view is made from. It holds what is where, never a state to show.
import { own, toList } from '../core/objects.js';
import { entityName } from '../hass/entity.js';
import {
  areaOfEntity,
  isAuxiliary,
  isHidden,
  labelsOfEntity,
  nameWithin,
  type Registries,
  type Selection,
} from '../hass/home-entities.js';
import { domainOf, type HassEntity, type HomeAssistant } from '../hass/types.js';
import { languageTag } from '../i18n/index.js';
import type { ConsoleOptions } from './options.js';
import { rankInTopic, topicOf, TOPICS, type Topic } from './topics.js';

export interface Item {
  id: string;
  domain: string;
  /** For what the entity can do. Its state will have changed by the time it is shown. */
  entity: HassEntity;
  /** Its name where it is shown: in its room, without the room's. */
  name: string;
  fullName: string;
  topic?: Topic;
}

export interface Room {
  id: string;
  name: string;
  icon?: string;
  items: Item[];
  /** The sensor or thermostat that speaks for the room. */
  temperature?: Item;
  humidity?: Item;
}

/** The rooms that are on no floor make a last one, with no name. */
export interface Floor {
  name?: string;
  rooms: Room[];
}

export interface Home {
  floors: Floor[];
  /** Only those with something to show, floor by floor. */
  rooms: Room[];
  unassigned: Item[];
  people: Item[];
  weather?: Item;
  favorites: Item[];
  /** What is left out, for the cards that look at the home by themselves. */
  hide?: Selection;
  /** The lights that "all off" may switch: no group that would reach a light which is left out. */
  switchable: ReadonlySet<string>;
}

export type HomeSource = Registries & Pick<HomeAssistant, 'states' | 'floors'>;

/** The helpers through which automations drive LCARdS itself. */
const OWN_HELPER = /^input_\w+\.lcards_/;
/** Their sensors tell of HA itself or of a phone. HA's own dashboards leave them out too. */
const SYSTEM_PLATFORMS: unknown[] = ['backup', 'mobile_app'];

const isForHousehold = (source: HomeSource, id: string): boolean =>
  !isAuxiliary(source, id) &&
  !OWN_HELPER.test(id) &&
  !SYSTEM_PLATFORMS.includes(own(source.entities, id)?.platform);

function itemOf(entity: HassEntity, room?: string): Item {
  const id = entity.entity_id;
  const fullName = entityName(entity);
  return {
    id,
    domain: domainOf(id),
    entity,
    name: nameWithin(fullName, room),
    fullName,
    topic: topicOf(entity),
  };
}

/** The place in `order` of the first of `keys` that it lists. All others come after those. */
const placeIn = (order: string[] = [], keys: string[]): number => {
  const at = order.findIndex((key) => keys.includes(key));
  return at < 0 ? order.length : at;
};

/** Sorts by each of a list of numbers in turn, and then by name. */
function sorted<T extends { name: string }>(all: T[], ranksOf: (each: T) => number[]): T[] {
  const { compare } = new Intl.Collator(languageTag(), { numeric: true });
  return all
    .map((each) => ({ each, ranks: ranksOf(each) }))
    .sort((a, b) => {
      const difference = a.ranks.map((rank, at) => rank - (b.ranks[at] as number)).find(Boolean);
      return difference ?? compare(a.each.name, b.each.name);
    })
    .map(({ each }) => each);
}

export const isSensorOf = ({ domain, entity }: Item, deviceClass: string): boolean =>
  domain === 'sensor' && entity.attributes.device_class === deviceClass;

/** The entities that a group stands for. */
export const membersOf = ({ attributes }: HassEntity): string[] =>
  toList<unknown>(attributes.entity_id ?? attributes.group_entities).map(String);

function switchableLights(items: Item[]): Set<string> {
  const lights = new Map(
    items.filter(({ domain }) => domain === 'light').map((each) => [each.id, each]),
  );
  const isSafe = (id: string, groups: string[]): boolean => {
    const light = lights.get(id);
    if (!light || groups.includes(id)) return !!light;
    return membersOf(light.entity).every((member) => isSafe(member, [...groups, id]));
  };
  return new Set([...lights.keys()].filter((id) => isSafe(id, [])));
}

function floorsOf(source: HomeSource, rooms: Room[], order: string[] | undefined): Floor[] {
  const floorOf = (room: Room) => own(source.floors, own(source.areas, room.id)?.floor_id ?? '');
  const byLevel = Object.values(source.floors ?? {}).sort(
    (a, b) => (a.level ?? 0) - (b.level ?? 0),
  );
  const firstPlace = (floor: Floor): number =>
    placeIn(
      order,
      floor.rooms.map(({ id }) => id),
    );
  return [...byLevel, undefined]
    .map((floor) => ({ name: floor?.name, rooms: rooms.filter((room) => floorOf(room) === floor) }))
    .filter((floor) => floor.rooms.length)
    .sort((a, b) => firstPlace(a) - firstPlace(b));
}

export function readHome(source: HomeSource, options: ConsoleOptions = {}): Home {
  const { hide, order = {}, favorites = [] } = options;
  const shown = Object.values(source.states).filter(
    ({ entity_id: id }) => !isHidden(source, id, hide) && isForHousehold(source, id),
  );
  const items = sorted(
    shown.map((entity) => itemOf(entity, areaOfEntity(source, entity.entity_id)?.name)),
    ({ id, domain, topic, entity }) => [
      placeIn(order.entities, [id]),
      order.labels ? placeIn(order.labels, labelsOfEntity(source, id)) : 0,
      placeIn(order.domains, [domain]),
      topic ? TOPICS.indexOf(topic) : 0,
      ...rankInTopic(entity),
    ],
  );
  const byArea = new Map<string | undefined, Item[]>();
  for (const item of items.filter(({ topic }) => topic)) {
    const areaId = areaOfEntity(source, item.id)?.area_id;
    if (!byArea.get(areaId)?.push(item)) byArea.set(areaId, [item]);
  }

  // HA lists its areas in the order that the user gave them there.
  const rooms = Object.values(source.areas)
    .flatMap((area): Room[] => {
      const inRoom = byArea.get(area.area_id);
      if (!inRoom) return [];
      const reading = (chosen: string | null | undefined, deviceClass: string): Item | undefined =>
        inRoom.find(({ id }) => id === chosen) ??
        inRoom.find((each) => isSensorOf(each, deviceClass));
      const thermostat = inRoom.find(
        ({ domain, entity }) => domain === 'climate' && 'current_temperature' in entity.attributes,
      );
      return [
        {
          id: area.area_id,
          name: area.name.trim() || area.area_id,
          icon: area.icon ?? undefined,
          items: inRoom,
          temperature: reading(area.temperature_entity_id, 'temperature') ?? thermostat,
          humidity: reading(area.humidity_entity_id, 'humidity'),
        },
      ];
    })
    .sort((a, b) => placeIn(order.areas, [a.id]) - placeIn(order.areas, [b.id]));

  const floors = floorsOf(source, rooms, order.areas);
  const unassigned = options.show_unassigned === false ? [] : (byArea.get(undefined) ?? []);
  return {
    floors,
    rooms: floors.flatMap((floor) => floor.rooms),
    unassigned,
    // A rain sensor that raises no alert is no danger on the Bridge either.
    hide: options.alerts_exclude?.length
      ? { ...hide, entities: [...(hide?.entities ?? []), ...options.alerts_exclude] }
      : hide,
    // Of a person with no tracker, HA never knows.
    people: items.filter(
      ({ domain, entity }) =>
        domain === 'person' && entity.attributes.device_trackers?.length !== 0,
    ),
    weather: items.find(({ domain }) => domain === 'weather'),
    // A favourite was asked for by name, so it shows even if it is hidden, or missing for now.
    favorites: favorites
      .filter(Boolean)
      .map((id) =>
        itemOf(own(source.states, id) ?? ({ entity_id: id, attributes: {} } as HassEntity)),
      ),
    switchable: switchableLights([...rooms.flatMap((room) => room.items), ...unassigned]),
  };
}

export const allItems = ({ rooms, unassigned }: Home): Item[] => [
  ...rooms.flatMap((room) => room.items),
  ...unassigned,
];
