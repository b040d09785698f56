import type { CardDescriptor } from '../../base/descriptor.js';
import { t } from '../../i18n/index.js';
import { FlexTable } from './card.js';
import { tableDefinition } from './definition.js';
import { tableEditor } from './editor.js';

export const flexTable: CardDescriptor = {
  definition: tableDefinition,
  element: FlexTable,
  editor: tableEditor,
  picker: {
    name: () => t('picker.flex_table.name'),
    description: () => t('picker.flex_table.description'),
  },
  originalFile: /flex-table/i,
  page: 'flex-table.md',
};
