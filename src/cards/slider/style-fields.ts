import * as v from 'valibot';
import type { Field, Infer } from '../../config/field.js';
import {
  boolean,
  choice,
  either,
  length,
  list,
  number,
  object,
  onFirstUse,
  refine,
  string,
  text,
} from '../../config/schema.js';
import { color, opacity, sides } from '../../config/shared-fields.js';
import { isDict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { styleField } from '../shared/shape/fields.js';
import { orientation, rangeEntries } from '../shared/sliding/fields.js';
import { MAX_PILLS } from './scale.js';

const isBackward = (range: unknown): boolean =>
  isDict(range) &&
  typeof range.min === 'number' &&
  typeof range.max === 'number' &&
  range.min >= range.max;

/** A map that is accepted only while its `min` is below its `max`. */
export const ordered = <T>(field: Field<T>): Field<T> & { present?: false } =>
  refine(field, {
    accepts: () => t('cards.slider.ordered_range'),
    schema: onFirstUse(() =>
      v.pipe(
        field.schema,
        v.check((range) => !isBackward(range)),
      ),
    ),
  });

const pixels = (doc?: string) => number({ min: 0, doc });
const enabled = boolean({ doc: 'Show or hide it.' });
const offset = object({ x: number(), y: number() }, { doc: 'Pixels to the right, and down.' });
const colored = (doc: string) => object({ color: color(doc) });

const ticks = object({
  enabled,
  interval: number({ min: 0, doc: 'The values between two ticks.' }),
  color: color(),
  height: length(),
  width: length(),
});

const scale = object({
  tick_marks: object({ major: ticks, minor: ticks }),
  labels: object({
    enabled: boolean({ default: true }),
    color: color(),
    font_size: length(),
    show_unit: boolean({ doc: 'Put the unit after each number.' }),
    unit: text({ doc: "In place of the entity's unit." }),
    padding: pixels('Between a number and its tick.'),
  }),
});
export type ScaleOptions = Infer<typeof scale>;

const indicatorEntries = {
  enabled,
  type: choice(['line', 'round', 'triangle']),
  color: color(),
  size: object({ width: length(), height: length() }),
  rotation: number({ min: -360, max: 360, doc: 'Degrees, clockwise.' }),
  offset,
  border: object({ enabled, width: pixels(), color: color() }),
};
const marker = object({
  ...indicatorEntries,
  align: choice(['start', 'center', 'end'], { doc: 'Its place across the track.' }),
});
export type Indicator = Infer<typeof marker>;

const label = object({ text: text(), color: color(), font_size: pixels(), offset });

const range = object({
  min: number({ doc: 'Where a band starts.' }),
  max: number({ doc: 'Where a band ends.' }),
  value: number({ doc: 'In place of a band, a marker at this value. It may be a template.' }),
  color: color(),
  opacity: opacity('Of a band.'),
  label: refine(label, { doc: 'A caption.' }, (written) =>
    typeof written === 'object' ? written : { text: written },
  ),
  indicator: marker,
  pill_style: object(
    { stroke: boolean(), stroke_width: pixels() },
    { doc: 'The outline of the pill that a marker lights.' },
  ),
});
export type RangeOptions = Infer<typeof range>;

const block = object(
  {
    enabled,
    size: pixels('Its thickness.'),
    width: number({ min: 0, hidden: true }),
    color: color('A map may also have hover and pressed.'),
  },
  { doc: 'A block beside the track, which can hold text.' },
);

const track = object({
  type: choice(['pills', 'gauge', 'shaped'], { doc: 'Pills, a ruler, or one solid bar.' }),
  orientation: refine(orientation, { hidden: true }),
  height: length({ doc: 'Its thickness.' }),
  margin: sides('Space around it.'),
  background: color('Behind the pills, the ruler or the fill.'),
  invert_fill: boolean({ doc: 'Run from the other end.' }),
  under_text: boolean({
    doc: 'Texts lie on the track or its border, and get no row of their own.',
  }),
  display: ordered(
    object(
      { min: rangeEntries.min, max: rangeEntries.max, unit: text() },
      { doc: 'The scale on show, where it differs from what can be set.' },
    ),
  ),
  segments: object({
    enabled: boolean({ doc: 'No (false) joins the pills into one bar.' }),
    count: either([number({ min: 1, max: MAX_PILLS }), choice(['auto'])], {
      doc: 'How many pills; auto is as many as fit. The default is 15, or auto with a size.',
    }),
    size: object(
      { width: number({ min: 1 }), height: number({ min: 1 }) },
      { doc: 'Of one pill: the width on a level track, the height on an upright one.' },
    ),
    gap: length({ doc: 'Between the pills.' }),
    shape: object({ radius: length() }),
    gradient: object({ start: color('The first pill.'), end: color('The last pill.') }),
    filled: object({ opacity: opacity('Of the pills up to the value.') }),
    unfilled: object({ opacity: opacity('Of the pills past the value.') }),
    appearance: object(
      { filled: object({ opacity: opacity() }), unfilled: object({ opacity: opacity() }) },
      { hidden: true },
    ),
  }),
});

const gauge = object({
  layout: choice(['compact', 'ruler'], {
    doc: 'Short ticks over the numbers, or ticks across the track with the numbers beside them.',
  }),
  progress_bar: object({
    color: color(),
    height: length(),
    radius: length(),
    layer: choice(['background', 'foreground']),
    align: refine(
      choice(['start', 'middle', 'end']),
      { doc: 'Its place across the track.' },
      (at) => (at === 'center' ? 'middle' : at),
    ),
    padding: sides('Space around it.'),
  }),
  fill: object({ color: color() }, { hidden: true }),
  scale,
  indicator: object(indicatorEntries, { doc: 'The pointer at the value.' }),
  marker_indicator: refine(marker, { doc: 'The look of all markers.' }),
});

const textBand = object({ size: pixels() });
const shaped = object(
  {
    type: choice(['lozenge', 'rect', 'rounded', 'diamond', 'hexagon', 'polygon', 'path']),
    radius: length({ doc: 'Of a lozenge or a rounded shape.' }),
    fill: colored('The full part.'),
    track: object({ background: color('The empty part.') }),
    text_bands: object(
      { top: textBand, right: textBand, bottom: textBand, left: textBand },
      { doc: 'Pixels for text at the two ends of the shape.' },
    ),
    polygon: object({ points: list(list(number()), { doc: 'Corners as [x, y], from 0 to 1.' }) }),
    path: object({
      d: string({ doc: 'An SVG path, in pixels.' }),
      translate: boolean({ doc: "Count from the shape's corner, and not the card's." }),
    }),
  },
  { doc: 'For the shaped component.' },
);
export type ShapedOptions = Infer<typeof shaped>;

const angle = (doc: string) => number({ min: -720, max: 720, doc });
const ring = object(
  {
    start_angle: angle('Degrees clockwise from the top. The default is -135.'),
    end_angle: angle('The default is 135. The same angle twice is a full circle.'),
    thickness: length({ doc: 'Pixels, or a share of the diameter. The default is 12%.' }),
    cap: choice(['round', 'flat'], { doc: 'The ends of the arc.' }),
    fill: colored('The arc up to the value.'),
    track: colored('The rest of the arc.'),
    scale,
    padding: pixels('Room around the ring. By default, what its scale and markers need.'),
    focus_ring: boolean({ doc: 'With keyboard focus, outline the card as well as the handle.' }),
  },
  { doc: 'For the ring component.' },
);

const ownEntries = {
  border: object({
    ...(styleField.entries?.border?.entries as object),
    top: block,
    right: block,
    bottom: block,
    left: block,
    inner_radius: pixels('The curve where two blocks meet.'),
  }),
  track,
  gauge,
  ranges: list(range, { doc: 'Coloured bands and markers on the scale.' }),
  shaped,
  ring,
  range: object(
    {
      opacity: opacity('Of the bands that have none of their own.'),
      frame: colored('The frame around the bands.'),
      border: object({ color: color('Between the bands.'), gap: pixels('Between the bands.') }),
    },
    { doc: 'For the picard component.' },
  ),
  solid_bar: colored("The picard component's bar beside the ruler."),
  animation: object({ indicator: colored("The picard component's lamps.") }),
};

export const sliderStyleField = object(
  { ...(styleField.entries as object), ...ownEntries },
  { invalid: 'fall-back', doc: 'The track, the gauge, and the card behind them.' },
);
export type SliderStyle = Infer<typeof sliderStyleField>;
