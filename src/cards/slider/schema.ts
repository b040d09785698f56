import type { Infer } from '../../config/field.js';
import { boolean, choice, entity, number, object, refine, string } from '../../config/schema.js';
import { omit } from '../../core/objects.js';
import { shapeFields, type styleField } from '../shared/shape/fields.js';
import {
  DEFAULT_INTERVAL,
  orientation,
  rangeEntries,
  updateInterval,
} from '../shared/sliding/fields.js';
import { PRESET_NAMES } from './presets.js';
import { ordered, sliderStyleField, type SliderStyle } from './style-fields.js';

export const sliderSchema = object({
  ...(omit(shapeFields, ['shape_texture']) as typeof shapeFields),
  entity: entity({ doc: 'The entity to show or set.' }),
  preset: refine(
    choice(PRESET_NAMES),
    { doc: 'Its look. By default pills where the value can be set, and else a gauge.' },
    (name) => String(name).replace(/[-_]basic$/i, ''),
  ),
  component: choice(['default', 'shaped', 'picard', 'ring'], {
    doc: 'A straight track, a filled shape, a framed upright gauge, or a dial. Presets set it.',
  }),
  orientation,
  update_interval: refine(updateInterval, { default: DEFAULT_INTERVAL }),
  control: ordered(
    object(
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
  ),
  show_animation: boolean({ invalid: 'fall-back', doc: "Show the picard component's lamps." }),
  animation_speed: number({
    min: 0.1,
    invalid: 'fall-back',
    doc: 'Seconds for one round of the lamps. The default is 2.',
  }),
  style: sliderStyleField as unknown as typeof styleField,
});
export type SliderConfig = Infer<typeof sliderSchema> & { style?: SliderStyle };
