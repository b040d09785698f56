import { boolean, number, object, refine, string, type Field } from '../../config/schema.js';
import { isDict, mapValues } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { SOUND_EVENTS, type SoundEvent } from './events.js';

/** A tone's name or a file's address. `null` is silence. */
export type SoundChoices = { [E in SoundEvent]?: string | null };
export type CardSounds = SoundChoices & { enabled?: boolean; volume?: number };

const GESTURES = /^(tap|hold|double_tap|hover)$/;

/** `tap` is short for `card_tap`. */
export const fullEventName = (name: string): string => name.replace(GESTURES, 'card_$1');

const soundField = (doc?: string): Field<string | null> & { present?: false } =>
  refine(string(), { nullable: true, accepts: () => t('validation.accepts.sound'), doc });

const sounds = object({
  enabled: boolean({ doc: 'Play or mute this card, whatever the sound helper says.' }),
  volume: number({ min: 0, max: 1, doc: 'From 0 to 1.' }),
  // Pages and dialogs belong to no card, so only the screen's settings choose their sounds.
  ...mapValues(SOUND_EVENTS, (category) =>
    category === 'ui' ? refine(soundField(), { hasEffectAt: () => false }) : soundField(),
  ),
  ...mapValues({ tap: 0, hold: 0, double_tap: 0, hover: 0 }, () =>
    refine(soundField(), { hidden: true }),
  ),
}) as Field<CardSounds>;

export const soundsField = refine(
  sounds,
  {
    accepts: () => t('validation.accepts.sounds'),
    invalid: 'fall-back',
    doc: 'true for the built-in tones, false for silence, or a tone or file for each event.',
  },
  (input) =>
    isDict(input)
      ? Object.fromEntries(Object.entries(input).map(([key, sound]) => [fullEventName(key), sound]))
      : { enabled: input },
);
