import type { CardDefinition } from '../../base/definition.js';
import { normalizeDataGrid } from './normalize.js';
import { dataGridSchema, type DataGridConfig } from './schema.js';

const ORIGINAL_DEFAULTS = {
  background: 'transparent',
  padding: 0,
  grid_options: { columns: 'full' },
};

export const dataGridDefinition: CardDefinition<DataGridConfig> = {
  tag: 'lcards-data-grid',
  kind: 'data-grid',
  schema: dataGridSchema,
  normalize: normalizeDataGrid,
  originalDefaults: () => ORIGINAL_DEFAULTS,
};
