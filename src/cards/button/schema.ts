import type { Infer } from '../../config/field.js';
import { gestureFields } from '../../config/action-fields.js';
import {
  boolean,
  choice,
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
  entity,
  text,
} from '../../config/schema.js';
import { color, opacity, perState, sides } from '../../config/shared-fields.js';
import { animationsField } from '../../effects/animations/fields.js';
import { isDict } from '../../core/objects.js';
import { PRESET_NAMES } from './presets.js';
import { shapeFields } from '../shared/shape/fields.js';
import { placeEntries, textsField } from '../shared/shape/text-fields.js';

const withFullConditionName = (name: unknown): unknown =>
  typeof name === 'string'
    ? name
        .replace(/^(?:condition.)?(red|yellow|blue|green|gr[ae]y|black)(.alert)?$/, 'condition_$1')
        .replace('grey', 'gray')
    : name;

export const presetField = refine(
  choice(PRESET_NAMES),
  { doc: 'The shape and look to start from.' },
  withFullConditionName,
);

const segment = object({
  entity: entity({ doc: "The entity that it shows and acts on; by default the card's." }),
  label: text({ doc: 'What a screen reader calls it.' }),
  icon: icon({ doc: 'An icon at its middle.' }),
  text: either([text(), textsField], { doc: 'Text at its middle.' }),
  style: object(
    {
      fill: color('Its colour. A map may also have hover and pressed.'),
      stroke: color('The colour of its outline.'),
      'stroke-width': refine(perState(number({ min: 0 })), { hidden: true }),
      stroke_width: perState(number({ min: 0 }), 'The thickness of its outline.'),
      opacity: perState(opacity(), 'From 0 to 1.'),
    },
    { invalid: 'fall-back' },
  ),
  animations: animationsField,
  ...gestureFields,
});
export type SegmentConfig = Infer<typeof segment>;

const byId = (written: unknown): unknown =>
  Array.isArray(written)
    ? Object.fromEntries(written.filter(isDict).map(({ id, ...rest }) => [String(id), rest]))
    : written;
const segments = refine(
  record(segment),
  { doc: 'Segments by id. Those under default apply to all.' },
  byId,
);

const alertColors = object({ shape: color('The frame and the words.'), bars: color('The bars.') });

const alertSegment = object({
  style: object({ fill: color("The shape's colour."), stroke: color("The bars' colour.") }),
});
const alertSegments = object({ shape: alertSegment, bars: alertSegment });
export type AlertSegments = Infer<typeof alertSegments>;

const customPresets = record(
  object({ segments: alertSegments, text: refine(textsField, { doc: 'Its words.' }) }),
  { doc: 'Presets of your own, or changes to ours, by name.' },
);

const iconPadding = (side: string) =>
  number({ min: 0, max: 200, doc: `Space at its ${side}, in place of padding.` });

const svg = object({
  content: string({ required: true, deferred: true, doc: 'SVG markup. It is sanitised.' }),
  src: string({ doc: 'The address of an SVG file, in place of content.' }),
  enable_tokens: boolean({ doc: 'false leaves templates in content as they are written.' }),
  allow_scripts: boolean({ hidden: true, hasEffectAt: (_, map) => !map.allow_scripts }),
  viewBox: string({ doc: "In place of the markup's own." }),
  preserveAspectRatio: string({ doc: 'How it fits the card.' }),
  segments,
});

const range = object(
  {
    above: number({ doc: 'From this value up.' }),
    below: number({ doc: 'Up to, but not at, this value.' }),
    from: number({ hidden: true }),
    to: number({ hidden: true }),
    attribute: string({ doc: 'The attribute that this range tests.' }),
    equals: state({ doc: 'At exactly this state.' }),
    preset: refine(presetField, { invalid: 'fall-back' }),
    custom_preset: string({ hidden: true }),
    icon: icon({ doc: 'The icon in this range.' }),
    color: either([string(), alertColors], { doc: 'The fill in this range.' }),
  },
  { invalid: 'leave-out' },
);
export type RangeConfig = Infer<typeof range>;

export const buttonEntries = {
  ...shapeFields,
  preset: presetField,
  custom_preset: string({ hidden: true }),
  has_short_label: boolean({ hidden: true }),
  look: choice(['standard', 'original'], {
    doc: "original draws it as the original LCARdS does. By default, as the dashboard's defaults say.",
  }),
  interactive: boolean({ doc: 'false keeps it still under the pointer. Its actions still run.' }),
  icon: icon({ doc: "By default the entity's." }),
  show_icon: boolean({ default: true, doc: 'Show the icon.' }),
  show_entity_picture: boolean({ doc: "Show the entity's picture, if it has one, as the icon." }),
  icon_area: choice(['left', 'right', 'top', 'bottom', 'none'], {
    doc: 'The side that holds the icon.',
  }),
  icon_area_size: length({ doc: 'The width of that side, or its height at the top or bottom.' }),
  icon_area_background: color('The fill of that side.'),
  padding: sides('Space around the texts. By default they keep clear of round ends.'),
  icon_style: object(
    {
      color: color('By default that of the text.'),
      size: length({ doc: "The icon's size." }),
      area_size: length({ hidden: true }),
      spacing: length({ doc: 'Space between the icon area and the text.' }),
      icon: perState(icon(), 'An icon for each state, with keys as for colours.'),
      ...placeEntries,
      padding_top: iconPadding('top'),
      padding_right: iconPadding('right'),
      padding_bottom: iconPadding('bottom'),
      padding_left: iconPadding('left'),
    },
    { invalid: 'fall-back', doc: "The icon's colour, size and place." },
  ),
  divider: object(
    {
      color: color('By default the page shows through.'),
      width: length({ doc: 'Its thickness.' }),
    },
    { invalid: 'fall-back', doc: 'The line beside the icon area.' },
  ),
  ranges: list(range, {
    doc: 'A preset, colour or icon for each range of values. The first that fits counts.',
  }),
  component: choice(['alert', 'dpad', 'dpad_voyager', 'brackets'], {
    doc: 'Draw a ready-made graphic in place of a preset shape.',
  }),
  alert: object(
    {
      color: alertColors,
      custom_presets: customPresets,
      segments: refine(alertSegments, { hidden: true }),
    },
    { doc: 'For the alert component.' },
  ),
  dpad: object({ segments }, { doc: 'For the dpad component.' }),
  dpad_voyager: object({ segments }, { doc: 'For the dpad_voyager component.' }),
  brackets: object({ segments }, { doc: 'For the brackets component.' }),
  svg: refine(svg, { doc: 'Your own drawing, whose elements with an id are segments.' }, (input) =>
    isDict(input) && input.src ? { content: '', ...input } : input,
  ),
};

export const buttonSchema = object(buttonEntries);
export type ButtonConfig = Infer<typeof buttonSchema>;
