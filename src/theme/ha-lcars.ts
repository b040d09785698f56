import { own } from '../core/objects.js';
import { PALETTE, paletteColor } from './palette-colors.js';

/** The parts of a card that the HA-LCARS theme colours: our own colour, then the theme's variables. */
const ROLES = {
  active: { ours: 'amber', fills: ['button', 'button-color'], ink: 'button-text' },
  neutral: { ours: 'blue', fills: ['button', 'button-color'], ink: 'button-text' },
  inactive: { ours: 'gray-medium-dark', fills: ['button-off'], ink: undefined },
  unavailable: { ours: 'gray-dark', fills: ['button-unavailable'], ink: undefined },
  top: { ours: 'blue', fills: ['top-color'], ink: 'top-text' },
  bottom: { ours: 'blue', fills: ['bottom-color'], ink: 'bottom-text' },
};
export type ThemeRole = keyof typeof ROLES;

const inks = new Map<string, (typeof ROLES)[ThemeRole] & { css: string }>();

/**
 * The theme's colour for a role, or the palette colour `ours` without that theme. A dashboard's
 * palette and an alert set `--lcards-chosen-…`, which comes before the theme.
 */
export function themedColor(role: ThemeRole, ours = ROLES[role].ours): string {
  const { fills, ink } = ROLES[role];
  const chain = (names: string[], name: string): string => {
    const themed = names.reduceRight(
      (rest, each) => `var(--lcars-card-${each}, ${rest})`,
      paletteColor(name),
    );
    return `var(--lcards-chosen-${name}, ${themed})`;
  };
  const fill = chain(fills, ours);
  if (!inks.has(fill))
    inks.set(fill, { ...ROLES[role], css: chain(ink ? [ink] : [], `on-${ours}`) });
  return fill;
}

/** The text colour for a result of `themedColor`, unless it has to be worked out from the fill. */
export function themedInk(fill: string): string | undefined {
  const { ink, fills = [], css } = inks.get(fill) ?? {};
  const isSet = (name: string): boolean =>
    !!document.documentElement.style.getPropertyValue(`--lcars-card-${name}`);
  return ink || !fills.some(isSet) ? css : undefined;
}

/** Our nearest colour to those of the theme whose names are not in our palette. */
const STAND_INS: Record<string, string> = {
  white: 'moonlight',
  'space-white': 'moonlight',
  text: 'moonlight',
  'color-text': 'moonlight',
  'text-gray': 'gray-light',
  'text-light': 'gray-lightest',
  'african-violet': 'purple',
  violet: 'purple-medium-dark',
  lavender: 'purple',
  gold: 'amber',
  sunflower: 'amber-medium-light',
  butterscotch: 'orange-light',
  peach: 'orange-medium-light',
  almond: 'orange-lightest',
  tomato: 'red',
  ice: 'blue-light',
  sky: 'blue-light',
  cyan: 'blue-lightest',
  'dark-blue': 'blue-dark',
  'dark-gray': 'gray-dark',
  mittelgrau: 'gray',
  'ui-red': 'red',
  'alert-color': 'alert-red',
  'ui-primary': 'gray-medium',
  'ui-secondary': 'gray-medium-light',
  'ui-tertiary': 'orange-medium-dark',
  'ui-quaternary': 'gray-dark',
  'card-button': 'gray-medium-light',
  'card-button-color': 'gray-medium-light',
  'card-button-off': 'gray-medium',
  'card-button-unavailable': 'gray-dark',
  'card-top-color': 'gray-dark',
  'card-mid-color': 'gray-medium',
  'card-mid-left-color': 'gray-medium',
  'card-bottom-color': 'gray-dark',
};
const BLACKS = ['black', 'background-color', 'text-dark'];

function standIn(name: string): string | undefined {
  if (BLACKS.includes(name)) return '#000';
  const ours = own(PALETTE, name) ? name : own(STAND_INS, name);
  return ours && paletteColor(ours);
}

/** Gives each `var(--lcars-…)` that has no fallback one of our colours, for a page without the theme. */
export const withThemeFallbacks = (css: string): string =>
  css.replace(/var\(\s*--lcars-([\w-]+)\s*\)/g, (written, name: string) => {
    const fallback = standIn(name);
    return fallback ? `var(--lcars-${name}, ${fallback})` : written;
  });
