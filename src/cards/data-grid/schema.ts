import { cardFields } from '../../base/card-fields.js';
import { action, gestureFields } from '../../config/action-fields.js';
import {
  anything,
  boolean,
  choice,
  dict,
  either,
  entity,
  length,
  list,
  number,
  object,
  record,
  refine,
  state,
  string,
  text,
  type Infer,
} from '../../config/schema.js';
import { color, plainColor, sides } from '../../config/shared-fields.js';
import { PRESETS } from '../../effects/animations/presets.js';
import { targetFields } from '../../hass/targets.js';
import { cascadeOptions } from '../shared/cascade/fields.js';
import { FORMATS } from '../shared/cascade/figures.js';
import { filtersField } from '../shared/shape/filters.js';

export const styleField = refine(
  object({
    font_size: length({ doc: 'The size of the text. The default is 24.' }),
    font_weight: string({ doc: 'A weight such as 400 or bold.' }),
    font_family: string({ doc: 'The font.' }),
    color: color("The text's colour, which can follow the state of the cell's entity."),
    background: color("The cell's fill, which can follow that state too."),
    align: choice(['left', 'center', 'right'], {
      doc: 'Where the text stands. The default is right.',
    }),
    padding: sides('The room around the text. The default is 4.'),
    white_space: string({ doc: 'Set to normal to let long text wrap.' }),
    border_width: length({ doc: "The width of the cell's border." }),
    border_color: color("The border's colour."),
    border_style: string({ doc: 'solid, dashed or dotted.' }),
    border_radius: length({ doc: "The radius of the cell's corners." }),
  }),
  {
    invalid: 'fall-back',
    rest: length({ doc: 'Any other CSS property, with _ for its hyphens.' }),
  },
);
export type CellStyle = Infer<typeof styleField>;

const style = (doc: string) => refine(styleField, { doc });

export const cellField = object({
  value: text({ doc: "Its text. Without it, the cell shows its entity's state." }),
  entity: entity({ doc: 'The entity that its tokens, colours and actions follow.' }),
  attribute: string({ doc: 'Shows this attribute in place of the state.' }),
  style: style('The look of this cell.'),
  tap_action: gestureFields.tap_action,
  hold_action: gestureFields.hold_action,
  double_tap_action: gestureFields.double_tap_action,
});
export type CellConfig = Infer<typeof cellField>;

const cell = either([text(), cellField], { nullable: true });

export const rowField = object({
  values: list(cell, { required: true, doc: 'Its cells: each a text, an entity id or a map.' }),
  header: boolean({ doc: 'Makes it a heading.' }),
  style: style('The look of its cells.'),
  ...targetFields,
  cellStyles: list(refine(styleField, { nullable: true }), { hidden: true }),
  sources: list(object({ column: number(), style: styleField }), { hidden: true }),
});
export type RowConfig = Infer<typeof rowField>;

const passedOn = string({ hidden: true });

const grid = object(
  {
    rows: number({ min: 1, doc: 'Rows of figures. The default is 8.' }),
    columns: number({ min: 1, doc: 'Columns of figures. The default is 12.' }),
    cell_width: length({
      doc: 'The width of every column. By default they share the card equally.',
    }),
    'grid-template-columns': string({
      doc: 'The widths of the columns in CSS, such as 2fr 1fr 1fr.',
    }),
    'grid-template-rows': string({ doc: 'The heights of the rows in CSS.' }),
    gap: length({ doc: 'Between the cells. The default is 8.' }),
    'row-gap': length({ doc: 'Between rows, in place of gap.' }),
    'column-gap': length({ doc: 'Between columns, in place of gap.' }),
    'grid-gap': length({ hidden: true }),
    'grid-row-gap': length({ hidden: true }),
    'grid-column-gap': length({ hidden: true }),
    'grid-auto-rows': length({ hidden: true }),
    'grid-auto-columns': length({ hidden: true }),
    'grid-auto-flow': passedOn,
    'grid-template': passedOn,
    'grid-template-areas': passedOn,
    'justify-items': passedOn,
    'align-items': passedOn,
    'place-items': passedOn,
    'justify-content': passedOn,
    'align-content': passedOn,
    'place-content': passedOn,
  },
  { invalid: 'fall-back', doc: 'How the cells are arranged.' },
);
export type GridConfig = Infer<typeof grid>;

const highlight = object({
  preset: string({
    knownNames: () => Object.keys(PRESETS),
    doc: 'Which animation. The default is pulse.',
  }),
  duration: number({
    min: 0,
    doc: 'Milliseconds for each way, there and back. The default is 500.',
  }),
  ease: anything({ doc: 'Its easing. The default is outQuad.' }),
  params: dict({ doc: "The preset's own settings." }),
  max_cells: number({ min: 0, doc: 'The most cells that are marked at once, up to 100.' }),
});
export type Highlight = Infer<typeof highlight>;

export const dataGridSchema = object({
  ...cardFields,
  data_mode: choice(['decorative', 'data'], {
    default: 'decorative',
    doc: 'Made-up figures, or rows of your own.',
  }),
  format: choice(FORMATS, { default: 'mixed', doc: 'What the made-up figures look like.' }),
  refresh_interval: number({
    min: 0,
    invalid: 'fall-back',
    doc: 'Milliseconds between new figures, 200 at the least. Without it they stay.',
  }),
  refresh_cells: number({
    min: 0,
    max: 1,
    invalid: 'fall-back',
    doc: 'The share of the figures that changes each time. The default is 1, all of them.',
  }),
  // Each cell runs its own templates, with its own entity.
  rows: list(either([rowField, list(cell)]), {
    deferred: true,
    doc: 'For data: each row is a list of cells, or a map.',
  }),
  header_row: boolean({ doc: 'Makes the first row a heading.' }),
  columns: list(
    object(
      {
        style: style('The look of its cells.'),
        format: choice(FORMATS, { doc: 'What its made-up figures look like.' }),
      },
      { nullable: true },
    ),
    { invalid: 'fall-back', doc: 'Settings for each column, from the first on.' },
  ),
  grid,
  style: style('The look of every cell.'),
  header_style: style('The look of the cells in a heading.'),
  background: plainColor('The ground behind the cells. The default is black.'),
  padding: sides('The room around the cells. The default is 8.'),
  cascade: either([boolean(), cascadeOptions], {
    invalid: 'fall-back',
    doc: 'Runs colours down the rows.',
  }),
  highlight_changes: either([boolean(), highlight], {
    invalid: 'fall-back',
    doc: 'Marks a cell when its text changes.',
  }),
  cell_tap_action: action('On a tap on any cell that has an entity.'),
  state_classification: record(list(state()), {
    doc: 'States to count as active, inactive or a class of your own, for colours by state.',
  }),
  filters: filtersField,
});
export type DataGridConfig = Infer<typeof dataGridSchema>;
