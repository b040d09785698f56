import { merge } from '../../config/merge.js';
import { lazy } from '../../core/memo.js';
import { mapValues, type Dict, own } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { themedColor } from '../../theme/ha-lcars.js';
import { filledWith, rounded as roundedBy, type Side } from './preset-parts.js';

/** A corner radius that gives a half circle on buttons up to twice this high, and a round corner on taller ones. */
const ROUND_RADIUS = 40;

const OTHER = { left: 'right', right: 'left' } as const;

const rounded = (...ends: Side[]): Dict => roundedBy(ends, ROUND_RADIUS);

/** The icon at one end, and the words toward the other. */
const iconAt = (end: Side): Dict => ({
  icon_area: end,
  text: {
    default: { position: `center-${OTHER[end]}` },
    state: { position: `top-${OTHER[end]}` },
    name: { position: `bottom-${OTHER[end]}` },
    label: { position: 'center' },
  },
});

const allAt = (position: string): Dict => ({
  text: { default: { position }, name: { position }, label: { position }, state: { position } },
});

const UNFILLED = filledWith('transparent');
const NO_ICON = { icon: '' };
const OUTLINE = [UNFILLED, { style: { border: { width: 4, radius: 10 } }, divider: { width: 4 } }];

const barLabel = (position: string, ...ends: Side[]): Dict[] => [
  NO_ICON,
  allAt(position),
  rounded(...ends),
  {
    min_height: 28,
    text: {
      default: {
        // Makes the capitals as high as the bar.
        font_size_percent: 115,
        color: 'var(--primary-text-color)',
      },
    },
  },
];

/** A plain block for a sidebar. */
const panel = (fill: string): Dict[] => [NO_ICON, allAt('bottom-right'), filledWith(fill)];

/** A preset, and its mirror image as `…-right`. */
const withMirror = (name: string, parts: (iconEnd: Side) => Dict[]): Record<string, Dict[]> => ({
  [name]: parts('left'),
  [`${name}-right`]: [iconAt('right'), ...parts('right')],
});

const SHAPES: Record<string, Dict[]> = {
  default: [rounded('left', 'right'), { text: { label: { position: 'bottom-right' } } }],
  base: [],
  ...withMirror('lozenge', () => [rounded('left', 'right')]),
  ...withMirror('bullet', (end) => [rounded(OTHER[end])]),
  ...withMirror('capped', (end) => [rounded(end)]),
  ...withMirror('barrel', () => []),
  ...withMirror('filled', () => [{ divider: { width: 0 }, text: { default: { font_size: 24 } } }]),
  ...withMirror('outline', () => OUTLINE),
  pill: [rounded('left', 'right'), allAt('center'), NO_ICON, { divider: { width: 0 } }],
  icon: [
    rounded('left', 'right'),
    { icon_area: 'none', show_name: false, icon_style: { size: 28 } },
  ],
  text: [UNFILLED, NO_ICON, allAt('center')],
  'text-only': [UNFILLED, NO_ICON, allAt('center')],
  'text-label': [
    UNFILLED,
    NO_ICON,
    allAt('center-left'),
    {
      text: {
        default: { font_size: 14, letter_spacing: '0.1em', color: 'var(--secondary-text-color)' },
      },
    },
  ],
  'panel-light': panel(themedColor('neutral', 'gray-medium-light')),
  'panel-dark': panel(themedColor('top', 'gray-dark')),
  'bar-label-base': barLabel('center'),
  'bar-label-left': barLabel('center-left'),
  'bar-label-center': barLabel('center'),
  'bar-label-right': barLabel('center-right'),
  'bar-label-square': barLabel('center-right'),
  'bar-label-lozenge': barLabel('center-right', 'left', 'right'),
  'bar-label-bullet-left': barLabel('center-left', 'left'),
  'bar-label-bullet-right': barLabel('center-right', 'right'),
};

/** The texts between the brackets. */
export const BRACKETS: Dict = {
  show_name: true,
  show_state: true,
  text: {
    state: { position: 'center', font_size: 36, y_percent: 44 },
    name: { position: 'bottom-center', font_size: 14 },
    label: { position: 'top-center' },
  },
};

const CONDITIONS = ['red', 'yellow', 'blue', 'green', 'gray', 'black'] as const;

const alertPreset = (color: string, subText: string): Dict => ({
  component: 'alert',
  alert: { color: { shape: `var(--lcards-alert-${color})` } },
  text: { alert_text: { content: t('cards.button.alert') }, sub_text: { content: subText } },
});

/** The presets that shape a button, for pickers to draw. */
export const SHAPE_PRESETS = Object.keys(SHAPES);
export const PRESET_NAMES = [...SHAPE_PRESETS, ...CONDITIONS.map((name) => `condition_${name}`)];

const BASE = merge(iconAt('left'), { icon_area_size: 60, divider: { width: 5 }, min_height: 56 });

const shapePresets = lazy(() =>
  mapValues(SHAPES, (parts) => parts.reduce<Dict>((below, part) => merge(below, part), BASE)),
);

/** A preset's config. Those with words are made each time, so that they follow the language. */
export function presetConfig(name: string): Dict | undefined {
  if (name === 'alert') return alertPreset('blue', '');
  const color = CONDITIONS.find((each) => name === `condition_${each}`);
  return color
    ? alertPreset(color, t(`cards.button.condition_${color}`))
    : own(shapePresets(), name);
}
