import type { CardDefinition } from '../../base/definition.js';
import { featureSchema, type FeatureConfig } from './schema.js';

export const featureDefinition: CardDefinition<FeatureConfig> = {
  tag: 'lcards-feature',
  kind: 'feature',
  schema: featureSchema,
};
