import type { CardDefinition } from '../../base/definition.js';
import { attentionSchema } from './schema.js';

export const attentionDefinition: CardDefinition = {
  tag: 'lcards-attention',
  kind: 'attention',
  schema: attentionSchema,
};
