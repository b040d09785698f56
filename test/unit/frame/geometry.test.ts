import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findHoles, type Box } from '../../../src/cards/frame/holes.js';
import { columnLimit, COLUMN_GAP, GAP, metricsFor } from '../../../src/cards/frame/metrics.js';

describe('the size of the frame', () => {
  it.each([
    [390, 788, 'compact', 1, 1],
    [844, 334, 'compact', 1, 2],
    [800, 1224, 'tall', 1, 2],
    [768, 544, 'low', 1, 2],
    [1280, 744, 'wide', 1, 3],
    [1920, 1080, 'wide', 1.375, 3],
    [3840, 2160, 'wide', 2.875, 3],
  ])('at %i × %i is %s, at scale %d with %i columns', (width, height, form, scale, columns) => {
    const metrics = metricsFor({ width, height });
    expect(metrics).toMatchObject({ form, scale });
    expect(columnLimit(metrics.contentWidth, undefined)).toBe(columns);
  });

  it('takes a chosen scale, but not one that would leave a phone no room', () => {
    expect(metricsFor({ width: 1920, height: 1080 }, 1).scale).toBe(1);
    expect(metricsFor({ width: 400, height: 800 }, 3).scale).toBe(1.25);
  });

  it('has no more columns than the view allows', () => {
    expect(columnLimit(2000, undefined)).toBe(4);
    expect(columnLimit(2000, 6)).toBe(6);
    expect(columnLimit(100, 'many')).toBe(1);
  });
});

describe('holes', () => {
  const WIDTH = 300;
  const box = (column: number, top: number, height: number): Box => ({
    left: column * (WIDTH + COLUMN_GAP),
    top,
    width: WIDTH,
    height,
  });
  const pageWidth = (columns: number): number => columns * (WIDTH + COLUMN_GAP) - COLUMN_GAP;
  const meet = (a: Box, b: Box): boolean =>
    a.left < b.left + b.width &&
    b.left < a.left + a.width &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height;

  it('level the columns of a short view, and join under them', () => {
    expect(findHoles([box(0, 6, 200), box(1, 6, 100)], 2, 620, 600)).toEqual([
      box(1, 112, 94),
      { left: 0, top: 212, width: 620, height: 388 },
    ]);
  });

  it('fill a view with no sections', () => {
    expect(findHoles([], 1, 300, 600)).toEqual([box(0, GAP, 594)]);
  });

  it('cover no section and no other hole, make nothing scroll, and leave no room empty', () => {
    const heights = fc.array(fc.integer({ min: 20, max: 500 }), { minLength: 1, maxLength: 4 });
    const page = fc.array(heights, { minLength: 1, maxLength: 4 });
    const property = fc.property(page, fc.integer({ min: 200, max: 1500 }), (columns, height) => {
      const boxes = columns.flatMap((column, at) => {
        let top = GAP;
        return column.map((each) => box(at, (top += each + GAP) - each - GAP, each));
      });
      const holes = findHoles(boxes, columns.length, pageWidth(columns.length), height);
      const floor = Math.max(height, ...boxes.map((each) => each.top + each.height));
      const all = [...boxes, ...holes];
      for (const hole of holes) {
        expect(all.filter((other) => meet(hole, other))).toEqual([hole]);
        expect(hole.top + hole.height).toBeLessThanOrEqual(floor);
      }
      columns.forEach((_, at) => {
        for (let top = 0; top + 45 <= floor; top += 15)
          expect(all.some((each) => meet(each, box(at, top, 45)))).toBe(true);
      });
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
