import { LCARdSEffects } from '../../effects/canvas/element.js';
import type { ElementEntry } from '../base/element-entry.js';

export const elements: ElementEntry[] = [{ tag: 'lcards-effects', element: LCARdSEffects }];
