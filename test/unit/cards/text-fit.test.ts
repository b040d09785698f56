import fc from 'fast-check';
import { expect, it } from 'vitest';
import { planFit, SMALLEST_SIZE } from '../../../src/cards/shared/text-fit/plan.js';

const planFor = (width: number) =>
  planFit({
    texts: [{ fontSize: 16, lineHeight: 20, width, room: 80, share: 1 }],
    heightRatio: 1,
    slack: 20,
    iconWidth: 35,
  });

it.each([
  [80, 16, 0, false],
  [90, 13, 0, false],
  [130, 11, 1, false],
  [160, 12, 1, true],
  [400, SMALLEST_SIZE, 1, true],
])('gives words of %i px the size %d', (width, fontSize, squeeze, hidesIcon) => {
  expect(planFor(width)).toEqual({ sizes: [{ fontSize, lineHeight: 20 }], squeeze, hidesIcon });
});

it('never enlarges, and leaves a text too wide only at its smallest and without the icon', () => {
  const between = (min: number, max: number) => fc.integer({ min, max });
  const text = fc.record({
    fontSize: between(6, 80),
    lineHeight: between(6, 100),
    width: between(1, 600),
    room: between(0, 300),
    share: fc.constantFrom(1, 1 / 2, 1 / 3),
  });
  const box = fc.record({
    texts: fc.array(text, { minLength: 1, maxLength: 4 }),
    heightRatio: fc.constantFrom(1, 0.8, 0.3),
    slack: between(0, 50),
    iconWidth: between(1, 60),
  });
  fc.assert(
    fc.property(box, (measured) => {
      const { sizes, squeeze, hidesIcon } = planFit(measured);
      const freed = measured.slack * squeeze + (hidesIcon ? measured.iconWidth : 0);
      measured.texts.forEach(({ fontSize, width, room, share }, at) => {
        const size = sizes[at]!.fontSize;
        const floor = Math.min(fontSize, SMALLEST_SIZE);
        expect(size).toBeLessThanOrEqual(fontSize);
        expect(size).toBeGreaterThanOrEqual(floor);
        if ((width * size) / fontSize > room + freed * share + 0.05)
          expect([size, squeeze * measured.slack, hidesIcon]).toEqual([
            floor,
            measured.slack,
            true,
          ]);
      });
    }),
    { seed: 47, numRuns: 500 },
  );
});
