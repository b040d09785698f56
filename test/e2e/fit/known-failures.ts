/** What does not fit today, by case. The test fails on a new fault, and on a line that is fixed. */
export const KNOWN_FAILURES: Record<string, string[]> = {
  'example table/tables': ['zero-size: lcards-flex-table "button" at 390, 800, 1024, 1280, 1920'],
  'example wall-panel/operations': ['sideways-scroll: lcards-flex-table "div" at 1024'],
};
