import { own } from '../../core/objects.js';
import { latestHass } from '../../hass/latest.js';
import { DEFAULT_TONES, type SoundEvent } from './events.js';
import { fullEventName, type CardSounds } from './fields.js';
import { play, unlockAtNextTap } from './player.js';
import { chooseSound, volumeOf } from './settings.js';
import type { HassEntities } from '../../hass/types.js';

export { SOUND_EVENTS, type SoundEvent } from './events.js';
export { soundsField, type CardSounds } from './fields.js';
export { soundSettings, type SoundSettings } from './settings.js';
export { TONE_NAMES } from './tones.js';

export type CardSoundEvent = SoundEvent | 'tap' | 'hold' | 'double_tap' | 'hover';

/** One tap can run an action, change the page and open a dialog. It gets one sound. */
const ECHO_MS = 150;
let lastPlayedAt = -Infinity;

const states = (): HassEntities => latestHass.value?.states ?? {};

/** Plays an event's sound, if the card or the screen's settings ask for it. */
export function playCardSound(sounds: CardSounds | undefined, name: CardSoundEvent): void {
  const event = fullEventName(name) as SoundEvent;
  const sound = chooseSound(event, states(), sounds);
  if (!sound) return;
  lastPlayedAt = performance.now();
  play(sound, volumeOf(states(), sounds), DEFAULT_TONES[event]);
}

/** For what happens in HA's own interface, often as the result of a tap that has just sounded. */
export function playEcho(event: CardSoundEvent): void {
  if (performance.now() - lastPlayedAt > ECHO_MS) playCardSound(undefined, event);
}

/** Gets the browser ready to sound an alert that nobody has tapped for. */
export function prepareAlertSound(sounds?: CardSounds): void {
  if (sounds?.enabled ?? (sounds || chooseSound('red_alert', states()))) unlockAtNextTap();
}

/** Plays an event, a tone or a file, whatever the settings say. */
export function previewSound(name: string, volume = volumeOf(states())): void {
  const sound = own<string | null>(DEFAULT_TONES, name);
  if (sound !== null) play(sound ?? name, volume);
}
