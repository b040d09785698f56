import type { ActionConfig } from '../../config/action-fields.js';
import { readNumber } from '../../core/number.js';
import { own, type Dict } from '../../core/objects.js';
import { decimalsOf, type Range } from '../../core/range.js';
import { domainOf, type HassEntity } from '../types.js';
import { BAND_HIGH, BAND_LOW, SETTINGS, SWITCHING, type Setting } from './settings.js';
import { isOffState, isUnavailable } from './states.js';

/** What a slider shows of an entity, and how it sets it. */
export interface Control extends Range {
  /** Of a band, the upper end. */
  value?: number;
  unit: string;
  /** The attribute that is shown, if it is not the state. */
  attribute?: string;
  /** Set where HA shows a fixed number of digits after the point. */
  digits?: { least: number; most: number };
  /** Missing where the value can only be read. A band's action also takes its lower end. */
  action?: (value: number, low?: number) => ActionConfig;
  /** Set for a band, which has two ends to move. */
  low?: number;
  /** Set for an entity with two positions: its states at the values 0 and 1. */
  states?: [string, string];
  /** What the value cannot pass, where that is the other end of a band. */
  limits?: Partial<Pick<Range, 'min' | 'max'>>;
  /** A motor or a thermostat, which should get one command and not a stream of them. */
  isSlow?: boolean;
  /** It opens something, which a stray touch must not do. */
  isGuarded?: boolean;
}

interface Overrides extends Partial<Range> {
  /** In place of the entity's default attribute. */
  attribute?: string;
  /** The config has an action of its own, so what the entity can do does not matter. */
  hasOwnAction?: boolean;
  /** The home's unit, such as `°C`. */
  temperatureUnit?: string;
}

const SLOW_DOMAINS = ['cover', 'valve', 'fan', 'climate', 'water_heater', 'humidifier'];
const DOOR_CLASSES: unknown[] = ['garage', 'gate', 'door'];

function toNumber(value: unknown): number | undefined {
  const number = readNumber(value);
  return Number.isFinite(number) ? number : undefined;
}

const offers = ({ attributes }: HassEntity, { isOffered }: Pick<Setting, 'isOffered'>): boolean =>
  isOffered?.(attributes) ?? true;

function findSetting(entity: HassEntity, given: Overrides): Setting | undefined {
  const settings = own(SETTINGS, domainOf(entity.entity_id)) ?? [];
  const { attribute: wanted } = given;
  if (wanted) return settings.find(({ attribute, field }) => [attribute, field].includes(wanted));
  return given.hasOwnAction ? settings[0] : settings.find((setting) => offers(entity, setting));
}

/** With a `max` such as 255 for a brightness, or 1 for a volume, the value is not a percentage. */
function inScaleOf(max: number | undefined, setting: Setting): Setting {
  if (!max || !setting.fullScale || !setting.attribute) return setting;
  const isRawScale = setting.fullScale > 100 ? max > 100 : max <= 1;
  return isRawScale
    ? { ...setting, field: setting.attribute, fullScale: undefined, unit: '' }
    : setting;
}

function rangeOf(given: Overrides, setting?: Setting, attributes: Dict = {}): Range {
  const read = (name: string | undefined): number | undefined =>
    name ? toNumber(attributes[name]) : undefined;
  const isCelsius = setting?.isTemperature && given.temperatureUnit !== '°F';
  const stepForSpan = (given.max ?? 100) - (given.min ?? 0) > 1 ? 1 : 0.01;
  const hasOwnSteps = given.min !== undefined && !!given.step;
  return {
    min: given.min ?? read(setting?.range?.min) ?? 0,
    max: given.max ?? read(setting?.range?.max) ?? 100,
    step: given.step || read(setting?.range?.step) || (isCelsius ? 0.5 : stepForSpan),
    origin: setting?.countsFromZero && !hasOwnSteps ? 0 : undefined,
  };
}

function valueOf({ state, attributes }: HassEntity, setting: Setting): number | undefined {
  if (state === setting.zeroWhen) return 0;
  const value = toNumber(setting.attribute ? attributes[setting.attribute] : state);
  if (!value || !setting.fullScale) return value;
  const percent = Math.round((value / setting.fullScale) * 100);
  // The dimmest light is still on.
  return setting.zeroWhen ? Math.max(1, percent) : percent;
}

const call = ({ entity_id }: HassEntity, action: string, data?: Dict): ActionConfig => ({
  perform_action: `${domainOf(entity_id)}.${action}`,
  target: { entity_id },
  data,
});

/** An entity's text is made a number here, so that it is never evaluated as a template. */
function dataFor({ field, fullScale }: Setting, value: number, attributes: Dict): Dict {
  if (fullScale === 1) return { [field]: value / 100 };
  if (field === 'percentage') return { [field]: Math.floor(value) };
  if (!field.startsWith('target_temp')) return { [field]: value };
  return {
    target_temp_low: toNumber(attributes.target_temp_low),
    target_temp_high: toNumber(attributes.target_temp_high),
    [field]: value,
  };
}

function digitsOf(setting: Setting, step: number): Control['digits'] {
  // The steps of a fan are thirds and sixths, and it reports them rounded down.
  if (setting.field === 'percentage') return { least: 0, most: 0 };
  return setting.isTemperature ? { least: decimalsOf(step), most: 2 } : undefined;
}

function numberControl(entity: HassEntity, usual: Setting, given: Overrides): Control {
  const { attributes } = entity;
  const setting = inScaleOf(given.max, usual);
  const range = rangeOf(given, setting, attributes);
  const unit = setting.isTemperature ? (given.temperatureUnit ?? '°') : setting.unit;
  return {
    ...range,
    value: valueOf(entity, setting),
    unit: unit ?? String(attributes.unit_of_measurement ?? ''),
    attribute: setting.attribute,
    digits: digitsOf(setting, range.step),
    limits: {
      min: setting === BAND_HIGH ? toNumber(attributes.target_temp_low) : undefined,
      max: setting === BAND_LOW ? toNumber(attributes.target_temp_high) : undefined,
    },
    isGuarded: !given.hasOwnAction && DOOR_CLASSES.includes(attributes.device_class),
    action:
      offers(entity, setting) && range.min < range.max
        ? (value) => call(entity, setting.action, dataFor(setting, value, attributes))
        : undefined,
  };
}

function bandControl(entity: HassEntity, given: Overrides): Control {
  const upper = numberControl(entity, BAND_HIGH, given);
  const lowest = toNumber(entity.attributes.target_temp_low) ?? upper.min;
  return {
    ...upper,
    low: lowest,
    action: (high, low = lowest) =>
      call(entity, BAND_HIGH.action, { target_temp_low: low, target_temp_high: high }),
  };
}

function switchControl(entity: HassEntity): Control | undefined {
  const switching = own(SWITCHING, domainOf(entity.entity_id));
  if (!switching || !offers(entity, switching)) return undefined;
  const { actions, states } = switching;
  const isKnown = entity.state !== 'unknown' && !isUnavailable(entity);
  return {
    min: 0,
    max: 1,
    step: 1,
    unit: '',
    states,
    value: isKnown ? Number(!isOffState(entity.state)) : undefined,
    isGuarded: states[1] === 'open',
    action: (value) => call(entity, actions[value ? 1 : 0]),
  };
}

function reading({ state, attributes }: HassEntity, given: Overrides): Control {
  const { attribute } = given;
  const value: unknown = attribute ? own(attributes, attribute) : state;
  return {
    ...rangeOf(given),
    value: toNumber(value),
    unit: attribute ? '' : String(attributes.unit_of_measurement ?? ''),
    attribute,
  };
}

function pickControl(entity: HassEntity, given: Overrides): Control {
  const setting = findSetting(entity, given);
  const isBare = !given.attribute && !given.hasOwnAction;
  if (isBare && setting === BAND_LOW) return bandControl(entity, given);
  if (setting) return numberControl(entity, setting, given);
  return (isBare ? switchControl(entity) : undefined) ?? reading(entity, given);
}

/** The control that an entity has: a number, a band, or two positions. Failing those, a reading. */
export function controlOf(entity: HassEntity | undefined, given: Overrides = {}): Control {
  if (!entity) return { ...rangeOf(given), unit: '' };
  const control = pickControl(entity, given);
  return {
    ...control,
    isSlow: SLOW_DOMAINS.includes(domainOf(entity.entity_id)),
    action: isUnavailable(entity) ? undefined : control.action,
  };
}
