import type { ElementEntry } from '../cards/base/element-entry.js';

export const elements: ElementEntry[] = [];
