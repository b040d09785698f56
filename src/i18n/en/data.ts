/** Data sources and their processors. */
export const data = {} as const;
