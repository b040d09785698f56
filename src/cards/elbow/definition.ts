import type { CardDefinition } from '../../base/definition.js';
import { normalizeShape } from '../shared/shape/normalize.js';
import { elbowSchema, type ElbowConfig } from './schema.js';

export const elbowDefinition: CardDefinition<ElbowConfig> = {
  tag: 'lcards-elbow',
  kind: 'elbow',
  schema: elbowSchema,
  normalize: normalizeShape,
};
