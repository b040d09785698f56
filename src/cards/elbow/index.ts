import type { CardDescriptor } from '../../base/descriptor.js';
import { t } from '../../i18n/index.js';
import { LCARdSElbow } from './card.js';
import { elbowDefinition } from './definition.js';
import { elbowEditor } from './editor.js';

export const elbow: CardDescriptor = {
  definition: elbowDefinition,
  element: LCARdSElbow,
  editor: elbowEditor,
  picker: {
    name: () => t('picker.elbow.name'),
    description: () => t('picker.elbow.description'),
  },
  page: 'elbow.md',
};
