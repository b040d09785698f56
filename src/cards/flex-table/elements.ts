import type { ElementEntry } from '../base/element-entry.js';
import { FlexTable } from './card.js';
import { tableDefinition } from './definitions.js';

export const elements: ElementEntry[] = [
  {
    tag: tableDefinition.tag,
    element: FlexTable,
    picker: {
      name: 'LCARdS Flex Table',
      description: "A sortable table of entities, attributes or an action's response.",
      preview: true,
    },
  },
];
