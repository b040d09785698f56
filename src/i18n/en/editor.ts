/** The editors. */
export const editor = {} as const;
