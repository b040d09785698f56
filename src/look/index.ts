import { applyPalette } from '../alerts/palette.js';
import { sharedHold } from '../core/hold.js';
import type { Unsubscribe } from '../core/signal.js';
import { alertMode } from '../hass/alert-mode.js';
import { addStyle } from '../theme/page-style.js';
import { currentPalette } from '../theme/palette.js';
import { themeReset } from './theme-reset.js';
import { lookVariables } from './variables.js';

export { followPalette } from './dashboard-palette.js';

/** HA writes a theme into the root's `style`, which only `!important` outranks. */
function lookRules(): string {
  const variables = Object.entries({ ...themeReset(), ...lookVariables(currentPalette.value) })
    .map(([name, value]) => `--${name}:${value}!important;`)
    .join('');
  // The doubled selector outranks an alert's shift of HA's accents, which the palette already has.
  return (
    `:root:root{${variables}background-color:#000!important;color-scheme:dark}` +
    `:root body{font-family:var(--lcards-font)}`
  );
}

/** HA copies two variables to the page when it applies a theme, and may have copied the look's. */
function refreshCopiedColors(): void {
  const root = document.documentElement;
  const read = (name: string): string => getComputedStyle(root).getPropertyValue(name).trim();
  if (root.style.backgroundColor) root.style.backgroundColor = read('--primary-background-color');
  const meta = document.querySelector('meta[name=theme-color]');
  const barColor = read('--app-theme-color') || meta?.getAttribute('default-content');
  if (barColor) meta?.setAttribute('content', barColor);
}

function showLook(): Unsubscribe {
  const style = addStyle(lookRules());
  const update = (): void => {
    const rules = lookRules();
    if (rules !== style.textContent) style.textContent = rules;
  };
  refreshCopiedColors();
  const stopPalette = currentPalette.subscribe(update);
  const themeWatcher = new MutationObserver(update);
  themeWatcher.observe(document.documentElement, { attributeFilter: ['style'] });
  return () => {
    stopPalette();
    themeWatcher.disconnect();
    style.remove();
    refreshCopiedColors();
    // An alert that began meanwhile has shifted the look's accents, and not the theme's.
    if (alertMode.value !== 'green_alert') applyPalette(alertMode.value);
  };
}

/** Turns the whole page black, in the palette and the font, until the returned function is called. */
export const holdLook: () => Unsubscribe = sharedHold(showLook);
