import type { DashboardOptions } from './index.js';

/** What the thumbnails in HA's card picker would fetch from other hosts, or have HA fetch. */
const STOCK_PICTURES = ['demo.home-assistant.io', 'map_tiles', 'cartocdn', 'media_player_proxy'];

/** Edit mode, in which the card picker may be opened. */
export const EDITING: DashboardOptions = {
  edit: true,
  reducedMotion: true,
  allowErrors: [new RegExp(STOCK_PICTURES.join('|'))],
  async prepare(page) {
    // Unlike a route, this leaves the HTTP cache on.
    const session = await page.context().newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.setBlockedURLs', {
      urls: STOCK_PICTURES.map((part) => `*${part}*`),
    });
  },
};
