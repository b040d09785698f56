import latin from '@fontsource/antonio/files/antonio-latin-500-normal.woff2';
import extendedLatin from '@fontsource/antonio/files/antonio-latin-ext-500-normal.woff2';
import cyrillic from '@fontsource/oswald/files/oswald-cyrillic-400-normal.woff2';
import { FONT_LIST } from './css.js';
import { addStyle } from './page-style.js';

/** A browser decodes a face only when a letter in its range is drawn. */
const fontFace = (family: string, url: string, range: string): string =>
  `@font-face{font-family:"${family}";font-weight:100 500;font-display:swap;` +
  `src:url(${url});unicode-range:${range}}`;

/** Only the entry file imports this: Node, which imports the cards too, cannot load a font file. */
export function installFonts(): void {
  addStyle(
    fontFace('Antonio', extendedLatin, 'U+100-24F,U+1E9E') +
      // Where ranges overlap, the later face is asked first.
      fontFace('Antonio', latin, 'U+0-FF,U+131,U+152-153,U+2000-206F,U+20AC,U+2212') +
      fontFace('Oswald Cyrillic', cyrillic, 'U+400-4FF,U+2116') +
      // The HA-LCARS theme names a font of its own.
      `:root{--lcards-font:var(--lcars-font,Antonio),${FONT_LIST}}`,
  );
}
