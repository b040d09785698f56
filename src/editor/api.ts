/** What editors add to `window.lcards`. */
export const editorApi = {};
