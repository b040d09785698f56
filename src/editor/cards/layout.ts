import {
  breakDefinition,
  gapDefinition,
  layoutCardDefinition,
} from '../../cards/layout/definitions.js';
import { layoutKind, viewLayoutField } from '../../cards/layout/options.js';
import { printed } from '../../templates/context.js';
import { t } from '../strings.js';
import { amend, cardEditor, field } from './card-editor.js';

const FOR_COLUMNS = ['width', 'max_width', 'max_cols', 'card_margin'];
const FOR_GRID = [
  'grid-template-columns',
  'grid-template-rows',
  'grid-template-areas',
  'gap',
  'height',
  'card_margin',
];

export const layoutEditors = [
  cardEditor(
    layoutCardDefinition,
    (config) => ({
      tab_cards: ['layout_type', field('cards', { flat: true })],
      tab_layout: [
        field('layout', {
          flat: true,
          first: layoutKind(printed(config.layout_type)) === 'grid' ? FOR_GRID : FOR_COLUMNS,
        }),
      ],
    }),
    (schema) =>
      amend(schema, 'cards.*', (card) => ({ ...card, entries: { view_layout: viewLayoutField } })),
  ),
  cardEditor(gapDefinition, () => ({ tab_config: [['height', 'size']] })),
  cardEditor(breakDefinition, () => ({
    tab_config: [{ type: 'Message', message: t('about_break') }],
  })),
];
