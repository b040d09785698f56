import { domainOf, type HassEntity, type HomeAssistant } from '../../../src/hass/types.js';

const BINARY_WORDS: Record<string, [off: string, on: string]> = {
  door: ['Closed', 'Open'],
  window: ['Closed', 'Open'],
  moisture: ['Dry', 'Wet'],
  motion: ['Clear', 'Detected'],
  smoke: ['Clear', 'Detected'],
};
const VERBATIM_DOMAINS = ['input_select', 'input_text', 'text', 'sensor'];

type Formatters = Pick<HomeAssistant, 'formatEntityState' | 'formatEntityAttributeValue'>;

/** A small English likeness of HA's formatters. Exact wording is tested in the real one. */
export function createFormatters({
  locale,
  entities,
}: Pick<HomeAssistant, 'locale' | 'entities'>): Formatters {
  const formatNumber = (text: string, digits = text.split('.')[1]?.length ?? 0): string =>
    Number(text).toLocaleString(locale.language, {
      minimumFractionDigits: Math.min(digits, 20),
      maximumFractionDigits: Math.min(digits, 20),
    });
  const asWords = (state: string): string =>
    state.replace(/_/g, ' ').replace(/^./, (first) => first.toUpperCase());

  return {
    formatEntityState({ entity_id, attributes, state: current }: HassEntity, state = current) {
      if (state === 'unknown' || state === 'unavailable') return asWords(state);
      if (/^-?\d+(\.\d+)?$/.test(state)) {
        const unit = attributes.unit_of_measurement;
        const suffix = !unit ? '' : unit === '%' ? unit : ` ${unit}`;
        return formatNumber(state, entities[entity_id]?.display_precision) + suffix;
      }
      const domain = domainOf(entity_id);
      const words = domain === 'binary_sensor' && BINARY_WORDS[attributes.device_class ?? ''];
      if (words) return words[state === 'on' ? 1 : 0];
      if (state === 'not_home') return 'Away';
      return VERBATIM_DOMAINS.includes(domain) ? state : asWords(state);
    },
    formatEntityAttributeValue(entity, attribute, value = entity.attributes[attribute]) {
      if (value === null || value === undefined) return 'Unknown';
      if (attribute === 'brightness') return `${Math.round(Number(value) / 2.55)}%`;
      if (domainOf(entity.entity_id) === 'weather') {
        if (attribute === 'humidity') return `${String(value)}%`;
        const unit: unknown = entity.attributes[`${attribute}_unit`];
        if (unit) return `${formatNumber(String(value))} ${String(unit)}`;
      }
      if (typeof value === 'number') return formatNumber(String(value));
      return Array.isArray(value) ? value.join(', ') : String(value);
    },
  };
}
