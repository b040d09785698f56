/** What does not fit today, by case. The test fails on a new fault, and on a line that is fixed. */
export const KNOWN_FAILURES: Record<string, string[]> = {
  'example wall-panel/operations': ['sideways-scroll: lcards-flex-table "div" at 1024'],
};
