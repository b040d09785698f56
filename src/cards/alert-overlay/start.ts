/** Runs once for the page, when HA's app is there. */
export function startAlerts(): void {}
