import { lazy } from '../core/memo.js';
import { deepEqual, mapValues } from '../core/objects.js';
import { Signal } from '../core/signal.js';
import { addStyle } from './page-style.js';
import { PALETTE, type Colors } from './palette-colors.js';
import { inkFor, parseColor, rgbaText } from './rgba.js';

export { PALETTE };

type Rgb = [number, number, number];
export type PaletteTransform = (color: Rgb, name: string) => Readonly<Rgb>;

/** The palette now on the page, for what cannot follow CSS variables by itself. */
export const currentPalette = new Signal(PALETTE);

/** Each colour comes with `--lcards-on-…`, the text colour that is readable on it. */
function paletteRule(colors: Colors, isChosen = false): string {
  // See `themedColor` for the second name.
  const declare = (name: string, color: string): string =>
    isChosen
      ? `--lcards-${name}:${color}!important;--lcards-chosen-${name}:${color}`
      : `--lcards-${name}:${color}`;
  const lines = Object.entries(colors).flatMap(([name, color]) => [
    declare(name, color),
    declare(`on-${name}`, inkFor(parseColor(color) ?? [0, 0, 0, 1])),
  ]);
  return `:root{${lines.join(';')}}`;
}

/** Puts the `--lcards-*` variables on the page, once. */
export const installTheme = lazy(() => void addStyle(paletteRule(PALETTE)));

const overrideStyle = lazy(() => addStyle(''));

let dashboardColors: Colors | undefined;
let alertTransform: PaletteTransform | undefined;

/** A dashboard's palette comes before what an HA theme has set, and that before our own. */
const unshiftedColor = (name: string, classic: string): string =>
  dashboardColors?.[name] ??
  (document.documentElement.style.getPropertyValue(`--lcards-${name}`) || classic);

/** An alert shifts every colour but those of the alerts themselves. */
function shownColor(classic: string, name: string): string {
  const color = unshiftedColor(name, classic);
  const rgba = !name.startsWith('alert-') && parseColor(color);
  return rgba && alertTransform
    ? rgbaText([...alertTransform([rgba[0], rgba[1], rgba[2]], name), rgba[3]])
    : color;
}

function showPalette(): void {
  installTheme();
  const isChanged = !!(dashboardColors ?? alertTransform);
  const colors = isChanged ? mapValues(PALETTE, shownColor) : PALETTE;
  if (colors === currentPalette.value) return;
  overrideStyle().textContent = isChanged ? paletteRule(colors, true) : '';
  currentPalette.set(colors);
}

/** Puts a dashboard's palette on the page. `undefined` takes it away. */
export function setDashboardPalette(colors: Colors | undefined): void {
  if (deepEqual(colors, dashboardColors)) return;
  dashboardColors = colors;
  showPalette();
}

/** Shifts the palette for an alert. `undefined` restores it exactly. */
export function setPaletteTransform(transform: PaletteTransform | undefined): void {
  alertTransform = transform;
  showPalette();
}
