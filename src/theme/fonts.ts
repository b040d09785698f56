import antonio from '@fontsource/antonio/files/antonio-latin-500-normal.woff2';
import { lcardsLog } from '../core/log.js';
import { addStyle } from './page-style.js';

/** Only the entry file imports this: Node, which imports the cards too, cannot load a font file. */
export function installFonts(): void {
  addStyle(
    `@font-face{font-family:Antonio;font-weight:100 500;font-display:swap;src:url(${antonio});` +
      // Antonio's own metrics set capitals low in their line.
      `ascent-override:100%;descent-override:14%}` +
      `:root{--lcards-font:Antonio,"Arial Narrow","Roboto Condensed",sans-serif}`,
  );
  // Without this the first view is laid out twice: in a stand-in font, and then in this one.
  document.fonts.load('1em Antonio').catch(lcardsLog.debug);
}
