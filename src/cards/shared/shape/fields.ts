import { actionEntries, gestureFields } from '../../../config/action-fields.js';
import {
  boolean,
  choice,
  either,
  length,
  list,
  number,
  object,
  record,
  refine,
  state,
  string,
  text,
} from '../../../config/schema.js';
import { color, corners, opacity, sides } from '../../../config/shared-fields.js';
import { isDict, own } from '../../../core/objects.js';
import { backgroundAnimationField, shapeTextureField } from '../../../effects/canvas/fields.js';
import { cardFields } from '../../../base/card-fields.js';
import { filtersField } from './filters.js';
import { textsField, zonesField } from './text-fields.js';

const SHORT_CORNERS = { tl: 'top_left', tr: 'top_right', br: 'bottom_right', bl: 'bottom_left' };
const withLongCorners = (radius: unknown): unknown =>
  isDict(radius)
    ? Object.fromEntries(
        Object.entries(radius).map(([key, value]) => [own(SHORT_CORNERS, key) ?? key, value]),
      )
    : radius;

export const styleField = object(
  {
    card: object({
      color: object({ background: color('The fill. A map may also have hover and pressed.') }),
    }),
    border: object({
      color: color("The border's colour."),
      width: sides("The border's thickness, for all sides or for each."),
      radius: refine(corners('For all corners, or for each.'), {}, withLongCorners),
      style: choice(['solid', 'dashed', 'dotted', 'double'], { doc: 'The kind of line.' }),
    }),
    opacity: opacity('Of the whole card, from 0 to 1.'),
    text: refine(textsField, { hidden: true }),
    icon: object({ color: color(), size: length() }, { hidden: true }),
    background: refine(color(), { hidden: true }),
    color: refine(color(), { hidden: true }),
    border_color: refine(color(), { hidden: true }),
    border_width: length({ hidden: true }),
  },
  { invalid: 'fall-back', doc: 'Fill and border.' },
);

const namePart = object({
  type: choice(['entity', 'device', 'area', 'floor', 'text'], { required: true }),
  text: text({ doc: 'The words of a part whose type is text.' }),
});

/** The options of every card that is a shape with text on it. */
export const shapeFields = {
  ...cardFields,
  label: text({ doc: 'The words on it; short for text.label.content.' }),
  name: either([text(), list(namePart)], {
    doc: "In place of the entity's name: words, or parts such as its area and device.",
  }),
  show_name: boolean({ doc: "Show the entity's name." }),
  show_state: boolean({ doc: "Show the entity's state." }),
  ranges_attribute: string({
    doc: 'The attribute that ranges and keys such as above:20 test, in place of the state.',
  }),
  state_attribute: string({ doc: "An attribute that a colour map's keys are tried on first." }),
  state_classification: record(list(state()), {
    doc: 'States to count as active, inactive or a class of your own. else names the class of the rest.',
  }),
  text: textsField,
  zones: zonesField,
  debug_zones: boolean({ doc: 'Outline and name the zones, while you place texts.' }),
  style: styleField,
  min_height: length({ doc: 'It grows past this to fit its text.' }),
  max_height: length({ doc: 'It grows no higher than this.' }),
  min_width: length({ doc: 'It gets no narrower than this.' }),
  max_width: length({ doc: 'It gets no wider than this, and stays in the middle of its place.' }),
  z_index: number({ doc: 'Where cards overlap, the higher number lies on top.' }),
  filters: filtersField,
  background_animation: backgroundAnimationField,
  shape_texture: shapeTextureField,
  confirmation: refine(actionEntries.confirmation, { hidden: true }),
  ...gestureFields,
};
