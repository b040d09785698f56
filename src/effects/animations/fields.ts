import type { Infer } from '../../config/field.js';
import {
  anything,
  boolean,
  choice,
  dict,
  either,
  entity,
  list,
  number,
  object,
  refine,
  state,
  string,
} from '../../config/schema.js';
import { getPath, isDict, omit } from '../../core/objects.js';
import { PRESETS } from './presets.js';

/** A duration or delay that follows an entity joins the `params`, where that is worked out. */
function withLiveTimesInParams(input: unknown): unknown {
  if (!isDict(input)) return input;
  const live = ['duration', 'delay'].filter((key) => getPath(input, [key, 'map_range']));
  if (!live.length) return input;
  const params = Object.fromEntries(live.map((key) => [key, input[key]]));
  return { ...omit(input, live), params: { ...(isDict(input.params) && input.params), ...params } };
}

const item = object({
  trigger: choice(
    [
      'on_load',
      'on_tap',
      'on_hold',
      'on_hover',
      'on_leave',
      'on_entity_change',
      'on_datasource_change',
    ],
    {
      essential: true,
      doc: 'When it plays; by default on_load.',
    },
  ),
  preset: string({
    required: true,
    knownNames: () => Object.keys(PRESETS),
    doc: 'Which animation, such as pulse, glow or blink.',
  }),
  id: string({ doc: 'Lets a config template or a rule override it.' }),
  enabled: boolean({ default: true, doc: 'Set to false to turn it off.' }),
  duration: number({ min: 0, doc: 'Milliseconds for one run.' }),
  delay: number({ min: 0, doc: 'Milliseconds before it starts.' }),
  loop: either([number({ min: 0 }), boolean()], {
    doc: 'true to repeat for good, or a number of runs.',
  }),
  alternate: boolean({ doc: 'Run backwards every other time.' }),
  ease: anything({ doc: 'An easing such as linear, inOutSine or steps(4).' }),
  easing: anything({ hidden: true }),
  params: dict({ doc: "The preset's own settings." }),
  target: string({
    doc: 'The name of a text field, or a CSS selector, in place of the whole card.',
  }),
  targets: list(string(), { doc: 'Several such targets, in their order.' }),
  essential_motion: boolean({ doc: 'Play it even where the device asks for reduced motion.' }),
  datasource: string({ doc: 'For on_datasource_change: the data source, or name.step.' }),
  color: anything({ hidden: true }),
  scale: anything({ hidden: true }),
  max_scale: anything({ hidden: true }),
  ease_params: dict({ hidden: true }),
  entity: entity({ doc: "The entity to watch; by default the card's." }),
  from_state: state({ doc: 'Only when it leaves this state.' }),
  to_state: state({ doc: 'Only when it reaches this state. A loop ends when it leaves again.' }),
  check_on_load: boolean({ doc: 'Also play if it is in to_state when the card appears.' }),
});

const animation = refine(item, {}, withLiveTimesInParams);

export type AnimationConfig = Infer<typeof animation>;

export const animationsField = list(animation, {
  invalid: 'fall-back',
  doc: 'Animations, each with its trigger.',
});
