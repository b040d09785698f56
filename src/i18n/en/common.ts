/** Words that several layers use. */
export const common = {
  'common.connection_lost': 'Connection lost',
  'common.remove': { ha: 'ui.common.remove', en: 'Remove' },
} as const;
