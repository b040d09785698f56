import type { Colors } from '../theme/palette-colors.js';
import { shade } from '../theme/palettes.js';
import { inkFor, luminance, parseColor, rgbaText, type Rgba } from '../theme/rgba.js';

/** HA's theme variables, by their name without the two dashes. */
type Variables = Record<string, string>;

const BLACK = '#000000';
const FONT = 'var(--lcards-font)';

const channels = (color: string): Rgba => parseColor(color) ?? [0, 0, 0, 1];
const inkOf = (color: string): string => (inkFor(channels(color)) === '#000' ? BLACK : '#ffffff');

function faded(color: string, alpha: number): string {
  const [r, g, b] = channels(color);
  return rgbaText([r, g, b, alpha]);
}

/** Moves a colour towards black or white until its luminance is within the bounds. */
function within(color: string, least: number, most = 1): string {
  const direction = luminance(channels(color)) < least ? 1 : -1;
  for (let amount = 0; amount < 1; amount += 0.02) {
    const result = shade(color, direction * amount);
    const reached = luminance(channels(result));
    if (direction > 0 ? reached >= least : reached <= most) return result;
  }
  return shade(color, direction);
}

/** The palette's colours, made fit for HA's use of them: as text on our dark surfaces. */
function rolesOf(palette: Colors) {
  const color = (name: string): string => palette[name] ?? BLACK;
  const asText = (name: string): string => within(color(name), 0.245);
  const gray = color('gray-medium-dark');
  return {
    text: within(color('moonlight'), 0.7),
    quietText: within(color('gray-medium-light'), 0.36),
    disabledText: within(color('gray'), 0.16, 0.2),
    card: within(gray, 0, 0.0075),
    raised: within(gray, 0, 0.015),
    field: within(gray, 0.028, 0.03),
    line: within(gray, 0.05, 0.07),
    primary: asText('amber'),
    accent: asText('purple'),
    reading: asText('blue'),
    warm: asText('orange-light'),
    danger: asText('alert-red'),
    warning: asText('warning'),
    success: asText('alert-green'),
  };
}

type Roles = ReturnType<typeof rolesOf>;

/** Gives one value to several variables. */
const all = (names: string, value: string): Variables =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, value]));

const surfaces = ({
  card,
  raised,
  field,
  line,
  text,
  quietText,
  disabledText,
}: Roles): Variables => ({
  ...all('primary-background-color clear-background-color lovelace-background', BLACK),
  ...all('ha-color-surface-low ha-color-surface-lower', BLACK),
  ...all('card-background-color ha-card-background ha-color-surface-default', card),
  ...all('ha-dialog-surface-background mdc-theme-surface secondary-background-color', raised),
  'ha-color-form-background': field,
  'ha-color-form-background-disabled': raised,
  ...all('divider-color outline-color ha-color-form-background-hover disabled-color', line),
  ...all('outline-hover-color scrollbar-thumb-color disabled-text-color', disabledText),
  ...all('primary-text-color ha-color-text-primary ha-color-on-surface-default', text),
  ...all('ha-color-surface-default-inverted ha-color-surface-low-inverted', text),
  ...all('secondary-text-color ha-color-text-secondary mdc-ripple-color', quietText),
  'ha-color-text-primary-inverted': BLACK,
  'ha-color-text-secondary-inverted': line,
  'shadow-color': faded(BLACK, 0.5),
  'ha-card-border-width': '0px',
  'ha-card-border-radius': '18px',
  'ha-card-box-shadow': 'none',
  'map-filter': 'invert(0.9) hue-rotate(170deg) brightness(1.5) contrast(1.2) saturate(0.3)',
});

const headerAndSidebar = ({ primary, accent, raised, text, quietText }: Roles): Variables => ({
  ...all('app-header-background-color app-theme-color sidebar-background-color', BLACK),
  ...all('app-header-text-color app-header-edit-text-color sidebar-text-color', text),
  ...all('app-header-selection-bar-color sidebar-selected-text-color', primary),
  'sidebar-selected-icon-color': primary,
  'sidebar-icon-color': quietText,
  'app-header-edit-background-color': raised,
  'app-header-border-bottom': 'none',
  ...all('ha-card-header-color ha-heading-card-title-color', accent),
});

const accents = (roles: Roles): Variables => ({
  ...all('primary-color ha-color-text-link ha-color-focus', roles.primary),
  'dark-primary-color': shade(roles.primary, -0.16),
  'darker-primary-color': shade(roles.primary, -0.4),
  'light-primary-color': shade(roles.primary, 0.45),
  ...all('text-primary-color text-light-primary-color text-accent-color', BLACK),
  'accent-color': roles.accent,
  ...all('state-icon-color paper-item-icon-color info-color', roles.reading),
  'error-color': roles.danger,
  'warning-color': roles.warning,
  'success-color': roles.success,
});

/** What is merely on takes the palette. Colours that warn, or that mean hot or cold, stay HA's. */
const states = ({ primary, accent, reading, warm, quietText, disabledText }: Roles): Variables => ({
  ...all('state-active-color state-binary_sensor-active-color state-light-active-color', primary),
  ...all('state-switch-active-color state-fan-active-color state-vacuum-active-color', primary),
  ...all('state-cover-active-color state-media_player-active-color', accent),
  ...all('state-humidifier-on-color state-valve-active-color', reading),
  'state-inactive-color': quietText,
  'state-unavailable-color': disabledText,
  ...Object.fromEntries(
    [reading, primary, accent, warm].flatMap((color, at) =>
      Object.entries(all(`color-${at + 1} graph-color-${at + 1}`, color)),
    ),
  ),
});

const inputs = ({ text, quietText, disabledText, field, line, card }: Roles): Variables => ({
  ...all('input-ink-color input-hover-line-color input-outlined-hover-border-color', text),
  ...all('input-label-ink-color input-dropdown-icon-color', quietText),
  ...all('switch-unchecked-button-color switch-unchecked-track-color', quietText),
  ...all('input-idle-line-color input-outlined-idle-border-color', disabledText),
  ...all('input-disabled-line-color input-outlined-disabled-border-color', line),
  ...all('mdc-linear-progress-buffer-color ha-button-neutral-light-color', line),
  'input-disabled-ink-color': disabledText,
  'input-fill-color': field,
  'input-disabled-fill-color': card,
  'ha-button-neutral-color': text,
});

function codeEditor({ primary, accent, reading, warm, text, quietText }: Roles): Variables {
  const kinds = (names: string, color: string): Variables =>
    all(names.replace(/\S+/g, 'codemirror-$&'), color);
  return {
    ...kinds('keyword attribute property', accent),
    ...kinds('atom builtin meta qualifier type variable-3', primary),
    ...kinds('operator def string', reading),
    ...kinds('number tag variable string-2', warm),
    ...kinds('variable-2', text),
    ...kinds('comment', quietText),
  };
}

/** The fills, borders and inks from which newer releases make buttons, switches and menus. */
function tone(name: string, color: string): Variables {
  const fill = (weight: string, resting: string, hover: string): Variables => ({
    [`ha-color-fill-${name}-${weight}-resting`]: resting,
    [`ha-color-fill-${name}-${weight}-active`]: resting,
    [`ha-color-fill-${name}-${weight}-hover`]: hover,
  });
  return {
    ...fill('quiet', within(color, 0, 0.02), within(color, 0, 0.03)),
    ...fill('normal', within(color, 0, 0.035), within(color, 0, 0.05)),
    ...fill('loud', color, shade(color, 0.2)),
    ...all(`ha-color-on-${name}-quiet ha-color-on-${name}-normal`, within(color, 0.34)),
    [`ha-color-on-${name}-loud`]: inkOf(color),
    [`ha-color-border-${name}-quiet`]: within(color, 0, 0.06),
    [`ha-color-border-${name}-normal`]: within(color, 0, 0.18),
    [`ha-color-border-${name}-loud`]: color,
  };
}

const PRIMARY_STEPS = {
  '05': -0.86,
  10: -0.76,
  20: -0.6,
  30: -0.3,
  40: 0,
  50: 0.1,
  60: 0.2,
  70: 0.4,
  80: 0.6,
  90: 0.8,
  95: 0.9,
};

const tones = (roles: Roles): Variables => ({
  ...tone('primary', roles.primary),
  // Its ink must be white, because HA also writes toasts in it, on a dark grey of their own.
  ...tone('neutral', within(roles.quietText, 0, 0.16)),
  ...tone('danger', roles.danger),
  ...tone('warning', roles.warning),
  ...tone('success', roles.success),
  ...tone('disabled', roles.line),
  ...all('ha-color-on-disabled-quiet ha-color-on-disabled-normal', roles.disabledText),
  'ha-color-on-disabled-loud': roles.quietText,
  ...Object.fromEntries(
    Object.entries(PRIMARY_STEPS).map(([step, amount]) => [
      `ha-color-primary-${step}`,
      shade(roles.primary, amount),
    ]),
  ),
});

const fonts = (): Variables => ({
  ...all('ha-font-family-body ha-font-family-heading ha-card-header-font-family', FONT),
  // Releases before 2025.5 have a variable for each library of controls.
  ...all('mdc-typography-font-family material-font-family', FONT),
  ...all('md-ref-typeface-plain md-ref-typeface-brand', FONT),
  ...Object.fromEntries(
    ['common-base', 'body1', 'subhead', 'headline', 'title'].map((style) => [
      `paper-font-${style}_-_font-family`,
      FONT,
    ]),
  ),
  // The font has one weight, and a browser's made-up bold smears it.
  ...all('ha-font-weight-bold ha-font-weight-heading', '500'),
});

/** HA makes see-through colours from these twins, which hold bare channels. */
const WITH_RGB_TWIN =
  /^(primary|accent|error|warning|success|info|\w+-text|text-primary|card-background)-color$/;

/** HA's theme variables for the look, in a palette. */
export function lookVariables(palette: Colors): Variables {
  const roles = rolesOf(palette);
  const groups = [surfaces, headerAndSidebar, accents, states, inputs, codeEditor, tones, fonts];
  const variables = Object.fromEntries(groups.flatMap((group) => Object.entries(group(roles))));
  for (const [name, color] of Object.entries(variables)) {
    if (WITH_RGB_TWIN.test(name)) variables[`rgb-${name}`] = channels(color).slice(0, 3).join(',');
  }
  return variables;
}
