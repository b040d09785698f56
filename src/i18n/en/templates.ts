/** What goes wrong in a template. */
export const templates = {} as const;
