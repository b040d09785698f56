import type { Field } from '../../../config/field.js';
import { isDict, type Dict } from '../../../core/objects.js';
import type { FormItem } from '../../../editor/form/types.js';
import { t } from '../../../i18n/index.js';
import { changeField, field, type CardTabs } from '../card-editor.js';

/** The label, under whichever of its spellings the config uses. */
export function label({ text }: Dict): FormItem {
  const written = isDict(text) ? text.label : text;
  const isLong = (isDict(written) ? written.content : written) != null;
  return field(isLong ? 'text.label.content' : 'label', { label: t('editor.label'), helper: '' });
}

/** Lets the forms show `text: Hello` and `text: {label: Hello}`. */
export function withShortTexts(schema: Field): Field {
  const inner = changeField(schema, 'text.*', (text) => ({
    ...text,
    widen: (content) => ({ content }),
  }));
  return changeField(inner, 'text', (texts) => ({ ...texts, widen: (label) => ({ label }) }));
}

export const styleRows = (): FormItem[] => [
  field('style.card.color.background', { label: t('editor.fill') }),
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
      label: t('editor.text_fields'),
      first: ['content', 'position', 'font_size', 'color'],
    }),
  ],
});
