import {
  anything,
  choice,
  either,
  list,
  number,
  object,
  type Infer,
} from '../../../config/schema.js';
import { plainColor } from '../../../config/shared-fields.js';

export const cascadeOptions = object({
  pattern: choice(['default', 'niagara', 'fast', 'custom'], {
    doc: 'The rhythm of the rows. custom takes it from timing.',
  }),
  speed_multiplier: number({ min: 0.01, doc: '2 is twice as fast.' }),
  colors: either(
    [
      object({
        start: plainColor('The colour that a row has most of the time.'),
        text: plainColor('The colour that it dips to.'),
        end: plainColor('The colour that it comes back in.'),
      }),
      list(plainColor()),
    ],
    { doc: 'The three colours.' },
  ),
  timing: list(
    object({
      duration: number({ min: 0, doc: "Milliseconds for the row's round." }),
      delay: number({ min: 0, doc: 'Seconds before it starts.' }),
    }),
    { doc: 'For the custom pattern: one entry a row, repeated as needed.' },
  ),
  duration: number({
    min: 0,
    doc: 'Milliseconds for a round of every row, in place of the pattern.',
  }),
  ease: anything({ doc: 'An easing for each round. The default is linear.' }),
  easing: anything({ hidden: true }),
});

/** With what an item of `animations` can add. */
export type CascadeOptions = Infer<typeof cascadeOptions> & {
  stagger_from?: unknown;
  stagger_delay?: number;
  delay?: number;
  loop?: number | boolean;
  alternate?: boolean;
  property?: string;
  target?: string;
  targets?: string[];
  essential_motion?: boolean;
};
