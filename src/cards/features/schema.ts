import { actionEntries, gestureFields } from '../../config/action-fields.js';
import type { Infer } from '../../config/field.js';
import {
  boolean,
  choice,
  dict,
  entity,
  icon,
  length,
  list,
  number,
  object,
  refine,
  string,
  text,
} from '../../config/schema.js';
import { color, opacity } from '../../config/shared-fields.js';
import { isDict } from '../../core/objects.js';
import { cardFields } from '../../base/card-fields.js';
import { rangeEntries, updateInterval } from '../shared/sliding/fields.js';

const buttonEntries = {
  label: text({ doc: 'Its words.' }),
  unit_of_measurement: text({ doc: 'Follows the label, unless that is blank.' }),
  icon: icon({ doc: 'Its icon.' }),
  color: color('Its colour.'),
  icon_color: color("The icon's colour."),
  label_color: color("The label's colour."),
  invert_icon: boolean({ hidden: true }),
  invert_label: boolean({ hidden: true }),
  flex_basis: length({ doc: 'Its share of the row; 200% is twice the usual.' }),
  service: string({ deferred: true, doc: 'An HA action to call; short for a tap_action.' }),
  data: dict({
    deferred: true,
    doc: "That action's data. VALUE stands for the slider's value or the option.",
  }),
  target: dict({ deferred: true, doc: "That action's target; by default the entity." }),
  confirmation: refine(actionEntries.confirmation, { deferred: true }),
  ...gestureFields,
};

const option = object({
  option: string({ required: true, doc: 'The value at which it is lit.' }),
  ...buttonEntries,
});
export type OptionConfig = Infer<typeof option>;

const entry = refine(
  object({
    type: choice(['button', 'selector', 'slider'], { default: 'button', essential: true }),
    entity: entity({ doc: "By default the tile's." }),
    entity_id: entity({ hidden: true }),
    ...buttonEntries,
    value_attribute: string({ doc: 'The attribute that a selector or slider shows.' }),
    background_color: color('Behind it. VALUE stands for its value.'),
    background_opacity: opacity('Of that colour.'),
    options: list(
      refine(option, {}, (written) => (isDict(written) ? written : { option: written })),
      {
        doc: "A selector's options; by default the entity's.",
      },
    ),
    range: list(number(), { doc: "A slider's least and greatest value." }),
    step: rangeEntries.step,
    thumb: choice(['default', 'line'], {
      doc: 'Fill the slider up to its value, or mark it with a line.',
    }),
    update_interval: updateInterval,
  }),
  {},
  (written) => {
    if (!isDict(written)) return written;
    const { entity_id: entity, ...rest } = written;
    return { entity, ...rest };
  },
);
export type EntryConfig = Infer<typeof entry>;

export const featureSchema = object({
  ...cardFields,
  entries: list(entry, { required: true, doc: 'The buttons, selectors and sliders of this row.' }),
});
export type FeatureConfig = Infer<typeof featureSchema>;
