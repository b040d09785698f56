import type { ElementEntry } from '../cards/base/element-entry.js';
import { selectMenuEditor } from './cards/select-menu.js';
import { buttonEditor, elbowEditor } from './cards/shapes.js';

export const elements: ElementEntry[] = [buttonEditor, elbowEditor, selectMenuEditor];
