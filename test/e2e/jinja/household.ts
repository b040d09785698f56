import type { Dict, Home } from '../../../scripts/ha/home.js';

export const VARIABLES = {
  entity: 'sensor.lounge_temperature',
  user: 'Jean-Luc',
  config: { entity: 'light.bed_light', name: 'Bunk', text: { label: { content: 'Hi' } } },
  room: 'lounge',
  threshold: 30,
  factor: 1.5,
  lights: ['light.bed_light', 'light.kitchen_lights', 'light.ceiling_lights'],
  deck: { name: 'Forward', number: 10, crew: ['Guinan'] },
  option: { label: 'Survey', value: 2 },
};

const measured = (
  friendly_name: string,
  unit_of_measurement: string,
  device_class: string,
): Dict => ({
  friendly_name,
  unit_of_measurement,
  device_class,
});

const day = (date: number, condition: string, high: number, low: number, rain: number): Dict => ({
  datetime: `2027-01-0${date}T03:00:00+00:00`,
  condition,
  high,
  low,
  rain,
});

const STATES: [string, string, Dict?][] = [
  ['sensor.lounge_temperature', '21.37', measured('Lounge Temperature', '°C', 'temperature')],
  ['sensor.bedroom_temperature', '18.5', measured('Bedroom Temperature', '°C', 'temperature')],
  ['sensor.shed_temperature', 'unavailable', measured('Shed Temperature', '°C', 'temperature')],
  ['sensor.lounge_humidity', '48', measured('Lounge Humidity', '%', 'humidity')],
  ['sensor.phone_battery', '64', measured('Phone Battery', '%', 'battery')],
  ['sensor.remote_battery', '9', measured('Remote Battery', '%', 'battery')],
  ['sensor.oven_fahrenheit', '356'],
  ['sensor.grid_power', '-412'],
  ['sensor.solar_power', '2875.5'],
  ['sensor.energy_today', '12.480'],
  ['sensor.step_count', '10450'],
  ['sensor.wind_bearing', '247'],
  ['sensor.disk_bytes', '53687091200'],
  ['sensor.fan_step', '2'],
  ['sensor.washer_status', 'rinse_cycle'],
  ['sensor.washer_minutes', '83'],
  ['sensor.uptime_seconds', '273845'],
  ['sensor.headline', 'Report 47: hull breach on Deck 12 (sealed)'],
  ['sensor.router_address', '192.0.2.17'],
  ['sensor.payload', '{"rssi": -61, "volts": 3.0, "tags": ["a", "b"]}'],
  ['sensor.looks_like_code', '{{ 7*7 }}'],
  ['sensor.alarm_time', '06:45:00'],
  ['sensor.bin_day', '2031-03-04'],
  ['sensor.boot_epoch', '1751371200'],
  ['sensor.last_boot', '2025-02-01T08:30:00+00:00'],
  ['sensor.next_refit', '2061-04-05T10:00:00+00:00'],
  [
    'sensor.forecast',
    'ok',
    {
      days: [
        day(1, 'sunny', 9.5, 1, 0),
        day(2, 'rainy', 7.2, 3.5, 4.2),
        day(3, 'snowy', 2, -4, 1.1),
      ],
      station: { name: 'Harbour', height: 4.5 },
    },
  ],
  ['sensor.lost', 'ok'],
  ['binary_sensor.back_door', 'on', { friendly_name: 'Back Door', device_class: 'door' }],
  ['person.riker', 'home', { friendly_name: 'Riker' }],
  [
    'group.downstairs',
    'on',
    { entity_id: ['light.kitchen_lights', 'light.bed_light', 'switch.ac'] },
  ],
];

/** Written by hand, as JavaScript cannot put `25.0` into JSON. */
const LOST = `{"state": "ok", "attributes": {"whole_float": 25.0, "whole_int": 25, "zero_float": 0.0,
  "negative_zero": -0.0, "huge": 9007199254740993, "by_number": {"2": "b", "1": "a"},
  "mixed": [1, 3.0, 2.5], "stamp": "2026-03-28T12:00:00+01:00"}}`;

const PLACES: [string, string, Dict][] = [
  ['floor', 'deck_ten', { name: 'Deck Ten' }],
  ['area', 'main_galley', { name: 'Main Galley', floor_id: 'deck_ten', aliases: ['Mess hall'] }],
  ['area', 'quarters', { name: 'Quarters', floor_id: 'deck_ten' }],
  ['label', 'night_light', { name: 'Night light' }],
];

/** Adds the entities, areas and labels that the templates speak of. */
export async function furnish(home: Home): Promise<void> {
  for (const [id, state, attributes] of STATES) await home.setState(id, state, attributes);
  await fetch(`${home.url}/api/states/sensor.lost`, {
    method: 'POST',
    headers: { authorization: `Bearer ${home.users.admin.token}` },
    body: LOST,
  });

  const change = (entity_id: string, fields: Dict): Promise<unknown> =>
    home.ws({ type: 'config/entity_registry/update', entity_id, ...fields });
  const place = async (entity_id: string, area_id: string): Promise<void> => {
    const { device_id } = await home.ws<Dict>({ type: 'config/entity_registry/get', entity_id });
    await home.ws({ type: 'config/device_registry/update', device_id, area_id });
  };

  await unfurnish(home);
  for (const [kind, , fields] of PLACES)
    await home.ws({ type: `config/${kind}_registry/create`, ...fields });
  await place('light.kitchen_lights', 'main_galley');
  await place('light.office_rgbw_lights', 'main_galley');
  await place('light.bed_light', 'quarters');
  await change('input_boolean.shields', { area_id: 'main_galley' });
  // This one is disabled, so HA lists it in its area and the frontend never hears of it.
  await change('sensor.sun_solar_azimuth', { area_id: 'main_galley', labels: ['night_light'] });
  await change('light.bed_light', { labels: ['night_light'] });
  await change('light.office_rgbw_lights', { labels: ['night_light'] });
  await place('sensor.outside_temperature', 'quarters');
}

export async function unfurnish(home: Home): Promise<void> {
  for (const [kind, id] of PLACES) {
    const key = `${kind}_id`;
    const known = await home.ws<Dict[]>({ type: `config/${kind}_registry/list` });
    if (known.some((each) => each[key] === id))
      await home.ws({ type: `config/${kind}_registry/delete`, [key]: id });
  }
}
