/** The alert overlay and its sources. */
export const alerts = {} as const;
