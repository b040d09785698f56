import { lcardsLog } from '../core/log.js';
import { lazy } from '../core/memo.js';

/** Without this the first view is laid out twice: in a stand-in font, and then in ours. */
export const preloadFont = lazy(
  () => void document.fonts.load('1em Antonio').catch(lcardsLog.debug),
);
