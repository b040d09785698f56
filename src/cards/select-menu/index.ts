import type { CardDescriptor } from '../../base/descriptor.js';
import { t } from '../../i18n/index.js';
import { LCARdSSelectMenu } from './card.js';
import { selectMenuDefinition } from './definition.js';
import { selectMenuEditor } from './editor.js';

export const selectMenu: CardDescriptor = {
  definition: selectMenuDefinition,
  element: LCARdSSelectMenu,
  editor: selectMenuEditor,
  picker: {
    name: () => t('picker.select_menu.name'),
    description: () => t('picker.select_menu.description'),
  },
  page: 'select-menu.md',
};
