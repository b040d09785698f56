import type { CardDefinition } from '../../base/definition.js';
import { refuse } from '../../config/errors.js';
import { isDict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { normalizeShape } from '../shared/shape/normalize.js';
import { selectMenuSchema, type SelectMenuConfig } from './schema.js';

export const selectMenuDefinition: CardDefinition<SelectMenuConfig> = {
  tag: 'lcards-select-menu',
  kind: 'select-menu',
  schema: selectMenuSchema,
  // Its buttons follow the dashboard's defaults by themselves.
  originalDefaults: () => ({ show_state: false, grid: { 'grid-auto-rows': 56 } }),
  normalize(config) {
    const { button_template: template } = config;
    if (typeof template === 'string')
      refuse(['button_template'], t('cards.menu.template_not_a_map'));
    if (!isDict(template)) return config;
    // The menu answers its buttons' gestures, so it plays their sounds.
    const { sounds } = template;
    return { ...(!!sounds && { sounds }), ...config, button_template: normalizeShape(template) };
  },
};
