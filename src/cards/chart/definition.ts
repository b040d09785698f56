import type { CardDefinition } from '../../base/definition.js';
import { normalizeChart } from './normalize.js';
import { chartSchema } from './schema.js';

export const chartDefinition: CardDefinition = {
  tag: 'lcards-chart',
  kind: 'chart',
  schema: chartSchema,
  normalize: normalizeChart,
};
