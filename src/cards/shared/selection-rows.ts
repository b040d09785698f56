import type { FormItem } from '../../editor/form/types.js';
import { domainOf, type HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';

/** HA's own pickers for the four lists of a `selectionField`. */
export function selectionRows(key: 'hide' | 'order', hass: HomeAssistant): FormItem[] {
  const many = { multiple: true, reorder: key === 'order' };
  const domains = [...new Set(Object.keys(hass.states).map(domainOf))].sort();
  const options = domains.map((value) => ({
    value,
    label: hass.localize(`component.${value}.title`) || value.replace(/_/g, ' '),
  }));
  const selectors = {
    areas: { area: many },
    domains: { select: { ...many, mode: 'dropdown', options } },
    labels: { label: many },
    entities: { entity: many },
  };
  const rows = (Object.keys(selectors) as (keyof typeof selectors)[]).map((list): FormItem => ({
    type: 'Selector',
    configValue: `${key}.${list}`,
    label: t(`console.editor.${list}`),
    selector: selectors[list],
  }));
  const secondary = key === 'order' ? t('console.editor.order_help') : undefined;
  return [
    { type: 'Section', label: t(`console.editor.${key}`), secondary, noCollapse: true, rows },
  ];
}
