import { LCARdSEffects } from '../../effects/canvas/element.js';
import type { ElementEntry } from '../base/element-entry.js';
import { LCARdSAlertOverlay } from './card.js';
import { LCARdSAlertLayer } from './layer.js';
import { alertOverlay } from './schema.js';

export const elements: ElementEntry[] = [
  { tag: 'lcards-effects', element: LCARdSEffects },
  { tag: 'lcards-alert-layer', element: LCARdSAlertLayer },
  {
    tag: alertOverlay.tag,
    element: LCARdSAlertOverlay,
    picker: {
      name: 'LCARdS Alert Overlay',
      description: 'Covers the screen when an alert is raised, and takes no room until then.',
      preview: true,
    },
  },
];
