import { describe, expect, it } from 'vitest';
import { bandsOf } from '../../../src/cards/elbow/geometry.js';
import { moveBy } from '../../../src/cards/select-menu/arrow-keys.js';

describe('an elbow', () => {
  it('has the classic proportions by default, and reads the theme helpers', () => {
    expect(bandsOf({}, () => 0)).toMatchObject([{ width: 90, height: 20, outer: 45, inner: 22.5 }]);
    const segment = { bar_width: 'theme', bar_height: 'theme' };
    expect(bandsOf({ segment }, (way) => (way === 'vertical' ? 40 : NaN))).toMatchObject([
      { width: 40, height: 20 },
    ]);
  });

  it('keeps its two segments concentric, within the size of one', () => {
    const [first, second] = bandsOf(
      { style: 'segmented', segment: { bar_width: 124, bar_height: 44 } },
      () => 0,
    );
    expect([first.width, second.width, second.x + second.width, second.y + second.height]).toEqual([
      90, 30, 124, 44,
    ]);
    expect([second.x + second.outer, second.y + second.outer]).toEqual([
      first.width + first.inner,
      first.height + first.inner,
    ]);
  });
});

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
