import type { Field } from '../../config/field.js';
import type { FormItem } from '../../editor/form/types.js';
import { cardEditor, changeField, field, type CardTabs } from '../shared/card-editor.js';
import { dataGridDefinition } from './definition.js';
import { modeInput, rowsInput } from './editor-inputs.js';

const STYLE_ROWS: FormItem[] = [
  ['style.font_size', 'style.align'],
  ['style.color', 'style.background'],
  ['grid.gap', 'style.padding'],
  ['background', 'padding'],
];

const modeRow = (): FormItem => field('data_mode', { input: modeInput });

const decorationTabs = (): CardTabs => ({
  tab_config: [modeRow(), 'format', ['grid.rows', 'grid.columns'], 'cascade'],
  tab_style: [...STYLE_ROWS, ['refresh_interval', 'refresh_cells'], 'highlight_changes'],
});

const dataTabs = (): CardTabs => ({
  tab_config: [modeRow(), field('rows', { input: rowsInput }), 'header_row'],
  tab_style: [
    ...STYLE_ROWS,
    'grid.grid-template-columns',
    'header_style',
    'columns',
    'cascade',
    'highlight_changes',
  ],
  tab_actions: ['cell_tap_action'],
});

/** A new row opens as a plain list of cells. */
const withListsFirst = (schema: Field): Field =>
  changeField(schema, 'rows.*', (row) => ({
    ...row,
    variants: [...(row.variants ?? [])].reverse(),
  }));

export const dataGridEditor = cardEditor(
  dataGridDefinition,
  ({ data_mode: mode }) =>
    /^(data|template|datasource)$/.test(String(mode)) ? dataTabs() : decorationTabs(),
  withListsFirst,
);
