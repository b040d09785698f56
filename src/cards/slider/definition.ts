import type { CardDefinition } from '../../base/definition.js';
import { normalizeShape } from '../shared/shape/normalize.js';
import { sliderSchema } from './schema.js';

export const sliderDefinition: CardDefinition = {
  tag: 'lcards-slider',
  kind: 'slider',
  schema: sliderSchema,
  normalize: normalizeShape,
};
