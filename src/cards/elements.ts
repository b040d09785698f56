import { elements as alertOverlay } from './alert-overlay/elements.js';
import type { ElementEntry } from './base/element-entry.js';
import { LCARdSButton } from './button/button.js';
import { elements as controls } from './controls/elements.js';
import { LCARdSElbow } from './elbow/elbow.js';
import { elements as flexTable } from './flex-table/elements.js';
import { elements as layout } from './layout/elements.js';
import { LCARdSSelectMenu } from './select-menu/select-menu.js';

export const elements: ElementEntry[] = [
  {
    tag: 'lcards-button',
    element: LCARdSButton,
    picker: {
      name: 'LCARdS Button',
      description: 'Shows an entity or a label, and acts on a tap.',
    },
  },
  {
    tag: 'lcards-select-menu',
    element: LCARdSSelectMenu,
    picker: { name: 'LCARdS Select Menu', description: 'A button for each option of a select.' },
  },
  {
    tag: 'lcards-elbow',
    element: LCARdSElbow,
    picker: { name: 'LCARdS Elbow', description: 'The curved corner that frames a panel.' },
  },
  ...alertOverlay,
  ...layout,
  ...flexTable,
  ...controls,
];
