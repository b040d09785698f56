import type { Infer } from '../../../config/field.js';
import {
  boolean,
  choice,
  either,
  length,
  number,
  object,
  record,
  refine,
  string,
  text,
} from '../../../config/schema.js';
import { color, opacity, sides } from '../../../config/shared-fields.js';

export const POSITIONS = [
  'top-left',
  'top-center',
  'top-right',
  'center-left',
  'center',
  'center-right',
  'bottom-left',
  'bottom-center',
  'bottom-right',
] as const;
export type Position = (typeof POSITIONS)[number];

const POSITION_WORDS = ['top', 'bottom', 'left', 'right', 'center', 'middle'];

/** `left`, `left-center` and `middle-left` all mean `center-left`. */
function inStandardOrder(written: unknown): unknown {
  const words = String(written).toLowerCase().split(/[-_ ]/);
  if (!words.every((word) => POSITION_WORDS.includes(word))) return written;
  const among = (...ends: string[]): string =>
    words.find((word) => ends.includes(word)) ?? 'center';
  return `${among('top', 'bottom')}-${among('left', 'right')}`.replace('center-center', 'center');
}

/** Where a text or an icon sits. */
export const placeEntries = {
  position: refine(choice(POSITIONS), { doc: 'One of nine places.' }, inStandardOrder),
  x: number({ doc: 'Pixels from the left, in place of position.' }),
  y: number({ doc: 'Pixels from the top, in place of position.' }),
  x_percent: number({ doc: 'Percent from the left, in place of position.' }),
  y_percent: number({ doc: 'Percent from the top, in place of position.' }),
  rotation: number({ min: -360, max: 360, doc: 'Degrees, clockwise.' }),
  padding: sides('Space around it.'),
};

const textOptions = object({
  content: text({ doc: 'The words. For name and state, by default those of the entity.' }),
  show: boolean({ doc: 'Show or hide it.' }),
  zone: string({ doc: 'The part of the card that its place counts in.' }),
  text_area: string({ doc: 'A line of the alert symbol: alert_line or sub_line.' }),
  ...placeEntries,
  color: color('By default, what is readable on the fill.'),
  background: color('A block of colour behind it, as high as its row.'),
  background_padding: number({ min: 0, doc: 'How far that block reaches past each end of it.' }),
  background_radius: number({ min: 0, doc: "The radius of that block's corners." }),
  opacity: opacity('From 0 to 1.'),
  font_size: length({ doc: 'Its size.' }),
  font_size_percent: number({
    min: 1,
    max: 100,
    doc: "Its size as a share of the card's height.",
  }),
  font_weight: string({ doc: 'normal, bold, or 100 to 900.' }),
  font_family: string({ doc: 'A CSS font list.' }),
  text_transform: choice(['none', 'uppercase', 'lowercase', 'capitalize'], {
    doc: 'Letter case. Units keep theirs.',
  }),
  letter_spacing: length({ doc: 'Space between letters.' }),
  wrap: boolean({ doc: 'Break long text into lines, in place of shortening it.' }),
  stretch: either([number({ min: 0, max: 1 }), boolean()], {
    doc: 'Stretch to the full width, or to this share of it.',
  }),
  anchor: choice(['start', 'middle', 'end'], { doc: 'Which part of it lies at x.' }),
  baseline: choice(['hanging', 'middle', 'central', 'alphabetic'], {
    doc: 'Which part of it lies at y.',
  }),
  display_format: choice(['friendly', 'raw', 'parts', 'unit'], {
    doc: 'How entity tokens are shown.',
  }),
});
export type TextOptions = Infer<typeof textOptions>;

export const textsField = record(textOptions, {
  invalid: 'fall-back',
  doc: 'Text fields by name. Those under default apply to all.',
});

const zoneOptions = object({
  x: number({ doc: 'Pixels from the left.' }),
  y: number({ doc: 'Pixels from the top.' }),
  width: number({ min: 0, doc: 'In pixels.' }),
  height: number({ min: 0, doc: 'In pixels.' }),
  x_percent: number({ doc: 'Percent from the left, in place of x.' }),
  y_percent: number({ doc: 'Percent from the top, in place of y.' }),
  width_percent: number({ min: 0, doc: "A share of the card's width." }),
  height_percent: number({ min: 0, doc: "A share of the card's height." }),
});
export type ZoneOptions = Infer<typeof zoneOptions>;

export const zonesField = record(zoneOptions, {
  doc: 'Rectangles of your own for texts, by name.',
});
