import type { CardDescriptor } from '../../base/descriptor.js';
import { t } from '../../i18n/index.js';
import { LCARdSChart } from './card.js';
import { chartDefinition } from './definition.js';
import { chartEditor } from './editor.js';

export const chart: CardDescriptor = {
  definition: chartDefinition,
  element: LCARdSChart,
  editor: chartEditor,
  picker: { name: () => t('chart.name'), description: () => t('chart.description') },
  page: 'chart.md',
};
