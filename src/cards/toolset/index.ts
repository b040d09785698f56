import type { CardDescriptor } from '../../base/descriptor.js';
import { t } from '../../i18n/index.js';
import { LCARdSToolset } from './card.js';
import { toolsetDefinition } from './definition.js';
import { toolsetEditor } from './editor.js';

export const toolset: CardDescriptor = {
  definition: toolsetDefinition,
  element: LCARdSToolset,
  editor: toolsetEditor,
  picker: {
    name: () => t('picker.toolset.name'),
    description: () => t('picker.toolset.description'),
  },
  page: 'toolset.md',
};
