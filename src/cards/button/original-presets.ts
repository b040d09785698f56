// The presets as the original LCARdS draws them, for a dashboard with `defaults: original`.
import { merge } from '../../config/merge.js';
import { lazy } from '../../core/memo.js';
import { mapValues, omit, own, withPath, type Dict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { paletteColor } from '../../theme/palette-colors.js';
import { ORIGINAL_COLORS } from '../../theme/tokens.js';
import { filledWith, rounded, type Side } from './preset-parts.js';
import type { ButtonConfig } from './schema.js';

const HEIGHT = 56;
/** Makes a half circle at any height. */
const FULL = 9999;
/** How far a name keeps from a round end. */
const ROUND_INSET = 24;
const ICON_SIZE = 24;
const ICON_MARGINS = 8;
const OTHER = { left: 'right', right: 'left' } as const;

const { fill, border, text: ink } = ORIGINAL_COLORS;
/** With a preset, a button that has no entity looks as one that is on. */
const FILL = { ...fill, default: fill.active };
const LINE = { ...border, default: border.active };

const NO_PRESET: Dict = {
  show_icon: false,
  show_name: false,
  icon_area: 'left',
  min_height: HEIGHT,
  icon_style: { color: 'black' },
  divider: { width: 6, color: 'black' },
  style: {
    card: { color: { background: fill } },
    border: { width: 2, radius: 20, color: 'black' },
  },
  text: {
    default: { font_size: 14, text_transform: 'none', color: ink },
    name: { position: 'top-left' },
    state: { position: 'bottom-right' },
  },
};

const BASE: Dict = merge(NO_PRESET, {
  show_name: true,
  divider: { width: 5 },
  style: { card: { color: { background: FILL } }, border: { width: 0, radius: 0, color: border } },
  text: {
    default: { position: 'center-right', font_size: 16, text_transform: 'uppercase' },
    name: { position: 'bottom-right' },
    state: { position: 'top-right', show: false },
    label: { position: 'center', show: false },
  },
});

/** The icon at one end, and the name and state at the other. */
function iconAt(end: Side, inset?: number): Dict {
  const padding = inset && { [OTHER[end]]: inset, [end]: 0 };
  return {
    icon_area: end,
    text: {
      name: { position: `bottom-${OTHER[end]}`, padding },
      state: { position: `top-${OTHER[end]}`, padding },
    },
  };
}

const roundShape = (end: Side, ...ends: Side[]): Dict[] => [
  iconAt(end, ends.includes(OTHER[end]) ? ROUND_INSET : undefined),
  rounded(ends, FULL),
  { show_icon: end === 'right' },
];

const largeName = (end: Side): Dict => ({
  icon_area: end,
  text: {
    default: { font_size: 24 },
    name: { position: `center-${OTHER[end]}`, padding: { [OTHER[end]]: 12 } },
    state: { position: `center-${end}` },
  },
});

const SMALL_STATE = { text: { state: { font_size: 16 } } };
const UNFILLED = filledWith('transparent');
const OUTLINE = {
  style: { border: { width: 4, color: LINE } },
  icon_style: { color: LINE },
  text: { default: { color: { ...FILL, unavailable: ink.unavailable } } },
};
const TEXT_AT_LEFT = { text: { default: { position: 'center-left' } } };

function barLabel(side: Side | 'center', ...ends: Side[]): Dict[] {
  const position = side === 'center' ? side : `center-${side}`;
  const color = { default: paletteColor('yellow'), unavailable: paletteColor('red') };
  const block = { background: 'black', background_padding: 15, background_radius: 0 };
  const padding = { left: 15, right: 15, ...(side !== 'center' && { [side]: 32 }) };
  const text = {
    default: { ...block, position, color, padding, font_size: HEIGHT },
    label: { position, show: true },
    name: { position: 'center' },
    state: { position: 'center' },
  };
  return [rounded(ends, FULL), { show_name: false, text }];
}

const shapes = (): Record<string, Dict[]> => ({
  base: [],
  lozenge: roundShape('left', 'left', 'right'),
  'lozenge-right': roundShape('right', 'left', 'right'),
  bullet: roundShape('left', 'right'),
  'bullet-right': roundShape('right', 'left'),
  capped: roundShape('left', 'left'),
  'capped-right': roundShape('right', 'right'),
  barrel: [],
  'barrel-right': [iconAt('right'), TEXT_AT_LEFT],
  filled: [largeName('left'), SMALL_STATE],
  'filled-right': [largeName('right'), SMALL_STATE],
  outline: [largeName('left'), UNFILLED, OUTLINE],
  'outline-right': [largeName('right'), UNFILLED, OUTLINE, TEXT_AT_LEFT],
  icon: [
    rounded(['left', 'right'], 8),
    { show_icon: true, show_name: false, icon_area: 'none', icon_style: { size: 30 } },
    { min_height: 45, max_width: 45 },
  ],
  'text-only': [UNFILLED, { text: { default: { color: 'var(--primary-text-color)' } } }],
  'bar-label-base': barLabel('center'),
  'bar-label-left': barLabel('left'),
  'bar-label-center': barLabel('center'),
  'bar-label-right': barLabel('right'),
  'bar-label-square': barLabel('center'),
  'bar-label-lozenge': barLabel('center', 'left', 'right'),
  'bar-label-bullet-left': barLabel('left', 'left'),
  'bar-label-bullet-right': barLabel('right', 'right'),
});

const presets = lazy((): Record<string, Dict> => ({
  ...mapValues(shapes(), (parts) => parts.reduce<Dict>((below, part) => merge(below, part), BASE)),
  default: NO_PRESET,
}));

export const hasOriginalPreset = (name = 'default'): boolean => !!own(presets(), name);

/** In the original, what a user sets for all texts replaces what the preset gives any of them. */
function yieldingTo(given: Dict = {}, texts: Record<string, Dict>): Dict {
  const replaced = ['color', 'font_size'].filter((key) => given[key] !== undefined);
  const inFields = given.padding === undefined ? replaced : [...replaced, 'padding'];
  return mapValues(texts, (text, id) => omit(text, id === 'default' ? replaced : inFields));
}

/** A shape's preset, with the values that the original works out from the rest of the config. */
export function originalPreset(config: ButtonConfig): Dict | undefined {
  const preset = own(presets(), config.preset ?? 'default');
  if (!preset) return undefined;
  const { divider, text } = preset as { divider: { width: number }; text: Record<string, Dict> };
  const pixels = (length: unknown, usual: number): number =>
    typeof length === 'number' ? length : usual;
  const iconSize = pixels(config.icon_style?.size, ICON_SIZE);
  const barHeight = pixels(config.height, HEIGHT);
  return merge(withPath(preset, ['text'], yieldingTo(config.text?.default as Dict, text)), {
    icon_area_size: iconSize + ICON_MARGINS + pixels(config.divider?.width, divider.width),
    // Our short options, which the original lacks, still show what they name.
    ...(config.has_short_label && { show_name: false }),
    ...(config.text?.name?.content !== undefined && { show_name: true }),
    text: {
      state: { show: config.show_state },
      label: { show: config.has_short_label },
      // The original cuts off the title of a low bar.
      default: {
        font_size: text.default?.font_size === HEIGHT ? Math.min(HEIGHT, barHeight) : undefined,
      },
    },
  });
}

const dpadStyle = (on: string, off: string, line: string, idle = off): Dict => ({
  style: {
    fill: { default: idle, active: on, inactive: off, unavailable: paletteColor('gray') },
    stroke: { default: line, active: paletteColor('moonlight'), unavailable: paletteColor('gray') },
    stroke_width: 0.75,
  },
});

export const originalDpad = lazy((): Dict => {
  const [dim, dimmer] = [fill.default, fill.inactive].map((color) => `darken(${color}, 0.35)`) as [
    string,
    string,
  ];
  const [orange, blue, light] = [
    'var(--lcars-orange)',
    'var(--lcars-blue)',
    paletteColor('blue-medium-light'),
  ];
  const tip = dpadStyle(orange, dim, orange, 'var(--lcars-green)');
  const corner = dpadStyle(blue, dimmer, blue);
  return {
    dpad: {
      segments: {
        ...Object.fromEntries(['up', 'down', 'left', 'right'].map((id) => [id, tip])),
        ...Object.fromEntries(
          ['up-left', 'up-right', 'down-left', 'down-right'].map((id) => [id, corner]),
        ),
        center: dpadStyle(light, dim, light),
      },
    },
  };
});

/** The alert symbol while no condition is named. */
export const originalAlert = (): Dict => ({
  alert: { color: { shape: paletteColor('gray') } },
  text: {
    alert_text: { content: t('cards.button.alert'), color: paletteColor('alert-red') },
    sub_text: { content: t('cards.button.condition') },
  },
});
