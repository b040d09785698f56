import { pictures } from '../../editor/fields/pictures.js';
import type { FormItem } from '../../editor/form/types.js';
import { t } from '../../i18n/index.js';
import { cardEditor, field, withDefault } from '../shared/card-editor.js';
import { ACTION_ROWS, label, styleRows, textTab, withShortTexts } from '../shared/shape/editor.js';
import { buttonDefinition } from './definition.js';
import { PRESET_NAMES } from './presets.js';

export const presetPicker = (names: readonly string[]): FormItem =>
  field('preset', {
    input: pictures(names, (preset) => ({
      type: 'custom:lcards-button',
      preset,
      label: preset.startsWith('condition') || preset === 'icon' ? undefined : t('editor.sample'),
      icon: /^(pill|text|panel|bar-|condition)/.test(preset) ? undefined : 'mdi:star-four-points',
      look: 'standard',
      icon_area_size: 34,
      min_height: 40,
      height: preset.startsWith('bar-') ? 16 : 40,
      text: /^(bar-|condition)/.test(preset) ? undefined : { default: { font_size: 16 } },
    })),
  });

export const buttonEditor = cardEditor(
  buttonDefinition,
  (config) => ({
    tab_config: ['entity', [label(config), 'icon'], presetPicker(PRESET_NAMES)],
    ...textTab(),
    tab_style: [
      ...styleRows(),
      ['show_icon', 'icon_area'],
      'icon_area_background',
      'icon_style',
      'divider',
      ['height', 'min_height'],
    ],
    tab_actions: ACTION_ROWS,
  }),
  (schema) => withDefault(withShortTexts(schema), 'preset', 'default'),
);
