import type { ActionConfig } from '../../config/action-fields.js';
import { clamp, own, type Dict } from '../../core/objects.js';
import { domainOf, type HassEntity } from '../types.js';

export interface Range {
  min: number;
  max: number;
  step: number;
}

/** What a slider shows of an entity, and how it sets it. */
export interface Control extends Range {
  value?: number;
  unit: string;
  /** Missing where the value can only be read. */
  action?: (value: number) => ActionConfig;
}

interface Kind {
  /** The attribute that holds the value; the state if empty. */
  from: string;
  action: string;
  key: string;
  /** The attributes that hold the least value, the greatest and the step. */
  range?: [string, string, string?];
  /** Of the attribute, for a value shown as a percentage. */
  full?: number;
  unit?: string;
}

const position = (from: string, action: string, key: string): Kind => ({
  from,
  action,
  key,
  unit: '%',
});
const temperature = (key: string): Kind => ({
  from: key,
  action: 'set_temperature',
  key,
  range: ['min_temp', 'max_temp', 'target_temp_step'],
  unit: '°',
});
const humidity: Kind = {
  ...position('humidity', 'set_humidity', 'humidity'),
  range: ['min_humidity', 'max_humidity'],
};
const number: Kind = { from: '', action: 'set_value', key: 'value', range: ['min', 'max', 'step'] };

/** The first of a domain is its default. */
const KINDS: Record<string, Kind[]> = {
  light: [
    { ...position('brightness', 'turn_on', 'brightness_pct'), full: 255 },
    {
      from: 'color_temp_kelvin',
      action: 'turn_on',
      key: 'color_temp_kelvin',
      range: ['min_color_temp_kelvin', 'max_color_temp_kelvin'],
      unit: 'K',
    },
  ],
  cover: [
    position('current_position', 'set_cover_position', 'position'),
    position('current_tilt_position', 'set_cover_tilt_position', 'tilt_position'),
  ],
  valve: [position('current_position', 'set_valve_position', 'position')],
  fan: [
    {
      ...position('percentage', 'set_percentage', 'percentage'),
      range: ['', '', 'percentage_step'],
    },
  ],
  climate: [...['temperature', 'target_temp_low', 'target_temp_high'].map(temperature), humidity],
  water_heater: [temperature('temperature')],
  humidifier: [humidity],
  media_player: [{ ...position('volume_level', 'volume_set', 'volume_level'), full: 1 }],
  number: [number],
  input_number: [number],
};

function toNumber(value: unknown): number | undefined {
  const number = parseFloat(String(value));
  return Number.isFinite(number) ? number : undefined;
}

function dataFor({ key, full }: Kind, value: number, attributes: Dict): Dict {
  // HA takes the two ends of a temperature band only together. As numbers they are no templates.
  const band = key.startsWith('target_temp') && {
    target_temp_low: toNumber(attributes.target_temp_low),
    target_temp_high: toNumber(attributes.target_temp_high),
  };
  return {
    ...band,
    [key]: full === 1 ? value / 100 : key === 'percentage' ? Math.floor(value) : value,
  };
}

/** A brightness up to 255, or a volume up to 1, is counted as HA counts it and not in percent. */
const countedUpTo = (max: number | undefined, kind: Kind | undefined): Kind | undefined =>
  max && kind?.full && (kind.full > 100 ? max > 100 : max <= 1)
    ? { ...kind, key: kind.from, full: undefined, unit: '' }
    : kind;

export function controlOf(
  entity: HassEntity | undefined,
  given: Partial<Range> & { attribute?: string } = {},
): Control {
  const domain = domainOf(entity?.entity_id ?? '');
  const attributes: Dict = entity?.attributes ?? {};
  const { attribute } = given;
  const usual = own(KINDS, domain)?.find(
    ({ from, key }) => !attribute || attribute === from || attribute === key,
  );
  const kind = countedUpTo(given.max, usual);
  const from = kind?.from ?? attribute;
  const [min, max, step] = (kind?.range ?? []).map((name) => toNumber(own(attributes, name ?? '')));
  const raw = toNumber(from ? own(attributes, from) : entity?.state);
  const isAvailable = entity && entity.state !== 'unavailable';
  const ownUnit = from ? '' : String(attributes.unit_of_measurement ?? '');
  return {
    min: given.min ?? min ?? 0,
    max: given.max ?? max ?? 100,
    step:
      given.step ||
      step ||
      (kind?.unit === '°' && (max ?? 0) < 50
        ? 0.5
        : (given.max ?? 100) - (given.min ?? 0) > 1
          ? 1
          : 0.01),
    unit: kind?.unit ?? ownUnit,
    // A light or a fan that is off reports no level.
    value:
      raw === undefined
        ? entity?.state === 'off' && usual?.unit === '%'
          ? 0
          : undefined
        : kind?.full
          ? Math.round((raw / kind.full) * 100)
          : raw,
    action:
      kind && isAvailable
        ? (value) => ({
            perform_action: `${domain}.${kind.action}`,
            target: { entity_id: entity.entity_id },
            data: dataFor(kind, value, attributes),
          })
        : undefined,
  };
}

/** The nearest step, counted from `min`. `max` can be reached even where it is no step. */
export function snap(value: number, { min, max, step }: Range): number {
  const stepped = value >= max ? max : min + Math.round((value - min) / step) * step;
  return clamp(Number(stepped.toFixed(6)), min, max);
}

/** From 0 to 1. */
export const fractionOf = (
  value: number | undefined,
  { min, max }: Pick<Range, 'min' | 'max'>,
): number => clamp(((value ?? min) - min) / (max - min) || 0, 0, 1);
