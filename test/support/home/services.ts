import { toList, type Dict } from '../../../src/core/objects.js';
import type { HassEntity } from '../../../src/hass/types.js';

/** What an action does to one entity. It throws to refuse. */
type Effect = (entity: HassEntity, data: Dict) => { state?: unknown; attributes?: Dict };

const to =
  (state: string): Effect =>
  () => ({ state });
const setting =
  (attribute: string, key = attribute): Effect =>
  (_, data) => ({ attributes: { [attribute]: data[key] } });
const stamp: Effect = () => ({ state: new Date().toISOString() });
const nothing: Effect = () => ({});

function switchable(turn_on = to('on'), turn_off = to('off')): Record<string, Effect> {
  const toggle: Effect = (entity, data) =>
    (entity.state === 'off' ? turn_on : turn_off)(entity, data);
  return { turn_on, turn_off, toggle };
}

const lightOff: Effect = () => ({ state: 'off', attributes: { brightness: null } });
const lightOn: Effect = (entity, data) => {
  const { brightness_pct, entity_id: _target, ...attributes } = data;
  const fromPercent =
    brightness_pct === undefined ? undefined : Math.round(Number(brightness_pct) * 2.55);
  const brightness = attributes.brightness ?? fromPercent ?? entity.attributes.brightness ?? 180;
  return brightness
    ? { state: 'on', attributes: { ...attributes, brightness } }
    : lightOff(entity, data);
};

const fanAt = (percentage: unknown) => ({
  state: percentage ? 'on' : 'off',
  attributes: { percentage },
});

function openable(noun: string): Record<string, Effect> {
  const moveTo = ({ attributes }: HassEntity, position: unknown) => ({
    state: position ? 'open' : 'closed',
    attributes: 'current_position' in attributes ? { current_position: position } : {},
  });
  return {
    [`open_${noun}`]: (entity) => moveTo(entity, 100),
    [`close_${noun}`]: (entity) => moveTo(entity, 0),
    [`stop_${noun}`]: nothing,
    [`set_${noun}_position`]: (entity, { position }) => moveTo(entity, position),
    toggle: (entity) => moveTo(entity, entity.state === 'closed' ? 100 : 0),
  };
}

const stepOption =
  (by: number): Effect =>
  ({ state, attributes }) => {
    const options = attributes.options as string[];
    return { state: options[(options.indexOf(state) + by + options.length) % options.length] };
  };
const selectable: Record<string, Effect> = {
  select_option({ attributes }, { option }) {
    if (!(attributes.options as unknown[]).includes(option))
      throw new Error(`Invalid option: ${String(option)}`);
    return { state: option };
  },
  select_next: stepOption(1),
  select_previous: stepOption(-1),
  set_options: setting('options'),
};

const setNumber: Effect = ({ attributes: { min, max } }, data) => {
  const value = Number(data.value);
  if (!(value >= min && value <= max))
    throw new Error(`Invalid value: ${String(data.value)} (range ${min} - ${max})`);
  return { state: Number.isInteger(value) ? value.toFixed(1) : value };
};
const stepNumber =
  (by: number): Effect =>
  ({ state, attributes: { min = -Infinity, max = Infinity, step } }) => ({
    state: Math.min(max, Math.max(min, Number(state) + by * step)),
  });
const steppable = { increment: stepNumber(1), decrement: stepNumber(-1) };

const acknowledging =
  (state: string): Effect =>
  (entity) => {
    if (entity.entity_id === 'alert.smoke' && state === 'off')
      throw new Error('This alert cannot be acknowledged');
    return entity.state === 'idle' ? {} : { state };
  };

export const SERVICES: Record<string, Record<string, Effect>> = {
  alert: switchable(acknowledging('on'), acknowledging('off')),
  button: { press: stamp },
  climate: {
    ...switchable(to('heat')),
    set_hvac_mode: (_, { hvac_mode }) => ({ state: hvac_mode }),
    set_temperature: setting('temperature'),
  },
  counter: { ...steppable, reset: to('0') },
  cover: {
    ...openable('cover'),
    set_cover_tilt_position: setting('current_tilt_position', 'tilt_position'),
  },
  fan: {
    ...switchable(
      (_, { percentage = 67 }) => fanAt(percentage),
      () => fanAt(0),
    ),
    set_percentage: (_, { percentage }) => fanAt(percentage),
  },
  homeassistant: switchable(),
  humidifier: { ...switchable(), set_humidity: setting('humidity') },
  input_boolean: switchable(),
  input_button: { press: stamp },
  input_number: { ...steppable, set_value: setNumber },
  input_select: selectable,
  input_text: { set_value: (_, { value }) => ({ state: value }) },
  light: switchable(lightOn, lightOff),
  lock: { lock: to('locked'), unlock: to('unlocked') },
  media_player: {
    ...switchable(to('playing')),
    media_play_pause: ({ state }) => ({ state: state === 'playing' ? 'paused' : 'playing' }),
    volume_set: setting('volume_level'),
  },
  number: { set_value: setNumber },
  scene: { turn_on: stamp },
  script: { turn_on: nothing, turn_off: nothing, toggle: nothing },
  select: selectable,
  switch: switchable(),
  valve: openable('valve'),
};

/** What the scripts and the scene do, as an action and its target. */
export const ROUTINES: Record<string, [action: string, entityIds: string[]]> = {
  'script.raise_shields': ['input_boolean.turn_on', ['input_boolean.shields']],
  'script.lower_shields': ['input_boolean.turn_off', ['input_boolean.shields']],
  'scene.night_watch': ['light.turn_off', ['light.ceiling_lights', 'light.kitchen_lights']],
};

/** A week of made-up weather, as `weather.get_forecasts` answers. */
export function forecasts({ entity_id }: Dict): Dict {
  const forecast = [0, 1, 2, 3, 4, 5, 6].map((day) => ({
    datetime: new Date(Date.now() + day * 86_400_000).toISOString(),
    condition: day % 3 ? 'sunny' : 'rainy',
    temperature: 18 + ((day * 5) % 7),
    precipitation: day % 3 ? 0 : 4,
  }));
  return Object.fromEntries(toList(entity_id).map((id) => [id, { forecast }]));
}
