import * as v from 'valibot';
import { action, actionEntries } from '../../config/action-fields.js';
import {
  boolean,
  choice,
  dict,
  either,
  icon,
  list,
  number,
  object,
  onFirstUse,
  refine,
  state,
  string,
  text,
  type Field,
  type Infer,
} from '../../config/schema.js';
import { parseDuration } from '../../core/duration.js';
import { isDict, mapValues, omit } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { CONDITIONS, PRIORITIES } from '../conditions.js';

const pattern = refine(string(), {
  accepts: () => t('validation.accepts.entity_pattern'),
  schema: onFirstUse(() =>
    v.pipe(v.string(), v.trim(), v.toLowerCase(), v.regex(/^[\w*]+\.[\w*]+$/)),
  ),
});

/** A duration stays as written, for the editor to show. `parseDuration` reads it. */
const duration = (doc: string): Field<unknown> & { present?: false } =>
  refine(either([string(), dict()]) as Field<unknown>, {
    accepts: () => t('validation.accepts.duration', { map: '{minutes: 10}' }),
    schema: onFirstUse(() => v.custom((input) => parseDuration(input) >= 0)),
    doc,
  });

const ACTION_KEYS = Object.keys(actionEntries);

/** An HA action may be written straight on the button, beside its title. */
function withTapAction(input: unknown): unknown {
  if (!isDict(input) || input.tap_action) return input;
  const isEventName = typeof input.action === 'string';
  if (isEventName && !actionEntries.action.choices?.includes(input.action as string)) return input;
  const given = Object.entries(input).filter(([key]) => ACTION_KEYS.includes(key));
  if (!given.length) return input;
  const tapAction = typeof input.action === 'object' ? input.action : Object.fromEntries(given);
  return { ...omit(input, ACTION_KEYS), tap_action: tapAction };
}

/** The phone app's older format calls a button's `action` its `identifier`. */
const withEventName = (input: unknown): unknown =>
  isDict(input) && input.identifier != null
    ? { action: input.identifier, ...omit(input, ['identifier']) }
    : input;

const button = refine(
  object({
    ...(mapValues(actionEntries, (field: Field) => refine(field, { hidden: true })) as Record<
      never,
      Field
    >),
    title: text({ required: true, doc: 'What the button says.' }),
    icon: icon({ invalid: 'fall-back', doc: 'An icon before the title.' }),
    tap_action: action('The HA action to run. A reply is {{ reply_text }} in it.'),
    uri: string({ doc: 'A dashboard path, a web address, or entityId:light.hall for more-info.' }),
    action: string({
      doc: "Sent to automations as a phone's button sends it. REPLY asks for text.",
    }),
    identifier: string({ hidden: true }),
    confirmation: refine(actionEntries.confirmation, { hidden: true }),
    haptic: refine(actionEntries.haptic, { hidden: true }),
    authenticationRequired: boolean({ doc: 'Ask before doing anything.' }),
    destructive: boolean({ doc: 'Mark it as dangerous.' }),
    behavior: choice(['default', 'textInput'], {
      invalid: 'refuse',
      doc: 'textInput asks for a reply first.',
    }),
    textInputButtonTitle: text({ doc: 'What the button that sends the reply says.' }),
    textInputPlaceholder: text({ doc: 'What the empty reply box says.' }),
  }),
  {},
  (input) => withEventName(withTapAction(input)),
);
export type ButtonConfig = Infer<typeof button>;

export const buttonsField = list(button, {
  invalid: 'refuse',
  deferred: true,
  doc: 'Buttons under the alert.',
});

export const messageField = text({
  deferred: true,
  doc: "What the alert says. Else the entity's room and name.",
});

const source = refine(
  object({
    entity: list(pattern, { required: true, doc: 'Entities, or patterns with *.' }),
    id: string({ doc: 'A name for supersedes to use.' }),
    exclude: list(pattern, { doc: 'Entities or patterns to leave out.' }),
    device_class: list(string(), { doc: 'Narrows a pattern to these classes, such as smoke.' }),
    attribute: string({ doc: 'Test this attribute, not the state.' }),
    state: list(state(), { doc: 'The states that raise the alert.' }),
    above: number({ doc: 'Raise it above this number.' }),
    below: number({ doc: 'Raise it below this number.' }),
    when: string({
      deferred: true,
      doc: 'A template that must be true. With no other test, it alone decides, whatever the state.',
    }),
    for: duration('How long that must last, such as 10m.'),
    priority: choice(PRIORITIES, {
      doc: "high is red, medium yellow, low blue. Else Alert2's own, or high.",
    }),
    condition: choice(CONDITIONS, { doc: "The condition to show, in place of the priority's." }),
    message: messageField,
    supersedes: list(string(), { doc: 'Ids, entities or patterns that this one hides.' }),
    acknowledge: boolean({ default: true, doc: 'Offer Acknowledge.' }),
    snooze: duration('How long Snooze lasts: 15m if left out. 0 takes the button away.'),
    actions: buttonsField,
  }),
  {},
  (input) => (isDict(input) ? input : { entity: input }),
);
export type SourceConfig = Infer<typeof source>;

export const sourcesField = list(source, {
  invalid: 'refuse',
  doc: 'Entities that raise the overlay by themselves.',
});
