import type { Infer } from '../../config/field.js';
import {
  boolean,
  choice,
  entity,
  length,
  number,
  object,
  refine,
  string,
  text,
} from '../../config/schema.js';
import { color, opacity, sides } from '../../config/shared-fields.js';
import { omit } from '../../core/objects.js';
import { shapeFields, styleField } from '../shared/shape/fields.js';
import {
  DEFAULT_INTERVAL,
  orientation,
  rangeEntries,
  updateInterval,
} from '../shared/sliding/fields.js';

const ticks = object({
  interval: number({ min: 0, doc: 'The values between two ticks.' }),
  color: color(),
  height: length(),
  width: length(),
});

const style = object(
  {
    ...(styleField.entries as object),
    track: object({
      type: choice(['pills', 'gauge', 'shaped'], { doc: 'Pills, a ruler, or one solid bar.' }),
      height: length({ doc: 'Its thickness.' }),
      margin: sides('Space around it.'),
      invert_fill: boolean({ doc: 'Run from the other end.' }),
      display: object(
        { min: rangeEntries.min, max: rangeEntries.max, unit: text() },
        { doc: 'The scale on show, where it differs from what can be set.' },
      ),
      segments: object({
        count: number({ min: 1, max: 200, doc: 'How many pills. The default is 15.' }),
        gap: length({ doc: 'Between the pills.' }),
        shape: object({ radius: length() }),
        gradient: object({ start: color('The first pill.'), end: color('The last pill.') }),
        unfilled: object({ opacity: opacity('Of the pills past the value.') }),
      }),
    }),
    gauge: object({
      progress_bar: object({
        color: color(),
        height: length(),
        layer: choice(['background', 'foreground']),
      }),
      scale: object({
        tick_marks: object({ major: ticks, minor: ticks }),
        labels: object({
          enabled: boolean({ default: true }),
          color: color(),
          font_size: length(),
        }),
      }),
      indicator: object({
        type: choice(['line', 'round', 'triangle']),
        color: color(),
        size: object({ width: length(), height: length() }),
      }),
    }),
  },
  { invalid: 'fall-back', doc: 'The track, the gauge, and the card behind them.' },
);
export type SliderStyle = Infer<typeof style>;

export const sliderSchema = object({
  ...(omit(shapeFields, ['shape_texture']) as typeof shapeFields),
  entity: entity({ required: true, doc: 'The entity to show or set.' }),
  preset: refine(
    choice(['pills', 'gauge']),
    { doc: 'Pills or a ruler. By default pills where the value can be set.' },
    (name) => String(name).replace(/-basic$/, ''),
  ),
  orientation,
  update_interval: refine(updateInterval, { default: DEFAULT_INTERVAL }),
  control: object(
    {
      attribute: string({
        doc: "The attribute to show or set; by default the domain's usual one.",
      }),
      ...rangeEntries,
      locked: boolean({ doc: 'Only show the value.' }),
      invert_value: boolean({
        doc: 'Count from the other end, as for a blind that is 30% closed.',
      }),
    },
    { doc: "In place of the entity's own range and step." },
  ),
  style: style as unknown as typeof styleField,
});
export type SliderConfig = Infer<typeof sliderSchema> & { style?: SliderStyle };
