import type { CardDescriptor } from '../../base/descriptor.js';
import { t } from '../../i18n/index.js';
import { LCARdSSlider } from './card.js';
import { sliderDefinition } from './definition.js';
import { sliderEditor } from './editor.js';

export const slider: CardDescriptor = {
  definition: sliderDefinition,
  element: LCARdSSlider,
  editor: sliderEditor,
  picker: {
    name: () => t('picker.slider.name'),
    description: () => t('picker.slider.description'),
  },
  page: 'slider.md',
};
