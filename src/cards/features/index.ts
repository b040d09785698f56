import type { CardDescriptor } from '../../base/descriptor.js';
import { t } from '../../i18n/index.js';
import { LCARdSFeature } from './card.js';
import { featureDefinition } from './definition.js';
import { featureEditor } from './editor.js';

export const feature: CardDescriptor = {
  definition: featureDefinition,
  element: LCARdSFeature,
  editor: featureEditor,
  picker: {
    name: () => t('picker.features.name'),
  },
  role: 'feature',
  page: 'tile-features.md',
};
