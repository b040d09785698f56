import { action } from '../../config/action-fields.js';
import {
  anything,
  boolean,
  choice,
  dict,
  either,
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
  type Infer,
} from '../../config/schema.js';
import type { Dict } from '../../core/objects.js';
import { cardFields } from '../../base/card-fields.js';
import { withReferenceTokens } from './cell-references.js';

export const FORMATS = [
  'number',
  'full_datetime',
  'hours_passed',
  'hours_mins_passed',
  'time_passed',
  'duration',
  'duration_h',
  'icon',
  'device_connections',
  'device_connections_bt',
  'device_connections_mac',
  'device_identifiers',
] as const;

const rowAction = (doc: string) => refine(action(), { doc }, withReferenceTokens);

// A rule's patch is checked alone. It has no `type`, and the card may have the `action`.
const withAction = (_: unknown, { type, action }: Dict): boolean => !type || !!action;
const withoutAction = (_: unknown, { action }: Dict): boolean => !action;
const withoutData = (_: unknown, { data }: Dict): boolean => !data;

const column = object({
  name: text({ deferred: true, doc: 'The heading. Without it, the id or the data selector.' }),
  data: string({ doc: 'What to show: state, name, an attribute, a dotted path, or several.' }),
  id: string({ doc: 'A name for sort_by, filter and rule patches.' }),
  icon: icon({ doc: 'An icon before the heading.' }),
  align: choice(['left', 'center', 'right'], { doc: 'For the heading and the cells.' }),
  hidden: boolean({ doc: 'Use the column for sorting, filtering and actions only.' }),
  prefix: text({ deferred: true, doc: 'Text or HTML before each value.' }),
  suffix: text({ deferred: true, doc: 'Text or HTML after each value.' }),
  fmt: choice(FORMATS, { doc: 'A ready-made format, applied before modify.' }),
  modify: string({ deferred: true, doc: 'JavaScript that turns the value x into the cell.' }),
  no_auto_format: boolean({ doc: 'Leave this column out of auto_format.' }),
  multi_delimiter: string({ deferred: true, doc: 'Between several values. A space if left out.' }),
  expand: boolean({ doc: 'Whether a list gives one row for each item.' }),
  sort_unmodified: boolean({ doc: 'Sort, filter and total by the value before fmt and modify.' }),
  sort_as: choice(['text', 'version'], { doc: 'For values such as 1.10 that are not numbers.' }),
  footer_type: choice(['sum', 'average', 'count', 'max', 'min', 'text'], {
    doc: 'What the footer shows, once display_footer is on.',
  }),
  footer_text: text({
    deferred: true,
    doc: 'The words for footer_type: text.',
    hasEffectAt: (_, { footer_type = 'text' }) => footer_type === 'text',
  }),
  footer_colspan: number({ min: 1, doc: 'How many columns the footer cell spans.' }),
  footer_modify: string({
    deferred: true,
    doc: 'JavaScript that turns the total x into the cell.',
  }),
  tap_action: rowAction('On a tap on a cell.'),
  hold_action: rowAction('On holding a cell.'),
  double_tap_action: rowAction('On two taps on a cell.'),
  edit_action: rowAction('Makes the cells editable, and saves an edit.'),
  attr: string({ hidden: true, hasEffectAt: withoutData }),
  prop: string({ hidden: true, hasEffectAt: withoutData }),
  attr_as_list: string({ hidden: true, hasEffectAt: withoutData }),
  multi: list(list(string()), { hidden: true, hasEffectAt: withoutData }),
});

const traits = {
  area: list(string(), { doc: 'Only entities in one of these areas, by id or name.' }),
  floor: list(string(), { doc: 'Only entities on one of these floors, by id or name.' }),
  label: list(string(), { doc: 'Only entities that, or whose device, have one of these labels.' }),
  device_class: list(string(), { doc: 'Only entities of one of these device classes.' }),
};

const matcherMap = object({
  entity: string({ doc: 'An entity id or a pattern.' }),
  name: text({ doc: "Shown in place of the entity's own name." }),
  ...traits,
});
const matcher = either([string(), matcherMap]);

const comparison = {
  column: string({ doc: 'The id, name or data of the column to test.' }),
  equals: state({ doc: 'The value is this.' }),
  not_equals: state({ doc: 'The value is not this.' }),
  above: number({ doc: 'The value is a number above this.' }),
  below: number({ doc: 'The value is a number below this.' }),
  in: list(state(), { doc: 'The value is one of these.' }),
  not_in: list(state(), { doc: 'The value is none of these.' }),
  regex: string({ doc: 'The value matches this regular expression.' }),
  exists: boolean({ doc: 'There is a value, and it is not unavailable or unknown.' }),
};
const condition = object({
  ...comparison,
  any: list(object(comparison), { doc: 'At least one of these tests holds.' }),
});

export const tableSchema = object({
  ...cardFields,
  title: text({ doc: 'A heading for the card.' }),
  entities: either(
    [
      object({
        include: list(matcher, { doc: 'Entity ids or patterns. All entities if left out.' }),
        exclude: list(matcher, { doc: 'Leaves out entities whose id contains one of these.' }),
        ...traits,
      }),
      list(matcher),
    ],
    {
      doc: 'The entities that give the rows, or that the action is sent to.',
      hasEffectAt: (_, { static_data, action }) => static_data === undefined || !!action,
    },
  ),
  columns: list(column, { required: true, doc: 'The columns, from left to right.' }),
  action: string({ doc: 'An HA action whose response gives the rows.' }),
  action_data: dict({ doc: 'The data for that action.', hasEffectAt: withAction }),
  refresh_minutes: number({
    min: 1,
    doc: 'Also call the action again this often.',
    hasEffectAt: withAction,
  }),
  static_data: anything({
    doc: 'Rows written in the config: a list, or a map of lists.',
    hasEffectAt: withoutAction,
  }),
  sort_by: list(string(), { doc: 'Columns to sort by. A closing - sorts descending.' }),
  filter: list(condition, { doc: 'Tests that a row must all pass.' }),
  strict: boolean({ doc: 'Hide rows in which a column has no value.' }),
  max_rows: number({ doc: 'Show at most this many rows, after filtering and sorting.' }),
  auto_format: boolean({ doc: 'Show states and attributes as HA does, with their units.' }),
  enable_search: boolean({ doc: 'Show a search box.' }),
  disable_header_sort: boolean({ doc: 'Do not sort when a heading is tapped.' }),
  display_footer: boolean({ doc: "Show a row with each column's footer_type." }),
  clickable: boolean({ doc: 'A tap on a row opens its entity.' }),
  selectable: boolean({ doc: 'Let text be selected and copied.' }),
  empty_text: text({ doc: 'Shown when there are no rows.' }),
  look: choice(['theme', 'lcars'], { default: 'theme', doc: "HA's theme, or the LCARS look." }),
  max_height: length({ doc: 'Beyond this height the rows scroll inside the card.' }),
  css: record(string({ deferred: true }), {
    doc: 'Declarations by selector. A closing + adds to the built-in ones.',
  }),
  tap_action: rowAction('On a tap on a row.'),
  hold_action: rowAction('On holding a row.'),
  double_tap_action: rowAction('On two taps on a row.'),
  service: string({ hidden: true }),
  service_data: dict({ hidden: true }),
});

export type TableConfig = Infer<typeof tableSchema>;
export type ColumnConfig = Infer<typeof column>;
export type Matcher = Infer<typeof matcherMap>;
export type Condition = Infer<typeof condition>;
export type Format = (typeof FORMATS)[number];
