import type { ElementEntry } from '../cards/base/element-entry.js';
import { ConfigPanel } from './panel.js';

export const elements: ElementEntry[] = [{ tag: 'lcards-config-panel', element: ConfigPanel }];
