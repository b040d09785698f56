import { tableDefinition } from './definition.js';
import { cardEditor, field } from '../shared/card-editor.js';

export const tableEditor = cardEditor(tableDefinition, () => ({
  tab_config: [['title', 'look'], field('entities', { flat: true, first: ['include', 'exclude'] })],
  tab_columns: [
    field('columns', { flat: true, first: ['name', 'data', 'align', 'fmt', 'prefix', 'suffix'] }),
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
}));
