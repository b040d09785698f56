import { cardFields } from '../../base/card-fields.js';
import type { Infer } from '../../config/field.js';
import { number, object } from '../../config/schema.js';
import { selectionField } from '../../config/selection-field.js';

export const attentionSchema = object({
  ...cardFields,
  battery_below: number({
    min: 0,
    max: 100,
    default: 20,
    doc: 'The percentage below which a battery is low.',
  }),
  hide: selectionField('What to leave out.'),
});
export type AttentionConfig = Infer<typeof attentionSchema>;
