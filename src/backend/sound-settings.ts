import { isDict, type Dict } from '../core/objects.js';
import { soundSettings, type SoundSettings } from '../effects/sounds/index.js';
import { companionRecords } from './integration.js';
import { localSettingsVersion, SCOPES, settingsOf } from './scoped-settings.js';

export const SOUND_SWITCHES = ['enabled', 'alerts', 'cards', 'ui'] as const;

/** The scoped settings that say how a screen sounds. */
export const SOUND_KEYS = [...SOUND_SWITCHES, 'volume', 'overrides'].map((name) => `sound_${name}`);

/** Lays scopes over each other, the first on top. A value of the wrong kind counts as not set. */
export function resolveSounds(scopes: Dict[]): SoundSettings {
  const sounds: SoundSettings = {};
  for (const settings of [...scopes].reverse()) {
    for (const name of SOUND_SWITCHES) {
      const value = settings[`sound_${name}`];
      if (typeof value === 'boolean') sounds[name] = value;
    }
    const { sound_volume: volume, sound_overrides: overrides } = settings;
    if (typeof volume === 'number') sounds.volume = volume;
    if (isDict(overrides)) {
      const choices = Object.entries(overrides).filter(
        ([, sound]) => sound === null || typeof sound === 'string',
      );
      sounds.overrides = { ...sounds.overrides, ...Object.fromEntries(choices) };
    }
  }
  return sounds;
}

export function followSoundSettings(): void {
  const apply = (): void => soundSettings.set(resolveSounds(SCOPES.map(settingsOf)));
  companionRecords.subscribe(apply);
  localSettingsVersion.subscribe(apply);
  apply();
}
