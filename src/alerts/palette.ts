import type { AlertMode } from '../hass/alert-mode.js';
import { setPaletteTransform } from '../theme/palette.js';
import { parseColor, rgbaText } from '../theme/rgba.js';
import { shiftColor } from './palette-shift.js';

/** HA's accents. Those that carry a meaning, such as a warning's, stay as they are. */
const ACCENT_VARIABLES = ['--primary-color', '--accent-color', '--state-icon-color'];

let themeShift: HTMLStyleElement | undefined;

/** Shifts HA's accents, and the colours of the HA-LCARS theme if it is in use. */
function shiftTheme(mode: AlertMode): void {
  themeShift?.remove();
  if (mode === 'green_alert') return;
  const root = document.documentElement;
  const computed = getComputedStyle(root);
  const themed = [...root.style].filter((name) => /^--lcars-(?!alert)[\w-]+$/.test(name));
  const lines = [...ACCENT_VARIABLES, ...themed].flatMap((name) => {
    const [r = 0, g = 0, b = 0, alpha] = parseColor(computed.getPropertyValue(name).trim()) ?? [];
    return alpha ? `${name}:${rgbaText([...shiftColor([r, g, b], mode), alpha])}!important` : [];
  });
  themeShift = document.createElement('style');
  themeShift.textContent = `:root{${lines.join(';')}}`;
  document.head.append(themeShift);
}

/** Puts the page in a mode's colours. Green takes every change away. */
export function applyPalette(mode: AlertMode): void {
  shiftTheme(mode);
  setPaletteTransform(
    mode === 'green_alert' ? undefined : (color, name) => shiftColor(color, mode, name),
  );
}
