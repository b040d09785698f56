import { clamp } from '../../core/objects.js';
import { Signal } from '../../core/signal.js';
import type { HassEntities } from '../../hass/types.js';
import { DEFAULT_TONES, SOUND_EVENTS, type SoundCategory, type SoundEvent } from './events.js';
import type { CardSounds, SoundChoices } from './fields.js';

export type SoundSettings = { [C in SoundCategory]?: boolean } & {
  enabled?: boolean;
  volume?: number;
  overrides?: SoundChoices;
};

/** This screen's own settings. Each key that is set wins over its `lcards_sound_*` helper. */
export const soundSettings = new Signal<SoundSettings>({});

const DEFAULT_VOLUME = 0.5;

export function volumeOf(states: HassEntities, card?: CardSounds): number {
  const helper = parseFloat(states['input_number.lcards_sound_volume']?.state ?? '');
  const volume = card?.volume ?? soundSettings.value.volume ?? helper;
  return Number.isFinite(volume) ? clamp(volume, 0, 1) : DEFAULT_VOLUME;
}

/** The tone or file to play for an event, if sound is asked for. */
export function chooseSound(
  event: SoundEvent,
  states: HassEntities,
  card?: CardSounds,
): string | undefined {
  const settings = soundSettings.value;
  const category = SOUND_EVENTS[event];
  const helper = (name: string): boolean | undefined => {
    const state = states[`input_boolean.lcards_sound_${name}`]?.state;
    return state === 'on' || (state === 'off' ? false : undefined);
  };
  if (settings.enabled === false || settings[category] === false) return undefined;
  const isMuted =
    !(settings[category] ?? helper(category) ?? true) ||
    states['input_select.lcards_sound_scheme']?.state === 'none';
  const isOn = (settings.enabled ?? helper('enabled') ?? !!card?.[event]) && !isMuted;
  if (!(card?.enabled ?? isOn)) return undefined;
  const sound = [card, settings.overrides, DEFAULT_TONES]
    .map((choices) => choices?.[event])
    .find((choice) => choice !== undefined);
  return sound && !/^(none|false|off)$/.test(sound) ? sound : undefined;
}
