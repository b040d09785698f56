import { ALERT_MODES } from '../../../src/hass/alert-mode.js';
import type { Dict } from '../../../src/core/objects.js';

type Row = [entityId: string, name: string, state: string, attributes?: Dict];

const measured = (device_class: string, unit_of_measurement: string): Dict => ({
  state_class: 'measurement',
  device_class,
  unit_of_measurement,
});
const light = (brightness: number | null, rgb_color: number[] | null): Dict => ({
  supported_color_modes: ['color_temp', 'hs'],
  min_color_temp_kelvin: 2000,
  max_color_temp_kelvin: 6535,
  brightness,
  rgb_color,
});
const fan = { percentage: null, percentage_step: 100 / 3, supported_features: 49 };
const climate = (hvac_modes: string[], current_temperature: number, temperature: number): Dict => ({
  hvac_modes,
  current_temperature,
  temperature,
  min_temp: 7,
  max_temp: 35,
});

/** A cut of the real test home (HA's demo and scripts/ha/configuration.yaml), under the same ids. */
// prettier-ignore
export const ENTITIES: Row[] = [
  ['light.bed_light', 'Bed Light', 'off', light(null, null)],
  ['light.ceiling_lights', 'Ceiling Lights', 'on', light(180, [255, 164, 82])],
  ['light.kitchen_lights', 'Kitchen Lights', 'on', light(180, [255, 64, 112])],
  ['light.office_rgbw_lights', 'Office RGBW Lights', 'on', light(180, [255, 128, 128])],
  ['light.living_room_rgbww_lights', 'Living Room RGBWW Lights', 'on', light(180, [255, 127, 125])],
  ['light.entrance_color_white_lights', 'Entrance Color + White Lights', 'on', light(180, [255, 64, 112])],
  ['switch.decorative_lights', 'Decorative Lights', 'on'],
  ['switch.ac', 'AC', 'off', { device_class: 'outlet' }],
  ['fan.living_room_fan', 'Living Room Fan', 'off', fan],
  ['fan.ceiling_fan', 'Ceiling Fan', 'off', fan],
  ['cover.kitchen_window', 'Kitchen Window', 'closed', { supported_features: 11 }],
  ['cover.hall_window', 'Hall Window', 'open', { current_position: 10, supported_features: 15 }],
  ['cover.living_room_window', 'Living Room Window', 'open', { current_position: 70, current_tilt_position: 50, supported_features: 255 }],
  ['cover.garage_door', 'Garage Door', 'closed', { device_class: 'garage', supported_features: 3 }],
  ['valve.front_garden', 'Front Garden', 'open', { supported_features: 3 }],
  ['valve.orchard', 'Orchard', 'closed', { supported_features: 3 }],
  ['lock.front_door', 'Front Door', 'locked'],
  ['lock.kitchen_door', 'Kitchen Door', 'unlocked'],
  ['lock.poorly_installed_door', 'Poorly Installed Door', 'unlocked'],
  ['lock.openable_lock', 'Openable Lock', 'locked', { supported_features: 1 }],
  ['climate.hvac', 'Hvac', 'cool', climate(['off', 'heat', 'cool', 'auto', 'dry', 'fan_only'], 22, 21)],
  ['climate.heatpump', 'HeatPump', 'heat', climate(['heat', 'off'], 25, 20)],
  ['climate.ecobee', 'Ecobee', 'heat_cool', climate(['off', 'cool', 'heat_cool', 'auto', 'dry', 'fan_only'], 23, 22)],
  ['humidifier.humidifier', 'Humidifier', 'on', { humidity: 68, min_humidity: 0, max_humidity: 100 }],
  ['media_player.living_room', 'Living Room', 'playing', { volume_level: 1, media_title: 'Fireplace' }],
  ['media_player.walkman', 'Walkman', 'playing', { volume_level: 1, media_title: 'Overture' }],
  ['alarm_control_panel.security', 'Security', 'disarmed'],
  ['binary_sensor.basement_floor_wet', 'Basement Floor Wet', 'off', { device_class: 'moisture' }],
  ['binary_sensor.movement_backyard', 'Movement Backyard', 'on', { device_class: 'motion' }],
  ['sensor.outside_temperature', 'Outside Temperature', '15.6', measured('temperature', '°C')],
  ['sensor.outside_temperature_battery', 'Outside Temperature Battery', '12', measured('battery', '%')],
  ['sensor.outside_humidity', 'Outside Humidity', '54', measured('humidity', '%')],
  ['sensor.carbon_monoxide', 'Carbon monoxide', '54', measured('carbon_monoxide', 'ppm')],
  ['sensor.carbon_dioxide', 'Carbon dioxide', '54', measured('carbon_dioxide', 'ppm')],
  ['sensor.carbon_dioxide_battery', 'Carbon dioxide Battery', '99', measured('battery', '%')],
  ['sensor.power_consumption', 'Power consumption', '100', measured('power', 'W')],
  ['sensor.total_energy_kwh', 'Total energy 1', '0', measured('energy', 'kWh')],
  ['sun.sun', 'Sun', 'above_horizon', { elevation: 19, azimuth: 138, rising: true }],
  ['weather.demo_weather_south', 'Demo Weather South', 'sunny', { temperature: 21.6, temperature_unit: '°C', humidity: 92 }],
  ['weather.demo_weather_north', 'Demo Weather North', 'rainy', { temperature: -24.4, temperature_unit: '°C', humidity: 54 }],
  ['button.push', 'Push', 'unknown'],
  ['number.volume', 'volume', '42.0', { min: 0, max: 100, step: 1 }],
  ['select.speed', 'Speed', 'ridiculous_speed', { options: ['light_speed', 'ridiculous_speed', 'ludicrous_speed'] }],
  ['input_select.lcards_alert_mode', 'Alert mode', 'green_alert', { options: [...ALERT_MODES] }],
  ['input_select.lcards_alert_transition_style', 'Alert transition', 'off', { options: ['off', 'blur_fade', 'fade_only', 'flash', 'color_bleed', 'flicker', 'static', 'wipe'] }],
  ['input_select.ship_mode', 'Ship mode', 'Cruise', { options: ['Cruise', 'Survey', 'Docked', 'Night'] }],
  ['input_text.lcards_alert_message', 'Alert message', '', { min: 0, max: 255 }],
  ['input_text.captains_log', "Captain's log", 'All quiet', { min: 0, max: 255 }],
  ['input_boolean.shields', 'Shields', 'off'],
  ['input_boolean.transporter', 'Transporter', 'off'],
  ['input_boolean.leak', 'Leak', 'off'],
  ['input_boolean.smoke', 'Smoke', 'off'],
  ['input_number.warp_factor', 'Warp factor', '5.0', { min: 0, max: 10, step: 0.5 }],
  ['input_button.hail', 'Hail', 'unknown'],
  ['counter.torpedoes', 'Torpedoes', '0', { step: 1 }],
  ['scene.night_watch', 'Night watch', 'unknown'],
  ['script.raise_shields', 'Raise shields', 'off'],
  ['script.lower_shields', 'Lower shields', 'off'],
  ['alert.leak', 'Water leak', 'idle'],
  ['alert.smoke', 'Smoke', 'idle'],
];

/** The core alerts, by the entity that each one watches. */
export const ALERT_OF: Record<string, string> = {
  'input_boolean.leak': 'alert.leak',
  'input_boolean.smoke': 'alert.smoke',
};
