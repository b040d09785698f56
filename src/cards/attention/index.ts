import type { CardDescriptor } from '../../base/descriptor.js';
import { t } from '../../i18n/index.js';
import { LCARdSAttention } from './card.js';
import { attentionDefinition } from './definition.js';
import { attentionEditor } from './editor.js';

export const attention: CardDescriptor = {
  definition: attentionDefinition,
  element: LCARdSAttention,
  editor: attentionEditor,
  picker: { name: () => t('attention.name'), description: () => t('attention.description') },
  page: 'console.md',
};
