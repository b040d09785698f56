/** What an option accepts, and what is said when a value is not that. */
export const validation = {} as const;
