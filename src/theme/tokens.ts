import { lazy } from '../core/memo.js';
import { mapValues, withPath } from '../core/objects.js';
import { themedColor } from './ha-lcars.js';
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
) as Record<'primary' | 'secondary' | 'tertiary' | 'quaternary', string>;

/** The fill of a control, by what its entity is doing. `neutral` is for readings and for no entity. */
export const TONES = {
  active: themedColor('active'),
  neutral: themedColor('neutral'),
  inactive: themedColor('inactive'),
  unavailable: themedColor('unavailable'),
};

const BUTTON = themedColor('active', 'gray-medium-light');
const HEADER = themedColor('top', 'gray-dark');
const FOOTER = themedColor('bottom', 'gray-dark');

/** A colour and its shades by state, each darker by the given share. */
const shadesOf = (color: string, inactive: number, unavailable: number) => ({
  default: color,
  active: `lighten(${color}, 0.1)`,
  inactive: `darken(${color}, ${inactive})`,
  unavailable: `darken(${color}, ${unavailable})`,
  hover: `lighten(${color}, 0.15)`,
  pressed: `darken(${color}, 0.1)`,
});

/** The original LCARdS's colours by state, for its tokens and for `defaults: original`. */
export const ORIGINAL_COLORS = {
  fill: {
    ...shadesOf(BUTTON, 0, 0),
    inactive: themedColor('inactive', 'gray-medium'),
    unavailable: TONES.unavailable,
  },
  border: shadesOf(BUTTON, 0.25, 0.45),
  text: { default: 'black', unavailable: paletteColor('orange-dark') },
  header: shadesOf(HEADER, 0.2, 0.4),
  footer: shadesOf(FOOTER, 0.2, 0.4),
};

/** The tokens in which the original keeps its cards' defaults. */
function componentTokens(): Tokens {
  const { fill, border, text, header, footer } = ORIGINAL_COLORS;
  const black = { default: 'black', active: 'black', inactive: 'black', unavailable: 'black' };
  return {
    ...under('button.background', { ...fill, transparent: 'transparent' }),
    ...under('button.border', { width: 4, radius: 8, ...under('color', border) }),
    ...under('button.text', {
      ...under('color', { ...black, ...text }),
      font_size: 16,
      font_weight: 'normal',
      font_family: 'var(--lcards-font)',
      text_transform: 'uppercase',
    }),
    ...under('button.icon', { size: 24, 'divider.width': 5, ...under('color', black) }),
    ...under('button.layout', { 'height.standard': 45, 'height.icon': 45, minHeight: 38 }),
    ...under('button.radius', { none: 0, large: 8, full: 9999 }),
    ...under('elbow.header.background', header),
    ...under('elbow.footer.background', footer),
    ...under('elbow.stroke', { width: 4, ...under('color', fill) }),
    ...under('slider.border', { width: 4, radius: 8, ...under('color', fill) }),
    ...under('slider.track', {
      height: 40,
      'background.default': fill.inactive,
      'background.active': fill.default,
    }),
    ...colors('slider.pills.gradient', { start: 'green', end: 'orange-dark' }),
    ...colors('chart', { gridColor: 'gray', axisColor: 'moonlight' }),
    ...under('alert.shape.fill', shadesOf(UI.primary, 0.25, 0.45)),
    ...under('backgroundAnimation.grid', {
      'line.color': `alpha(${UI.primary}, 0.3)`,
      'line.colorMajor': `alpha(${UI.primary}, 0.6)`,
      'fill.color': `alpha(${UI.primary}, 0.05)`,
    }),
  };
}

/** What `{theme:…}` can name. */
export const themeTokens = lazy((): Tokens => ({
  ...under('colors.ui', UI),
  ...under('colors.card', {
    button: TONES.active,
    buttonNeutral: TONES.neutral,
    buttonOff: TONES.inactive,
    buttonUnavailable: TONES.unavailable,
    topColor: HEADER,
    bottomColor: FOOTER,
  }),
  ...under('colors.text', {
    primary: 'var(--primary-text-color)',
    secondary: 'var(--secondary-text-color)',
    onDark: paletteColor('moonlight'),
    onLight: paletteColor('gray-darkest'),
    disabled: paletteColor('gray-medium-dark'),
  }),
  ...colors('colors.chart', { grid: 'gray', axis: 'moonlight', stroke: 'moonlight' }),
  ...colors('colors.chart.series', {
    0: 'orange',
    1: 'blue',
    2: 'yellow',
    3: 'green',
    4: 'orange-light',
    5: 'blue-light',
  }),
  ...colors('colors.grid', {
    cascadeStart: 'blue-light',
    cascadeMid: 'blue-darkest',
    cascadeEnd: 'moonlight',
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
  ...colors('palette', {
    primary: 'amber',
    active: 'amber',
    neutral: 'blue',
    inactive: 'gray-medium-dark',
    unavailable: 'gray-dark',
  }),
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
  ...under('typography.fontWeight', { normal: 'normal', bold: 'bold' }),
  ...under('typography.textTransform', { none: 'none', uppercase: 'uppercase' }),
  ...under('components', componentTokens()),
}));

/** The same tokens as nested maps, which is how JavaScript templates see them. */
export const themeTree = lazy(() =>
  Object.entries(themeTokens()).reduce<unknown>(
    (tree, [path, value]) => withPath(tree, path.split('.'), value),
    {},
  ),
);
