import type { DashboardOptions } from './index.js';

/** What the thumbnails in HA's card picker would fetch from other hosts, or have HA fetch. */
const STOCK_PICTURES = ['demo.home-assistant.io', 'map_tiles', 'cartocdn', 'media_player_proxy'];

/** Edit mode, in which the card picker may be opened. */
export const EDITING: DashboardOptions = {
  edit: true,
  reducedMotion: true,
  blockUrls: STOCK_PICTURES,
};
