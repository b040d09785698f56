export const frame = {
  'frame.views': 'Views',
  'frame.unnamed_view': 'View {number}',
  'frame.back': { ha: 'ui.common.back', en: 'Back' },
  'frame.more': 'More',
  'frame.more_views': 'More views',
  'frame.full_screen': 'Full screen',
  'frame.exit_full_screen': 'Exit full screen',
  'frame.connection_lost': 'Connection lost. Last data: {time}',
  'frame.not_found': { ha: 'ui.badge.entity.not_found', en: 'Entity not found' },
};
