import {
  choice,
  dict,
  either,
  list,
  number,
  object,
  refine,
  string,
  type Infer,
} from '../../config/schema.js';
import { opacity, perState, sides } from '../../config/shared-fields.js';
import { isDict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { PRESETS } from './presets.js';

const preset = string({
  required: true,
  knownNames: () => Object.keys(PRESETS),
  doc: 'Such as grid, starfield, plasma or level.',
});
const config = dict({ doc: "The preset's parameters." });

const zoom = object(
  {
    layers: number({ min: 1, max: 10, doc: 'How many copies grow at once.' }),
    scale_from: number({ min: 0.1, doc: 'The size a copy starts at.' }),
    scale_to: number({ min: 0.1, doc: 'The size it ends at.' }),
    duration: number({ min: 1, doc: 'Seconds from start to end.' }),
    opacity_fade_in: number({ min: 0, max: 100, doc: 'The percentage at which it has faded in.' }),
    opacity_fade_out: number({ min: 0, max: 100, doc: 'And at which it starts to fade out.' }),
  },
  { doc: 'Fly through growing copies of the effect.' },
);

const effect = object({ preset, config, zoom, opacity: opacity('From 0 to 1.') });
export type Effect = Infer<typeof effect>;

/** A list of effects, or one effect, is short for `{effects: […]}`. */
export const backgroundAnimationField = refine(
  object({
    effects: list(effect, { doc: 'The effects, lowest first.' }),
    fps: number({ min: 1, max: 120, doc: 'The highest frame rate. 30 if left out.' }),
    inset: either([choice(['auto']), ...(sides().variants ?? [])], {
      doc: 'Room left free at the edges. auto keeps clear of the bars of an elbow.',
    }),
  }),
  {
    invalid: 'fall-back',
    accepts: () => t('validation.accepts.effects'),
    doc: 'Moving effects behind the card.',
  },
  (input) => (isDict(input) && !input.preset ? input : { effects: input }),
);
export type BackgroundAnimation = Infer<typeof backgroundAnimationField>;

export const shapeTextureField = object(
  {
    preset,
    opacity: perState(number({ min: 0, max: 1 }), 'From 0 to 1, or one for each state.'),
    speed: perState(number({ min: 0 }), 'A multiplier, or one for each state. 0 is still.'),
    mix_blend_mode: string({ doc: 'A CSS blend mode, such as screen.' }),
    config,
  },
  { invalid: 'fall-back', doc: 'A texture inside the shape.' },
);
export type ShapeTexture = Infer<typeof shapeTextureField>;
