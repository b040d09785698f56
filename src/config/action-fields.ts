import { isDict } from '../core/objects.js';
import { t } from '../i18n/index.js';
import type { Field, Infer } from './field.js';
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
  string,
  text,
} from './schema.js';

const ACTIONS = [
  'toggle',
  'more-info',
  'perform-action',
  'call-service',
  'navigate',
  'url',
  'assist',
  'fire-dom-event',
  'none',
] as const;

const confirmation = either(
  [
    boolean(),
    text(),
    object({
      text: text(),
      title: text(),
      confirm_text: text(),
      dismiss_text: text(),
      exemptions: list(object({ user: string({ required: true }) })),
    }),
  ],
  { doc: 'Ask first: true, a question, or a map with text and exemptions.' },
);

const step = {
  action: choice(ACTIONS, { invalid: 'refuse', doc: 'What to do.' }),
  entity: entity({ doc: "What it acts on, in place of the card's entity." }),
  perform_action: string({ doc: 'The HA action, such as light.turn_on.' }),
  target: dict({ doc: 'The entities, devices or areas it acts on.' }),
  data: dict({ doc: 'Its data.' }),
  service: string({ hidden: true }),
  service_data: dict({ hidden: true }),
  parameter: string({ doc: "The data key that takes a slider's value." }),
  navigation_path: string({ doc: 'Where navigate goes.' }),
  navigation_replace: boolean({ doc: 'Replace the current page in the history.' }),
  url_path: string({ doc: 'What url opens.' }),
  pipeline_id: string({ doc: 'The pipeline for assist.' }),
  start_listening: boolean({ doc: 'Start assist listening.' }),
  browser_mod: anything({ hidden: true }),
  confirmation,
  haptic: choice(
    ['success', 'warning', 'failure', 'light', 'medium', 'heavy', 'selection', 'none'],
    {
      invalid: 'fall-back',
      doc: 'A vibration in the companion app.',
    },
  ),
};

export const actionEntries = {
  ...step,
  actions: list(object(step), { doc: 'Several actions, sent in order.' }),
  repeat: number({
    min: 50,
    doc: 'For a hold: repeat at this many milliseconds.',
    hasEffectAt: (path) => path[path.length - 1] === 'hold_action',
  }),
};

const actionObject = object(actionEntries);
export type ActionConfig = Infer<typeof actionObject>;

/** `toggle` is short for `{action: toggle}`, and a bare list for `{actions: […]}`. */
export const inFullForm = (input: unknown): unknown =>
  Array.isArray(input) ? { actions: input } : isDict(input) ? input : { action: input };

/** What a gesture does. Templates inside run at the time of the gesture. */
export const action = (doc?: string): Field<ActionConfig> & { present?: false } =>
  refine(
    actionObject,
    {
      kind: 'action',
      invalid: 'refuse',
      accepts: () => t('validation.accepts.action'),
      deferred: true,
      doc,
    },
    inFullForm,
  );

export const gestureFields = {
  tap_action: action('On a tap.'),
  hold_action: action('After half a second of holding.'),
  double_tap_action: action('On two taps within 300 ms.'),
  press_action: action('As soon as it is pressed.'),
  release_action: action('When the press ends, however it ends.'),
};

export type GestureActions = { [K in keyof typeof gestureFields]?: ActionConfig };
