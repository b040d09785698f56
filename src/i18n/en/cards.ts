/** What the cards say. */
export const cards = {} as const;
