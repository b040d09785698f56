/** Words that several layers use. */
export const common = {
  'common.connection_lost': 'Connection lost',
  'common.remove': { ha: 'ui.common.remove', en: 'Remove' },
  'common.device_name_length': 'A device name has 1 to {max} characters.',
  'common.not_connected': 'Home Assistant is not connected.',
} as const;
