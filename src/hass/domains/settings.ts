/** A number that can be set on the entities of a domain. */
export interface Setting {
  /** The attribute that holds the value. Without one, the state holds it. */
  attribute?: string;
  /** The domain's action that sets the value, and the field of its data that takes it. */
  action: string;
  field: string;
  /** The attributes that hold the range. */
  range?: { min?: string; max?: string; step?: string };
  /** The attribute's value at 100%, where it is shown as a percentage but is not one. */
  fullScale?: number;
  unit?: string;
}

const percentage = (attribute: string, action: string, field = attribute): Setting => ({
  attribute,
  action,
  field,
  unit: '%',
});

const temperature = (attribute: string): Setting => ({
  attribute,
  action: 'set_temperature',
  field: attribute,
  range: { min: 'min_temp', max: 'max_temp', step: 'target_temp_step' },
  unit: '°',
});

const humidity: Setting = {
  ...percentage('humidity', 'set_humidity'),
  range: { min: 'min_humidity', max: 'max_humidity' },
};

const number: Setting = {
  action: 'set_value',
  field: 'value',
  range: { min: 'min', max: 'max', step: 'step' },
};

/** By domain. A domain's first setting is its default. */
export const SETTINGS: Record<string, Setting[]> = {
  light: [
    { ...percentage('brightness', 'turn_on', 'brightness_pct'), fullScale: 255 },
    {
      attribute: 'color_temp_kelvin',
      action: 'turn_on',
      field: 'color_temp_kelvin',
      range: { min: 'min_color_temp_kelvin', max: 'max_color_temp_kelvin' },
      unit: 'K',
    },
  ],
  cover: [
    percentage('current_position', 'set_cover_position', 'position'),
    percentage('current_tilt_position', 'set_cover_tilt_position', 'tilt_position'),
  ],
  valve: [percentage('current_position', 'set_valve_position', 'position')],
  fan: [{ ...percentage('percentage', 'set_percentage'), range: { step: 'percentage_step' } }],
  climate: [
    temperature('temperature'),
    temperature('target_temp_low'),
    temperature('target_temp_high'),
    humidity,
  ],
  water_heater: [temperature('temperature')],
  humidifier: [humidity],
  media_player: [{ ...percentage('volume_level', 'volume_set'), fullScale: 1 }],
  number: [number],
  input_number: [number],
};
