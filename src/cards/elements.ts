import { elements as alertOverlay } from './alert-overlay/elements.js';
import type { ElementEntry } from './base/element-entry.js';
import { LCARdSButton } from './button/button.js';
import { LCARdSElbow } from './elbow/elbow.js';
import { LCARdSFeature } from './features/feature.js';
import { elements as flexTable } from './flex-table/elements.js';
import { elements as layout } from './layout/elements.js';
import { LCARdSSelectMenu } from './select-menu/select-menu.js';
import { LCARdSSlider } from './slider/slider.js';
import { LCARdSToolset } from './toolset/toolset.js';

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
  {
    tag: 'lcards-slider',
    element: LCARdSSlider,
    picker: { name: 'LCARdS Slider', description: 'Sets a level, or shows one as a gauge.' },
  },
  {
    tag: 'lcards-toolset',
    element: LCARdSToolset,
    picker: {
      name: 'LCARdS Toolset',
      description: 'A drawing of arcs, shapes, texts and sliders.',
    },
  },
  {
    tag: 'lcards-feature',
    element: LCARdSFeature,
    feature: { name: 'LCARdS controls', configurable: true },
  },
  ...alertOverlay,
  ...layout,
  ...flexTable,
];
