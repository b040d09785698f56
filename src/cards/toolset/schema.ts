import { action, actionEntries, gestureFields } from '../../config/action-fields.js';
import type { Infer } from '../../config/field.js';
import {
  anything,
  boolean,
  choice,
  entity,
  icon,
  list,
  number,
  object,
  record,
  refine,
  state,
  string,
  text,
} from '../../config/schema.js';
import { plainColor } from '../../config/shared-fields.js';
import { isDict } from '../../core/objects.js';
import { cardFields } from '../../base/card-fields.js';
import { orientation, rangeEntries, updateInterval } from '../shared/sliding/fields.js';

const entityOverrides = {
  name: text({ doc: "In place of the entity's name." }),
  area: text({ doc: "In place of the entity's area." }),
  icon: icon({ doc: "In place of the entity's icon." }),
  unit: text({ doc: "In place of the entity's unit." }),
  decimals: number({ min: 0, max: 10, doc: 'Digits after the point.' }),
};

const entry = refine(
  object({
    entity: entity({ required: true }),
    attribute: string({ doc: 'Show this attribute in place of the state.' }),
    ...entityOverrides,
    unit_of_measurement: text({ hidden: true }),
    tap_action: action('For each tool on this entity that has no tap_action of its own.'),
  }),
  {},
  (written) => (isDict(written) ? written : { entity: written }),
);
export type EntityEntry = Infer<typeof entry>;

const middle = {
  cx: number({ doc: 'Its middle, from the left.' }),
  cy: number({ doc: 'Its middle, from the top.' }),
};
const size = () => number({ min: 0 });
const box = object({ width: size(), height: size(), radius: size() });
const styles = record(record(string()), {
  invalid: 'fall-back',
  doc: "CSS for each of the tool's parts, such as circle or text.",
});
const gap = number({ min: 0, doc: 'Degrees between segments.' });

const colorstops = object({
  gap,
  colors: record(plainColor(), { doc: 'A colour from each value up.' }),
});

export const derivedField = object(
  {
    input: anything({ doc: 'What state stands for in the templates below.' }),
    state: anything({ doc: 'The value to show.' }),
    ...entityOverrides,
  },
  { deferred: true, doc: "Templates that stand in for the entity's values." },
);

export const toolField = object({
  type: choice(
    ['circle', 'rectangle', 'line', 'text', 'icon', 'name', 'area', 'state', 'segarc', 'slider'],
    { required: true },
  ),
  id: string({ doc: 'Lets a config template override it.' }),
  entity_index: number({ min: 0, doc: "Which of the card's entities, from 0." }),
  text: text(),
  icon: icon(),
  position: object(
    {
      ...middle,
      radius: size(),
      width: size(),
      height: size(),
      rx: size(),
      length: size(),
      icon_size: size(),
      align: choice(['start', 'center', 'end']),
      orientation: choice([...(orientation.choices ?? []), 'fromto']),
      x1: number(),
      y1: number(),
      x2: number(),
      y2: number(),
      start_angle: number({ doc: 'Degrees clockwise from the top.' }),
      end_angle: number(),
      capture: box,
      track: box,
      thumb: box,
      label: object({ placement: choice(['none', 'position', 'thumb']), ...middle }),
    },
    { invalid: 'fall-back', doc: "On the toolset's grid of 100 by 100." },
  ),
  styles,
  scale: object({ ...rangeEntries, offset: number({ doc: "Of an arc's scale from its rim." }) }),
  show: object({
    style: choice(['colorlist', 'colorstops', 'fixedcolor']),
    scale: boolean({ doc: "Draw an arc's colours as a thin ring." }),
    lastcolor: boolean({ doc: 'Give a whole arc the colour that its value reaches.' }),
    active: boolean({ default: true, doc: "Fill a slider's track up to its thumb." }),
    uom: choice(['end', 'bottom', 'top', 'none'], { doc: 'Where the unit goes.' }),
  }),
  segments: object({ colorstops, colorlist: object({ gap, colors: list(plainColor()) }) }),
  colorstops,
  animation: object({ duration: number({ min: 0, doc: 'Seconds that an arc takes to follow.' }) }),
  animations: list(
    object({
      state: state({ required: true }),
      operator: choice(['==', '!=', '<', '<=', '>', '>='], { essential: true }),
      styles,
      icon: icon(),
    }),
    { invalid: 'fall-back', doc: 'Styles, or an icon, for certain states.' },
  ),
  derived_entity: derivedField,
  user_actions: object({
    ...gestureFields,
    tap_action: refine(gestureFields.tap_action, {
      nullable: true,
      doc: 'By default more-info. Leave it empty for none.',
    }),
    drag_action: object(
      { ...actionEntries, update_interval: updateInterval },
      { deferred: true, doc: 'While a slider moves.' },
    ),
  }),
  slider_action: object(
    { ...actionEntries, update_interval: updateInterval, entity_id: entity() },
    { deferred: true, hidden: true },
  ),
});
export type ToolConfig = Infer<typeof toolField>;

const toolset = object({
  toolset: string({ doc: 'A name for it.' }),
  id: string({ doc: 'Lets a config template override it.' }),
  position: object(
    { ...middle, scale: size(), rotate: number({ doc: 'Degrees, clockwise.' }) },
    { doc: 'On the canvas.' },
  ),
  // Each tool's templates see its own entity and state, so the card evaluates them.
  tools: list(toolField, { deferred: true, doc: 'Drawn in this order.' }),
});
export type ToolsetConfig = Infer<typeof toolset>;

export const toolsetSchema = object({
  ...cardFields,
  entities: list(entry, { doc: 'The entities that tools pick by entity_index.' }),
  aspectratio: string({ default: '1/1', doc: 'The canvas: 2/1 is 200 wide and 100 high.' }),
  layout: object(
    {
      toolsets: list(toolset, { doc: 'Groups of tools, each placed as one.' }),
      styles: object({ card: record(string()) }),
    },
    { doc: 'What is drawn.' },
  ),
  toolsets: list(toolset, { hidden: true }),
});
export type ToolsetCardConfig = Infer<typeof toolsetSchema>;
