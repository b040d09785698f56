/** The palettes, and the options of a wall panel. */
export const look = {
  'palette.classic': 'Warm classic',
  'palette.cool': 'Cool blue',
  'palette.steel': 'Muted steel',
  'palette.contrast': 'High contrast',
  'palette.not_a_color': '{value} is not a solid colour. Use one such as "#ff9900".',
} as const;
