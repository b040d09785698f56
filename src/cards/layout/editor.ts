import { t } from '../../i18n/index.js';
import { breakDefinition, gapDefinition, layoutCardDefinition } from './definition.js';
import { impliedGrid } from './original-grid.js';
import { layoutKind, viewLayoutField } from '../shared/layout-options.js';
import { printed } from '../../templates/context.js';
import { changeField, cardEditor, field } from '../shared/card-editor.js';

const FOR_COLUMNS = ['width', 'max_width', 'max_cols', 'card_margin'];
const FOR_GRID = [
  'grid-template-columns',
  'grid-template-rows',
  'grid-template-areas',
  'gap',
  'height',
  'card_margin',
];

/** The options that a form shows first. */
export const COMMON_LAYOUT_OPTIONS = { grid: FOR_GRID, columns: FOR_COLUMNS };

export const layoutCardEditor = cardEditor(
  layoutCardDefinition,
  (config) => ({
    tab_cards: ['layout_type', field('cards', { flat: true })],
    tab_layout: [
      field('layout', {
        flat: true,
        first:
          layoutKind(printed(config.layout_type ?? impliedGrid(config)?.layout_type)) === 'grid'
            ? FOR_GRID
            : FOR_COLUMNS,
      }),
    ],
  }),
  (schema) =>
    changeField(schema, 'cards.*', (card) => ({
      ...card,
      entries: { view_layout: viewLayoutField },
    })),
);

export const gapEditor = cardEditor(gapDefinition, () => ({ tab_config: [['height', 'size']] }));

export const breakEditor = cardEditor(breakDefinition, () => ({
  tab_config: [{ type: 'Message', message: t('editor.about_break') }],
}));
