import { anything, boolean, number, object, text, type Infer } from '../../config/schema.js';
import { haViewFields } from '../shared/view-keys.js';

/** Stands under `lcards: {frame: …}` for a dashboard, and under `frame:` for one view. */
export const frameField = object(
  {
    label: text({ doc: "The words on the upper elbow. The dashboard's title if left out." }),
    status: text({ doc: 'A line of text in the bottom bar.' }),
    clock: boolean({ default: true, doc: 'Shows the time and the date.' }),
    trim: boolean({ default: true, doc: 'Fills the space that cards leave with quiet trim.' }),
    cascade: boolean({
      doc: 'Runs a cascade of made-up figures in the empty part of the head, except on a phone.',
    }),
    scale: number({
      min: 0.75,
      max: 3,
      doc: 'How large everything is drawn, where 1 is its usual size. It follows the screen if left out.',
    }),
  },
  { doc: 'The options of the frame.' },
);
export type FrameOptions = Infer<typeof frameField>;

const foreign = anything({ hidden: true, deferred: true });

export const frameViewSchema = object({
  ...haViewFields,
  type: foreign,
  sidebar: foreign,
  card_mod: foreign,
  uix: foreign,
  frame: frameField,
});
