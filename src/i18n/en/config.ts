/** What is wrong with a config, its templates or its rules. */
export const config = {} as const;
