/** The config panel. */
export const panel = {} as const;
