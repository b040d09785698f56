import type { CardDescriptor } from '../../base/descriptor.js';
import { t } from '../../i18n/index.js';
import { LCARdSButton } from './card.js';
import { buttonDefinition } from './definition.js';
import { buttonEditor } from './editor.js';

export const button: CardDescriptor = {
  definition: buttonDefinition,
  element: LCARdSButton,
  editor: buttonEditor,
  picker: {
    name: () => t('picker.button.name'),
    description: () => t('picker.button.description'),
  },
  page: 'button.md',
};
