import { button } from '../../cards/button/definition.js';
import { PRESET_NAMES } from '../../cards/button/presets.js';
import { elbow } from '../../cards/elbow/schema.js';
import { fieldAt, type Field } from '../../config/field.js';
import { getPath, isDict, type Dict } from '../../core/objects.js';
import { pictures } from '../fields/pictures.js';
import type { FormItem } from '../form/types.js';
import { t } from '../strings.js';
import { amend, cardEditor, field, withDefault, type CardTabs } from './card-editor.js';

export const presetPicker = (names: readonly string[]): FormItem =>
  field('preset', {
    input: pictures(names, (preset) => ({
      type: 'custom:lcards-button',
      preset,
      label: preset.startsWith('condition') || preset === 'icon' ? undefined : t('sample'),
      icon: /^(pill|text|bar-|condition)/.test(preset) ? undefined : 'mdi:star-four-points',
      icon_area_size: 34,
      min_height: 40,
      height: preset.startsWith('bar-') ? 16 : 40,
      text: /^(bar-|condition)/.test(preset) ? undefined : { default: { font_size: 16 } },
    })),
  });

/** The label, under whichever of its spellings the config uses. */
export function label({ text }: Dict): FormItem {
  const written = isDict(text) ? text.label : text;
  const isLong = (isDict(written) ? written.content : written) != null;
  return field(isLong ? 'text.label.content' : 'label', { label: t('label'), helper: '' });
}

/** Lets the forms show `text: Hello` and `text: {label: Hello}`. */
export function withShortTexts(schema: Field): Field {
  const inner = amend(schema, 'text.*', (text) => ({ ...text, widen: (content) => ({ content }) }));
  return amend(inner, 'text', (texts) => ({ ...texts, widen: (label) => ({ label }) }));
}

export const styleRows = (): FormItem[] => [
  field('style.card.color.background', { label: t('fill') }),
  field('style.border', { first: ['color', 'width', 'radius', 'style'] }),
  'style.opacity',
];

export const ACTION_ROWS: FormItem[] = ['tap_action', 'hold_action', 'double_tap_action'];

export const textTab = (): CardTabs => ({
  tab_text: [
    'name',
    ['show_name', 'show_state'],
    field('text', {
      flat: true,
      label: t('text_fields'),
      first: ['content', 'position', 'font_size', 'color'],
    }),
  ],
});

export const buttonEditor = cardEditor(
  button,
  (config) => ({
    tab_config: ['entity', [label(config), 'icon'], presetPicker(PRESET_NAMES)],
    ...textTab(),
    tab_style: [
      ...styleRows(),
      ['show_icon', 'icon_area'],
      'icon_style',
      'divider',
      ['height', 'min_height'],
    ],
    tab_actions: ACTION_ROWS,
  }),
  (schema) => withDefault(withShortTexts(schema), 'preset', 'default'),
);

const cornerPicker = (): FormItem =>
  field('elbow.type', {
    label: t('corner'),
    input: pictures(fieldAt(elbow.schema, ['elbow', 'type'])?.choices ?? [], (type) => ({
      type: 'custom:lcards-elbow',
      elbow: { type, segment: { bar_width: 36, bar_height: 10 } },
      height: 40,
      min_height: 40,
    })),
  });

export const elbowEditor = cardEditor(
  elbow,
  (config) => ({
    tab_config: [
      cornerPicker(),
      [label(config), 'elbow.style'],
      ['elbow.segment.bar_width', 'elbow.segment.bar_height'],
      ['elbow.segment.color', 'height'],
      {
        type: 'ControlRow',
        controls: ['elbow.segments'],
        visibilityCondition: () => getPath(config, ['elbow', 'style']) === 'segmented',
      },
    ],
    ...textTab(),
    tab_actions: ['entity', ...ACTION_ROWS],
  }),
  withShortTexts,
);
