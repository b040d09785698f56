import type { CardDescriptor } from '../../base/descriptor.js';
import { t } from '../../i18n/index.js';
import { LCARdSDataGrid } from './card.js';
import { dataGridDefinition } from './definition.js';
import { dataGridEditor } from './editor.js';

export const dataGrid: CardDescriptor = {
  definition: dataGridDefinition,
  element: LCARdSDataGrid,
  editor: dataGridEditor,
  picker: {
    name: () => t('picker.data_grid.name'),
    description: () => t('picker.data_grid.description'),
  },
  page: 'data-grid.md',
};
