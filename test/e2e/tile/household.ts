import { privateHome, type Home } from '../support/index.js';

/** What the demo lacks: groups, a timer, a slow script, and numbers that are hard to get right. */
const YAML = `
group:
  lamps: { entities: [light.bed_light, light.ceiling_lights] }
  locks: { entities: [lock.front_door, lock.kitchen_door] }
  doors: { entities: [cover.garage_door, cover.kitchen_window] }
  hazards: { entities: [binary_sensor.basement_floor_wet] }
light:
  - { platform: group, name: All lamps, entities: [light.bed_light, light.ceiling_lights] }
cover:
  - { platform: group, name: All covers, entities: [cover.hall_window, cover.garage_door] }
lock:
  - { platform: group, name: All locks, entities: [lock.front_door, lock.kitchen_door] }
switch:
  - { platform: group, name: All switches, entities: [switch.ac, switch.decorative_lights] }
timer:
  tea: { name: Tea, duration: '00:10:00' }
input_number:
  fine: { name: Fine, min: 0, max: 2, step: 0.0001, initial: 1.2345 }
  offset: { name: Offset, min: -2000, max: -0.5, step: 0.5, initial: -1200.5, unit_of_measurement: mW }
script:
  water:
    alias: Water
    sequence:
      - { action: input_boolean.turn_on, target: { entity_id: input_boolean.transporter } }
      - { wait_template: "{{ is_state('input_boolean.shields', 'on') }}" }
      - { action: input_boolean.turn_off, target: { entity_id: input_boolean.transporter } }
`;

const dimmable = { supported_color_modes: ['brightness'] };
const thermostat = { supported_features: 1, hvac_modes: ['heat', 'cool'] };

/** Entities that exist only as states. Their actions are looked at, and never carried out. */
const STATES: [id: string, state: string, attributes: object][] = [
  ['light.plain', 'on', { supported_color_modes: ['onoff'] }],
  ['light.dimmest', 'on', { ...dimmable, brightness: 1 }],
  ['light.lost', 'unavailable', dimmable],
  ['fan.three_speeds', 'on', { supported_features: 49, percentage: 66, percentage_step: 100 / 3 }],
  ['fan.resting', 'off', { supported_features: 49, percentage: 40, percentage_step: 1 }],
  [
    'climate.odd',
    'heat',
    { ...thermostat, temperature: 70, min_temp: 44.6, max_temp: 95, target_temp_step: 0.5 },
  ],
  ['climate.freezer', 'cool', { ...thermostat, temperature: -18, min_temp: -30, max_temp: -5 }],
  [
    'humidifier.coarse',
    'on',
    { humidity: 45, min_humidity: 30, max_humidity: 80, target_humidity_step: 5 },
  ],
  ['select.lost', 'unavailable', { options: ['a', 'b'] }],
  ['sensor.phase', 'full', { device_class: 'enum', options: ['new', 'full'] }],
];

export const household = {} as { home: Home };

export async function startHousehold(): Promise<void> {
  const home = (household.home = await privateHome({ yaml: YAML }));
  for (const [id, state, attributes] of STATES) await home.setState(id, state, { ...attributes });
}
