import { afterEach, expect, it } from 'vitest';
import { validate } from '../../../src/config/validate.js';
import { soundsField } from '../../../src/effects/sounds/fields.js';
import { chooseSound, soundSettings, volumeOf } from '../../../src/effects/sounds/settings.js';
import { entity, statesOf } from './support.js';

const helpers = (values: Record<string, string>) =>
  statesOf(
    Object.entries(values).map(([name, state]) =>
      entity(`input_boolean.lcards_sound_${name}`, state),
    ),
  );

afterEach(() => soundSettings.set({}));

it.each([
  [undefined, {}, {}, undefined],
  [true, {}, {}, 'beep'],
  [{ tap: 'tick' }, {}, {}, 'tick'],
  [{ hold: 'tick' }, {}, {}, undefined],
  [undefined, { enabled: 'on' }, {}, 'beep'],
  [undefined, { enabled: 'on', cards: 'off' }, {}, undefined],
  [false, { enabled: 'on' }, {}, undefined],
  [{ card_tap: null }, { enabled: 'on' }, {}, undefined],
  [{ card_tap: 'none' }, { enabled: 'on' }, {}, undefined],
  [{ tap: 'tick' }, { enabled: 'off' }, {}, undefined],
  [true, { enabled: 'off' }, {}, 'beep'],
  [true, { enabled: 'on' }, { enabled: false }, undefined],
  [
    undefined,
    { enabled: 'off' },
    { enabled: true, overrides: { card_tap: '/local/a.mp3' } },
    '/local/a.mp3',
  ],
])(
  'a tap with sounds %j, helpers %j and settings %j plays %s',
  (written, states, settings, sound) => {
    soundSettings.set(settings);
    const card = written === undefined ? undefined : validate(soundsField, written);
    expect(chooseSound('card_tap', helpers(states), card)).toBe(sound);
  },
);

it('takes the volume from the card, the screen, the helper, in that order', () => {
  const states = statesOf([entity('input_number.lcards_sound_volume', '0.2')]);
  expect([volumeOf({}), volumeOf(states)]).toEqual([0.5, 0.2]);
  soundSettings.set({ volume: 0 });
  expect([volumeOf(states), volumeOf(states, { volume: 0.9 })]).toEqual([0, 0.9]);
});
