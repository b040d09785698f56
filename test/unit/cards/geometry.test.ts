import { expect, it } from 'vitest';
import { moveBy } from '../../../src/cards/select-menu/arrow-keys.js';

it.each([
  ['ArrowRight', 0, 1],
  ['ArrowRight', 1, 2],
  ['ArrowDown', 0, 2],
  ['ArrowUp', 4, 2],
  ['ArrowLeft', 0, 4],
  ['End', 0, 4],
  ['a', 0, undefined],
])('%s moves from option %i to %s in two columns', (key, from, to) => {
  const places = [0, 1, 2, 3, 4].map((at) => ({ x: (at % 2) * 100, y: (at >> 1) * 60 }));
  expect(moveBy(key, from, places)).toBe(to);
});
