import fc from 'fast-check';
import { expect, it } from 'vitest';
import { resolveSounds, SOUND_KEYS } from '../../../src/backend/sound-settings.js';

it('sets nothing that no scope sets', () => {
  expect(resolveSounds([{}, { sound_enabled: null, display_name: 'Hall' }])).toStrictEqual({});
});

it('lets false and 0 win, and merges tones by event', () => {
  const device = { sound_enabled: false, sound_volume: 0, sound_overrides: { card_tap: null } };
  const everyone = {
    sound_enabled: true,
    sound_ui: true,
    sound_volume: 1,
    sound_overrides: { card_tap: 'tick', red_alert: 'hum' },
  };
  expect(resolveSounds([device, {}, everyone])).toEqual({
    enabled: false,
    ui: true,
    volume: 0,
    overrides: { card_tap: null, red_alert: 'hum' },
  });
});

it('gives values of the right kind whatever was stored', () => {
  const scope = fc.dictionary(fc.constantFrom(...SOUND_KEYS), fc.jsonValue({ maxDepth: 2 }));
  fc.assert(
    fc.property(fc.array(scope, { maxLength: 3 }), (scopes) => {
      const { volume = 0, overrides = {}, ...switches } = resolveSounds(scopes);
      expect(volume).toBeTypeOf('number');
      for (const value of Object.values(switches)) expect(value).toBeTypeOf('boolean');
      for (const sound of Object.values(overrides)) expect(sound ?? '').toBeTypeOf('string');
    }),
    { seed: 1701, numRuns: 200 },
  );
});
