import type { ElementEntry } from '../cards/base/element-entry.js';
import { overlayEditor } from './cards/alert-overlay.js';
import { controlEditors } from './cards/controls.js';
import { tableEditor } from './cards/flex-table.js';
import { layoutEditors } from './cards/layout.js';
import { selectMenuEditor } from './cards/select-menu.js';
import { buttonEditor, elbowEditor } from './cards/shapes.js';

export const elements: ElementEntry[] = [
  buttonEditor,
  elbowEditor,
  selectMenuEditor,
  overlayEditor,
  tableEditor,
  ...layoutEditors,
  ...controlEditors,
];
