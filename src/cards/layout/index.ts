import type { CardDescriptor } from '../../base/descriptor.js';
import { t } from '../../i18n/index.js';
import { LayoutCard } from './card.js';
import {
  breakDefinition,
  gapDefinition,
  layoutCardDefinition,
  viewDefinitions,
} from './definition.js';
import { breakEditor, gapEditor, layoutCardEditor } from './editor.js';
import { viewElement } from './layout-view.js';
import { GapCard, LayoutBreak } from './spacers.js';

const originalFile = /layout-card|gap-card/i;

export const layoutCard: CardDescriptor = {
  definition: layoutCardDefinition,
  element: LayoutCard,
  editor: layoutCardEditor,
  picker: {
    name: () => t('picker.layout.name'),
    description: () => t('picker.layout.description'),
    preview: false,
  },
  originalFile,
  page: 'layout.md',
};

export const gap: CardDescriptor = {
  definition: gapDefinition,
  element: GapCard,
  editor: gapEditor,
  picker: {
    name: () => t('picker.gap.name'),
    description: () => t('picker.gap.description'),
    preview: false,
  },
  originalFile,
  page: 'layout.md',
};

export const layoutBreak: CardDescriptor = {
  definition: breakDefinition,
  element: LayoutBreak,
  editor: breakEditor,
  picker: {
    name: () => t('picker.break.name'),
    description: () => t('picker.break.description'),
    preview: false,
  },
  originalFile,
  page: 'layout.md',
};

export const layoutViews = viewDefinitions.map((definition): CardDescriptor => ({
  role: 'view',
  definition,
  element: viewElement(definition),
  originalFile,
  page: 'layout.md',
}));
