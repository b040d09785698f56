import { own } from '../core/objects.js';
import { domainOf, type HassEntity } from '../hass/types.js';

/** What an entity is about, in the order that a room shows them. */
export const TOPICS = [
  'lights',
  'climate',
  'covers',
  'media',
  'security',
  'cameras',
  'scenes',
  'switches',
  'power',
  'controls',
  'sensors',
  'lists',
] as const;
export type Topic = (typeof TOPICS)[number];

const table = (groups: Partial<Record<Topic, string>>): Record<string, Topic> =>
  Object.fromEntries(
    Object.entries(groups).flatMap(([topic, names]) =>
      names.split(' ').map((name) => [name, topic as Topic]),
    ),
  );

/** Domains that are not here, such as zones, updates and automations, are not for a console. */
const BY_DOMAIN = table({
  lights: 'light',
  climate: 'climate fan humidifier water_heater weather',
  covers: 'cover',
  media: 'media_player remote',
  security: 'alarm_control_panel lock siren alert',
  cameras: 'camera image',
  scenes: 'scene script',
  switches: 'switch input_boolean valve group',
  controls:
    'vacuum lawn_mower select input_select number input_number button input_button timer counter ' +
    'text input_text date time datetime input_datetime',
  sensors: 'sensor binary_sensor',
  lists: 'todo calendar',
});

const BY_DEVICE_CLASS: Record<string, Record<string, Topic>> = {
  cover: table({ security: 'door garage gate' }),
  switch: table({ power: 'outlet' }),
  binary_sensor: table({
    security:
      'door window garage_door opening lock motion occupancy presence smoke carbon_monoxide gas ' +
      'moisture safety tamper vibration',
    power: 'battery battery_charging plug power',
  }),
  sensor: table({
    climate:
      'temperature humidity carbon_dioxide carbon_monoxide aqi pm25 pm10 atmospheric_pressure ' +
      'volatile_organic_compounds',
    power: 'power energy energy_storage battery current voltage gas apparent_power power_factor',
  }),
};

export function topicOf({ entity_id: id, attributes }: HassEntity): Topic | undefined {
  const domain = domainOf(id);
  return (
    own(own(BY_DEVICE_CLASS, domain), String(attributes.device_class)) ?? own(BY_DOMAIN, domain)
  );
}

const DOMAIN_ORDER = Object.keys(BY_DOMAIN);

/** Within a topic, controls come before readings, and a temperature before a humidity. */
export function rankInTopic({ entity_id: id, attributes }: HassEntity): number[] {
  const domain = domainOf(id);
  const classes = Object.keys(own(BY_DEVICE_CLASS, domain) ?? {});
  return [DOMAIN_ORDER.indexOf(domain), classes.indexOf(String(attributes.device_class))];
}
