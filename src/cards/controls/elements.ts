import type { ElementEntry } from '../base/element-entry.js';

export const elements: ElementEntry[] = [];
