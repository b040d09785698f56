import type { CardDefinition } from '../../base/definition.js';
import { frameViewSchema } from './schema.js';

export const frameDefinition: CardDefinition = {
  tag: 'lcards-frame',
  kind: 'view',
  schema: frameViewSchema,
};
