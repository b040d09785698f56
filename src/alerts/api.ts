/** What alerts add to `window.lcards`. */
export const alertApi = {};
