/** What does not fit today, by case. The test fails on a new fault, and on a line that is fixed. */
export const KNOWN_FAILURES: Record<string, string[]> = {};
