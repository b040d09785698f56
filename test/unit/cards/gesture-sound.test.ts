import { expect, it } from 'vitest';
import { soundOfTap } from '../../../src/base/gesture-sound.js';

it.each([
  ['toggle', 'off', undefined, 'toggle_on'],
  ['toggle', 'on', undefined, 'toggle_off'],
  ['more-info', 'on', undefined, 'more_info_open'],
  ['navigate', 'on', undefined, 'tap'],
  ['toggle', 'on', { card_tap: 'beep' }, 'tap'],
  ['toggle', 'on', { card_tap: 'beep', toggle_off: null }, 'toggle_off'],
])('a tap that does %s at %s, with %j, sounds as %s', (action, state, sounds, event) => {
  expect(soundOfTap({ action }, state, sounds)).toBe(event);
});
