/** What the backend adds to `window.lcards`. */
export const backendApi = { core: {} };

/** Runs once for the page, when HA's app is there. */
export function startBackend(): void {}
