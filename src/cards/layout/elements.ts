import type { ElementEntry } from '../base/element-entry.js';
import {
  breakDefinition,
  gapDefinition,
  layoutCardDefinition,
  viewDefinitions,
} from './definitions.js';
import { LayoutCard } from './layout-card.js';
import { viewElement } from './layout-view.js';
import { GapCard, LayoutBreak } from './spacers.js';

export const elements: ElementEntry[] = [
  {
    tag: layoutCardDefinition.tag,
    element: LayoutCard,
    picker: {
      name: 'LCARdS Layout',
      description: 'Places cards in columns or on a grid.',
      preview: false,
    },
  },
  {
    tag: gapDefinition.tag,
    element: GapCard,
    picker: { name: 'LCARdS Gap', description: 'Empty space between cards.', preview: false },
  },
  {
    tag: breakDefinition.tag,
    element: LayoutBreak,
    picker: {
      name: 'LCARdS Layout Break',
      description: 'Starts a new column or row.',
      preview: false,
    },
  },
  ...viewDefinitions.map((definition) => ({
    tag: definition.tag,
    element: viewElement(definition),
  })),
];
