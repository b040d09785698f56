import { LCARdSBaseEditor } from './base-editor.js';
import { Editor } from './form/editor.js';

/** What editors add to `window.lcards`. */
export const editorApi = { Editor, LCARdSBaseEditor };
