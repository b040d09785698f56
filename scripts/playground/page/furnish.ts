import type { Dict } from '../../../src/core/objects.js';
import { domainOf } from '../../../src/hass/types.js';
import type { SimulatedHome } from '../../../test/support/home/home.js';
import type { EntityPlan, HomePlan } from '../../ha/home-plans.js';

type State = [state: string, attributes: Dict];

const switched = ({ is_on, ...attributes }: Dict): State => [is_on ? 'on' : 'off', attributes];

/** What HA makes of a plan's values, with the features of the entities in scripts/ha/test_home. */
const STATES: Record<string, (values: Dict) => State> = {
  light: (values) => switched({ ...values, brightness: values.is_on ? values.brightness : null }),
  sensor: ({ native_value, native_unit_of_measurement, device_class }) => [
    Number(native_value).toFixed(device_class === 'temperature' ? 1 : 0),
    { device_class, unit_of_measurement: native_unit_of_measurement },
  ],
  climate: ({ target_temperature: temperature, ...rest }) => [
    'heat',
    { ...rest, temperature, hvac_modes: ['off', 'heat'], supported_features: 1 },
  ],
  cover: ({ current_cover_position: position, ...rest }) => [
    position ? 'open' : 'closed',
    { ...rest, current_position: position, supported_features: 7 },
  ],
  lock: ({ is_locked }) => [is_locked ? 'locked' : 'unlocked', {}],
  media_player: ({ state, ...rest }) => [String(state), { ...rest, supported_features: 16_389 }],
};

function stateOf({ id, name, values }: EntityPlan): State {
  const [state, attributes] = (STATES[domainOf(id)] ?? switched)(values);
  return [state, { ...attributes, friendly_name: name }];
}

const idOf = (name: string): string => name.toLowerCase().replace(/\W+/g, '_');

const byKey = <T, K extends keyof T>(key: K, all: T[]): Record<string, T> =>
  Object.fromEntries(all.map((each) => [each[key], each]));

/** Gives the simulated home what scripts/ha/furnish.ts gives a real one. */
export function furnish(home: SimulatedHome, { floors, rooms, people }: HomePlan): void {
  home.update({
    floors: byKey(
      'floor_id',
      floors.map((name, level) => ({ floor_id: idOf(name), name, level, aliases: [] })),
    ),
    areas: byKey(
      'area_id',
      rooms.map(({ name, icon, floor }) => ({
        area_id: idOf(name),
        name,
        icon,
        floor_id: floor ? idOf(floor) : null,
        labels: [],
        aliases: [],
      })),
    ),
    entities: byKey(
      'entity_id',
      rooms.flatMap((room) =>
        room.entities.map(({ id, diagnostic }) => ({
          entity_id: id,
          area_id: idOf(room.name),
          entity_category: diagnostic ? ('diagnostic' as const) : undefined,
          labels: [],
        })),
      ),
    ),
  });
  const things = rooms.flatMap((room) => room.entities.map((each) => [each.id, stateOf(each)]));
  const persons = Object.entries(people).map(([friendly_name, state], at) => [
    `person.crew_${at + 1}`,
    [state, { friendly_name }],
  ]);
  home.setStates(Object.fromEntries([...things, ...persons]));
}
