import type { HassEntity } from '../../../src/hass/types.js';

const BY_DOMAIN: Record<string, string> = {
  alarm_control_panel: 'shield',
  alert: 'alert',
  binary_sensor: 'radiobox-blank',
  button: 'button-pointer',
  climate: 'thermostat',
  cover: 'window-shutter',
  fan: 'fan',
  humidifier: 'air-humidifier',
  input_boolean: 'toggle-switch-outline',
  input_button: 'button-pointer',
  input_number: 'ray-vertex',
  light: 'lightbulb',
  lock: 'lock',
  media_player: 'cast',
  person: 'account',
  scene: 'palette',
  script: 'script-text',
  sensor: 'eye',
  switch: 'toggle-switch-variant',
  valve: 'valve',
  weather: 'weather-partly-cloudy',
};

const BY_DEVICE_CLASS: Record<string, string> = {
  battery: 'battery',
  blind: 'blinds-horizontal',
  carbon_dioxide: 'molecule-co2',
  carbon_monoxide: 'molecule-co',
  energy: 'lightning-bolt',
  garage: 'garage',
  humidity: 'water-percent',
  moisture: 'water',
  motion: 'motion-sensor',
  outlet: 'power-plug',
  power: 'flash',
  smoke: 'smoke-detector-variant',
  temperature: 'thermometer',
  window: 'window-closed',
};

const paths = new Map<string, Promise<string>>();

/** The SVG path of `mdi:NAME`, or for `domain:NAME` of the usual icon of such an entity. */
export function iconPath(icon: string, entity?: HassEntity): Promise<string> {
  const [set, key = ''] = icon.split(':');
  const usual = BY_DEVICE_CLASS[entity?.attributes.device_class ?? ''] ?? BY_DOMAIN[key];
  const name = set === 'domain' ? (usual ?? 'bookmark') : key;
  const path =
    paths.get(name) ??
    fetch(`/icon?name=${encodeURIComponent(name)}`).then((response) => response.text());
  paths.set(name, path);
  return path;
}
