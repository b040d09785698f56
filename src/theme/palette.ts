import { lazy } from '../core/memo.js';
import { mapValues } from '../core/objects.js';
import { Signal } from '../core/signal.js';
import { addStyle } from './page-style.js';
import { PALETTE } from './palette-colors.js';
import { inkFor, parseColor, rgbaText } from './rgba.js';

export { PALETTE };

type Rgb = [number, number, number];
export type PaletteTransform = (color: Rgb) => Readonly<Rgb>;

/** The palette now on the page, for what cannot follow CSS variables by itself. */
export const currentPalette = new Signal(PALETTE);

/** Each colour comes with `--lcards-on-…`, the text colour that is readable on it. */
function paletteRule(colors: Record<string, string>, priority = ''): string {
  const lines = Object.entries(colors).map(([name, color]) => {
    const ink = inkFor(parseColor(color) ?? [0, 0, 0, 1]);
    return `--lcards-${name}:${color}${priority};--lcards-on-${name}:${ink}${priority}`;
  });
  return `:root{${lines.join(';')}}`;
}

/** Puts the `--lcards-*` variables on the page, once. */
export const installTheme = lazy(() => void addStyle(paletteRule(PALETTE)));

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
