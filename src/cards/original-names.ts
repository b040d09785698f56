/** Runs once for the page, after our own elements are defined. */
export function claimOriginalNames(): void {}
