import { latestHass } from './latest.js';

/** HA marks edit mode in the address and fires no event, so whoever cares has to look each second. */
export const isDashboardEdited = (): boolean =>
  !!latestHass.value?.user?.is_admin && /[?&]edit=1(&|$)/.test(location.search);
