import type { CardDescriptor } from '../../base/descriptor.js';
import { t } from '../../i18n/index.js';
import { LCARdSAlertLayer } from './layer.js';
import { LCARdSAlertOverlay } from './card.js';
import { overlayDefinition } from './definition.js';
import { overlayEditor } from './editor.js';

export const alertOverlay: CardDescriptor = {
  definition: overlayDefinition,
  element: LCARdSAlertOverlay,
  editor: overlayEditor,
  picker: {
    name: () => t('picker.alert_overlay.name'),
    description: () => t('picker.alert_overlay.description'),
  },
  parts: { 'lcards-alert-layer': LCARdSAlertLayer },
  page: 'alert-overlay.md',
};
