import antonio from '@fontsource/antonio/files/antonio-latin-500-normal.woff2';
import { lcardsLog } from '../core/log.js';
import { lazy } from '../core/memo.js';
import { mapValues } from '../core/objects.js';
import { Signal } from '../core/signal.js';
import { PALETTE } from './palette-colors.js';
import { inkFor, parseColor, rgbaText } from './rgba.js';

export { PALETTE };

type Rgb = [number, number, number];
export type PaletteTransform = (color: Rgb) => Readonly<Rgb>;

/** The palette now on the page, for what cannot follow CSS variables by itself. */
export const currentPalette = new Signal(PALETTE);

function addStyle(text: string): HTMLStyleElement {
  const style = document.createElement('style');
  style.textContent = text;
  return document.head.appendChild(style);
}

/** Each colour comes with `--lcards-on-…`, the text colour that is readable on it. */
function paletteRule(colors: Record<string, string>, priority = ''): string {
  const lines = Object.entries(colors).map(([name, color]) => {
    const ink = inkFor(parseColor(color) ?? [0, 0, 0, 1]);
    return `--lcards-${name}:${color}${priority};--lcards-on-${name}:${ink}${priority}`;
  });
  return `:root{${lines.join(';')}}`;
}

/** Puts the font and the `--lcards-*` variables on the page, once. */
export const installTheme = lazy(() => {
  // The overrides centre capitals in their line, where Antonio's own metrics set them low.
  addStyle(`
    @font-face {
      font-family: Antonio;
      font-weight: 100 500;
      font-display: swap;
      src: url(${antonio});
      ascent-override: 100%;
      descent-override: 14%;
    }
    :root { --lcards-font: Antonio,"Arial Narrow","Roboto Condensed",sans-serif; }
    ${paletteRule(PALETTE)}
  `);
  // Loading the font now spares the first view a second layout, after one in a fallback font.
  document.fonts.load('1em Antonio').catch(lcardsLog.debug);
});

const shiftStyle = lazy(() => addStyle(''));

/**
 * Shifts the palette, as an HA theme may have set it, but never the colours of the alerts
 * themselves. `undefined` restores it exactly.
 */
export function setPaletteTransform(transform: PaletteTransform | undefined): void {
  installTheme();
  const shifted = (color: string, name: string): string => {
    const themed = document.documentElement.style.getPropertyValue(`--lcards-${name}`) || color;
    const rgba = !name.startsWith('alert-') && parseColor(themed);
    return rgba && transform
      ? rgbaText([...transform([rgba[0], rgba[1], rgba[2]]), rgba[3]])
      : themed;
  };
  const colors = transform ? mapValues(PALETTE, shifted) : PALETTE;
  if (colors === currentPalette.value) return;
  shiftStyle().textContent = transform ? paletteRule(colors, '!important') : '';
  currentPalette.set(colors);
}
