import { gestureFields } from '../../config/action-fields.js';
import type { Field, Infer } from '../../config/field.js';
import {
  boolean,
  either,
  entity,
  icon,
  length,
  list,
  number,
  object,
  record,
  refine,
  state,
  string,
  text,
} from '../../config/schema.js';
import { isDict, mapValues } from '../../core/objects.js';
import { cardFields } from '../../base/card-fields.js';
import { SELECT_DOMAINS } from '../../hass/domains/index.js';
import { buttonEntries, presetField } from '../button/schema.js';
import { styleField } from '../shared/shape/fields.js';

// What is `deferred` here is evaluated by each option's button, where `{option.value}` has a meaning.
const optionEntries = {
  label: text({ doc: 'Its words; by default the value.' }),
  icon: icon({ doc: 'Its icon.' }),
  style: refine(styleField, { deferred: true, doc: "Laid over the menu's style." }),
  ...gestureFields,
};

const listed = refine(
  object({ value: state({ required: true, doc: 'The option of the entity.' }), ...optionEntries }),
  {},
  (written) => (isDict(written) ? written : { value: written }),
);
const named = refine(object(optionEntries), {}, (written) =>
  isDict(written) ? written : { label: written },
);
export type OptionConfig = Infer<typeof listed>;

const grid = object(
  {
    columns: either([number({ min: 1, max: 100 }), string()], {
      doc: 'A number of equal columns, or a CSS track list. The default is 1.',
    }),
    gap: length({ doc: 'Between the options. The default is 4.' }),
    row_gap: length({ doc: 'Between rows, in place of gap.' }),
    column_gap: length({ doc: 'Between columns, in place of gap.' }),
    'grid-auto-rows': length({ doc: 'The height of each row. The default is 56.' }),
    'grid-auto-flow': string({ doc: 'row or column.' }),
    'grid-template-columns': string({ hidden: true }),
    'row-gap': length({ hidden: true }),
    'column-gap': length({ hidden: true }),
  },
  { doc: 'How the options are arranged.' },
);

/** The button options that the menu decides for each option. */
export const SET_BY_MENU = ['entity', 'icon', 'show_icon', 'preset', 'id', 'tags', 'rules'];
/** HA reads these from a card of the dashboard, and never sees a menu's buttons. */
const READ_BY_HA = ['grid_options', 'layout_options', 'view_layout', 'visibility', 'disabled'];

const templateEntries = mapValues(buttonEntries, (field: Field, name) =>
  SET_BY_MENU.includes(name) || READ_BY_HA.includes(name)
    ? refine(field, { hasEffectAt: () => false })
    : field,
) as typeof buttonEntries;

export const selectMenuSchema = object({
  ...cardFields,
  entity: entity({
    domains: SELECT_DOMAINS,
    doc: 'The select that it shows and sets.',
  }),
  preset: presetField,
  options: either([list(listed), record(named)], {
    doc: "A list that gives the options and their order, or a map that dresses the entity's.",
  }),
  grid,
  show_state: boolean({ doc: 'false leaves out the note of a state that is none of its options.' }),
  style: refine(styleField, { deferred: true, doc: 'For every option, as on a button.' }),
  button_template: object(templateEntries, {
    deferred: true,
    doc: 'Any other button options, for every option.',
  }),
  ...gestureFields,
});
export type SelectMenuConfig = Infer<typeof selectMenuSchema>;
