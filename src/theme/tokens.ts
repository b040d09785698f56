import { lazy } from '../core/memo.js';
import { mapValues, withPath } from '../core/objects.js';
import { PALETTE, paletteColor } from './palette-colors.js';

type Tokens = Record<string, string | number>;

const under = (prefix: string, tokens: Tokens): Tokens =>
  Object.fromEntries(Object.entries(tokens).map(([key, value]) => [`${prefix}.${key}`, value]));
const colors = (prefix: string, names: Record<string, string>): Tokens =>
  under(prefix, mapValues(names, paletteColor));

// The HA-LCARS theme names these roles, and wins where it is installed.
const UI = mapValues(
  {
    primary: 'gray-medium',
    secondary: 'gray-medium-light',
    tertiary: 'orange-medium-dark',
    quaternary: 'gray-dark',
  },
  (name, role) => `var(--lcars-ui-${role}, ${paletteColor(name)})`,
);

/** The fill of a control, by what its entity is doing. `neutral` is for readings and for no entity. */
export const TONES = mapValues(
  { active: 'amber', neutral: 'blue', inactive: 'gray-medium-dark', unavailable: 'gray-dark' },
  paletteColor,
) as Record<'active' | 'neutral' | 'inactive' | 'unavailable', string>;

/** What `{theme:…}` can name. */
export const THEME_TOKENS: Tokens = {
  ...under('colors.ui', UI),
  ...under('colors.card', {
    button: TONES.active,
    buttonNeutral: TONES.neutral,
    buttonOff: TONES.inactive,
    buttonUnavailable: TONES.unavailable,
  }),
  ...under('colors.text', {
    primary: 'var(--primary-text-color)',
    secondary: 'var(--secondary-text-color)',
    onDark: paletteColor('moonlight'),
    onLight: paletteColor('gray-darkest'),
  }),
  ...colors('colors.status', {
    info: 'blue',
    success: 'alert-green',
    warning: 'warning',
    error: 'red',
    unknown: 'gray',
  }),
  ...colors('colors.alert', {
    red: 'alert-red',
    yellow: 'alert-yellow',
    blue: 'alert-blue',
    green: 'alert-green',
    gray: 'alert-gray',
    black: 'alert-black',
  }),
  ...under('palette', { ...TONES, primary: TONES.active }),
  ...under(
    'palette',
    mapValues(PALETTE, (_, name) => paletteColor(name)),
  ),
  'typography.fontFamily.primary': 'var(--lcards-font)',
  ...under('typography.fontSize', {
    xs: 10,
    sm: 12,
    base: 14,
    lg: 16,
    xl: 18,
    '2xl': 22,
    '3xl': 24,
  }),
  ...under('borders.radius', { none: 0, sm: 4, base: 8, lg: 12, xl: 16, full: 9999 }),
  ...under('borders.width', { none: 0, thin: 1, base: 2, thick: 4 }),
  'components.button.text.font_size': 16,
};

/** The same tokens as nested maps, which is how JavaScript templates see them. */
export const themeTree = lazy(() =>
  Object.entries(THEME_TOKENS).reduce<unknown>(
    (tree, [path, value]) => withPath(tree, path.split('.'), value),
    {},
  ),
);
