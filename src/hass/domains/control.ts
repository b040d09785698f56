import type { ActionConfig } from '../../config/action-fields.js';
import { own, type Dict } from '../../core/objects.js';
import type { Range } from '../../core/range.js';
import { domainOf, type HassEntity } from '../types.js';
import { SETTINGS, type Setting } from './settings.js';
import { isUnavailable } from './states.js';

/** What a slider shows of an entity, and how it sets it. */
export interface Control extends Range {
  value?: number;
  unit: string;
  /** Missing where the value can only be read. */
  action?: (value: number) => ActionConfig;
}

/** What a card's config puts in place of the entity's own range and default attribute. */
type Overrides = Partial<Range> & { attribute?: string };

function toNumber(value: unknown): number | undefined {
  const number = parseFloat(String(value));
  return Number.isFinite(number) ? number : undefined;
}

function findSetting(domain: string, wanted: string | undefined): Setting | undefined {
  return own(SETTINGS, domain)?.find(
    ({ attribute, field }) => !wanted || wanted === attribute || wanted === field,
  );
}

/** With a `max` such as 255 for a brightness, or 1 for a volume, the value is not a percentage. */
function inScaleOf(max: number | undefined, setting: Setting | undefined): Setting | undefined {
  if (!max || !setting?.fullScale || !setting.attribute) return setting;
  const isRawScale = setting.fullScale > 100 ? max > 100 : max <= 1;
  return isRawScale
    ? { ...setting, field: setting.attribute, fullScale: undefined, unit: '' }
    : setting;
}

function rangeOf(setting: Setting | undefined, attributes: Dict, given: Overrides): Range {
  const read = (name: string | undefined): number | undefined =>
    name ? toNumber(attributes[name]) : undefined;
  const max = read(setting?.range?.max);
  // No thermostat that counts in Fahrenheit stops below 50.
  const isCelsius = setting?.unit === '°' && (max ?? 0) < 50;
  const stepForSpan = (given.max ?? 100) - (given.min ?? 0) > 1 ? 1 : 0.01;
  return {
    min: given.min ?? read(setting?.range?.min) ?? 0,
    max: given.max ?? max ?? 100,
    step: given.step || read(setting?.range?.step) || (isCelsius ? 0.5 : stepForSpan),
  };
}

function actionData({ field, fullScale }: Setting, value: number, attributes: Dict): Dict {
  if (fullScale === 1) return { [field]: value / 100 };
  if (field === 'percentage') return { [field]: Math.floor(value) };
  if (!field.startsWith('target_temp')) return { [field]: value };
  // HA takes the two ends of a temperature band only together. The other end is made a number, so
  // that an entity's text is never evaluated as a template.
  return {
    target_temp_low: toNumber(attributes.target_temp_low),
    target_temp_high: toNumber(attributes.target_temp_high),
    [field]: value,
  };
}

export function controlOf(entity: HassEntity | undefined, given: Overrides = {}): Control {
  const domain = domainOf(entity?.entity_id ?? '');
  const attributes: Dict = entity?.attributes ?? {};
  const usual = findSetting(domain, given.attribute);
  const setting = inScaleOf(given.max, usual);
  const attribute = setting ? setting.attribute : given.attribute;

  let value = toNumber(attribute ? own(attributes, attribute) : entity?.state);
  // A light or a fan that is off reports no level.
  if (value === undefined && entity?.state === 'off' && usual?.unit === '%') value = 0;
  if (value && setting?.fullScale) value = Math.round((value / setting.fullScale) * 100);

  const stateUnit = attribute ? '' : String(attributes.unit_of_measurement ?? '');
  const control = {
    ...rangeOf(setting, attributes, given),
    unit: setting?.unit ?? stateUnit,
    value,
  };
  if (!setting || !entity || isUnavailable(entity)) return control;
  return {
    ...control,
    action: (next) => ({
      perform_action: `${domain}.${setting.action}`,
      target: { entity_id: entity.entity_id },
      data: actionData(setting, next, attributes),
    }),
  };
}
