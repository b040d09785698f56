import { tableDefinition } from './definition.js';
import { entity } from '../../config/schema.js';
import type { Field } from '../../config/field.js';
import { cardEditor, changeField, customRow, field } from '../shared/card-editor.js';
import { hiddenFooterNotice, missingEntityNotices } from './editor-notices.js';

/** An entity is picked from a list. A pattern is typed, which the menu beside it offers. */
const withPicker = (matcher: Field): Field => ({ ...matcher, variants: [entity(), matcher] });

export const tableEditor = cardEditor(
  tableDefinition,
  () => ({
    tab_config: [
      ['title', 'look'],
      field('entities', { flat: true, first: ['include', 'exclude'] }),
      customRow(missingEntityNotices),
    ],
    tab_columns: [
      field('columns', { flat: true, first: ['name', 'data', 'align', 'fmt', 'prefix', 'suffix'] }),
      customRow(hiddenFooterNotice),
    ],
    tab_rows: [
      'sort_by',
      'filter',
      ['max_rows', 'max_height'],
      'empty_text',
      'auto_format',
      'enable_search',
      'display_footer',
      'strict',
    ],
    tab_actions: ['clickable', 'tap_action', 'hold_action', 'double_tap_action'],
  }),
  (schema) =>
    changeField(changeField(schema, 'entities.include.*', withPicker), 'entities.*', withPicker),
);
