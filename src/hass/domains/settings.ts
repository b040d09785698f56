import { toList, type Dict } from '../../core/objects.js';

/** Whether an entity with these attributes can do a thing. */
type Ability = (attributes: Dict) => boolean;

/** A number that can be set on the entities of a domain. */
export interface Setting {
  /** The attribute that holds the value. Without one, the state holds it. */
  attribute?: string;
  /** The domain's action that sets the value, and the field of its data that takes it. */
  action: string;
  field: string;
  /** Left out where every entity of the domain has the setting. */
  isOffered?: Ability;
  /** The attributes that hold the range. */
  range?: { min?: string; max?: string; step?: string };
  /** The attribute's value at 100%, where it is shown as a percentage but is not one. */
  fullScale?: number;
  unit?: string;
  /** It is in the home's unit of temperature. */
  isTemperature?: boolean;
  /** Its steps are counted from 0, and not from its minimum. */
  countsFromZero?: boolean;
  /** The state in which the value is 0, whatever the attribute still says. */
  zeroWhen?: string;
}

/** How the entities of a domain go between two positions, where they have no number to set. */
export interface Switching {
  /** The actions and the states for the two positions, the lower first. */
  actions: [string, string];
  states: [string, string];
  isOffered?: Ability;
}

/** Tests bits of `supported_features`. An entity that lists none is given the benefit of the doubt. */
const feature =
  (bits: number): Ability =>
  ({ supported_features: features }) =>
    typeof features !== 'number' || (features & bits) === bits;

const colorMode =
  (isWanted: (mode: unknown) => boolean): Ability =>
  ({ supported_color_modes: modes }) =>
    !modes || toList(modes).some(isWanted);

// The values of HA's CoverEntityFeature and its kin.
const COVER = { openAndClose: 1 | 2, position: 4, tiltPosition: 128 };
const VALVE = { openAndClose: 1 | 2, position: 4 };
const FAN = { speed: 1 };
const CLIMATE = { temperature: 1, band: 2, humidity: 4 };
const WATER_HEATER = { temperature: 1 };
const MEDIA_PLAYER = { volume: 4 };

const percentage = (attribute: string, action: string, field = attribute): Setting => ({
  attribute,
  action,
  field,
  unit: '%',
});

const position = (action: string, bit: number): Setting => ({
  ...percentage('current_position', action, 'position'),
  isOffered: feature(bit),
  zeroWhen: 'closed',
});

const temperature = (attribute: string, isOffered: Ability): Setting => ({
  attribute,
  action: 'set_temperature',
  field: attribute,
  isOffered,
  range: { min: 'min_temp', max: 'max_temp', step: 'target_temp_step' },
  isTemperature: true,
  countsFromZero: true,
});

/** HA takes the ends of a band only together, so neither can be set while one is not known. */
const hasBand: Ability = (attributes) =>
  feature(CLIMATE.band)(attributes) &&
  attributes.target_temp_low != null &&
  attributes.target_temp_high != null;

const humidity: Setting = {
  ...percentage('humidity', 'set_humidity'),
  range: { min: 'min_humidity', max: 'max_humidity', step: 'target_humidity_step' },
  countsFromZero: true,
};

const number: Setting = {
  action: 'set_value',
  field: 'value',
  range: { min: 'min', max: 'max', step: 'step' },
};

export const BAND_LOW = temperature('target_temp_low', hasBand);
export const BAND_HIGH = temperature('target_temp_high', hasBand);

/** By domain. An entity's default is the first setting that it offers. */
export const SETTINGS: Record<string, Setting[]> = {
  light: [
    {
      ...percentage('brightness', 'turn_on', 'brightness_pct'),
      isOffered: colorMode((mode) => mode !== 'onoff' && mode !== 'unknown'),
      fullScale: 255,
      zeroWhen: 'off',
    },
    {
      attribute: 'color_temp_kelvin',
      action: 'turn_on',
      field: 'color_temp_kelvin',
      isOffered: colorMode((mode) => mode === 'color_temp'),
      range: { min: 'min_color_temp_kelvin', max: 'max_color_temp_kelvin' },
      unit: 'K',
    },
  ],
  cover: [
    position('set_cover_position', COVER.position),
    {
      ...percentage('current_tilt_position', 'set_cover_tilt_position', 'tilt_position'),
      isOffered: feature(COVER.tiltPosition),
    },
  ],
  valve: [position('set_valve_position', VALVE.position)],
  fan: [
    {
      ...percentage('percentage', 'set_percentage'),
      isOffered: feature(FAN.speed),
      range: { step: 'percentage_step' },
      zeroWhen: 'off',
    },
  ],
  climate: [
    // A thermostat that has both a target and a band reports the one that its mode uses.
    temperature(
      'temperature',
      (attributes) =>
        feature(CLIMATE.temperature)(attributes) &&
        (attributes.temperature != null || !hasBand(attributes)),
    ),
    BAND_LOW,
    BAND_HIGH,
    { ...humidity, isOffered: feature(CLIMATE.humidity) },
  ],
  water_heater: [temperature('temperature', feature(WATER_HEATER.temperature))],
  humidifier: [humidity],
  media_player: [
    {
      ...percentage('volume_level', 'volume_set'),
      isOffered: feature(MEDIA_PLAYER.volume),
      fullScale: 1,
    },
  ],
  number: [number],
  input_number: [number],
};

const ON_OFF: Switching = { actions: ['turn_off', 'turn_on'], states: ['off', 'on'] };

const openClose = (domain: string, bits: number): Switching => ({
  actions: [`close_${domain}`, `open_${domain}`],
  states: ['closed', 'open'],
  isOffered: feature(bits),
});

/** By domain. Locks, alarm panels and sirens are left out on purpose. */
export const SWITCHING: Record<string, Switching> = {
  light: ON_OFF,
  switch: ON_OFF,
  fan: ON_OFF,
  input_boolean: ON_OFF,
  automation: ON_OFF,
  cover: openClose('cover', COVER.openAndClose),
  valve: openClose('valve', VALVE.openAndClose),
};
