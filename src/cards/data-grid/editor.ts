import type { FormItem } from '../../editor/form/types.js';
import { cardEditor, field, type CardTabs } from '../shared/card-editor.js';
import { dataGridDefinition } from './definition.js';

const STYLE_ROWS: FormItem[] = [
  ['style.font_size', 'style.align'],
  ['style.color', 'style.background'],
  ['grid.gap', 'style.padding'],
  ['background', 'padding'],
];

const DECORATION_TABS: CardTabs = {
  tab_config: ['data_mode', 'format', ['grid.rows', 'grid.columns'], 'cascade'],
  tab_style: [...STYLE_ROWS, ['refresh_interval', 'refresh_cells'], 'highlight_changes'],
};

const dataTabs = (): CardTabs => ({
  tab_config: ['data_mode', field('rows', { flat: true }), 'header_row'],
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

export const dataGridEditor = cardEditor(dataGridDefinition, ({ data_mode: mode }) =>
  /^(data|template|datasource)$/.test(String(mode)) ? dataTabs() : DECORATION_TABS,
);
