import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { RowWindow } from '../../../src/cards/flex-table/row-window.js';

const VIEWPORT = 600;
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

function tableWith(heights: number[]) {
  const rows = new RowWindow();
  rows.setCount(heights.length);
  const scrollTo = (top: number) => {
    let rounds = 0;
    do rows.record(heights.slice(rows.start, rows.end));
    while (rows.cover(top, VIEWPORT) && ++rounds < 10);
    expect(rounds).toBeLessThan(10);
  };
  const topOf = (index: number) => rows.before + sum(heights.slice(rows.start, index));
  scrollTo(0);
  return { rows, scrollTo, topOf };
}

describe('the window of drawn rows', () => {
  it('is all of a short table', () => {
    expect(tableWith(Array<number>(100).fill(30)).rows).toMatchObject({
      start: 0,
      end: 100,
      after: 0,
    });
  });

  it('covers the viewport with few rows after any jump, whatever their heights', () => {
    const pattern = fc.array(fc.integer({ min: 18, max: 120 }), { minLength: 1, maxLength: 30 });
    fc.assert(
      fc.property(pattern, fc.array(fc.nat(30_000), { maxLength: 5 }), (repeating, tops) => {
        const heights = Array.from({ length: 2000 }, (_, at) => repeating[at % repeating.length]!);
        const { rows, scrollTo, topOf } = tableWith(heights);
        for (const top of tops) {
          scrollTo(top);
          expect(rows.before).toBeLessThanOrEqual(top);
          expect(topOf(rows.end)).toBeGreaterThanOrEqual(top + VIEWPORT);
          expect(rows.end - rows.start).toBeLessThan(100);
          expect(rows.start % 2).toBe(0);
        }
      }),
      { seed: 6, numRuns: 40 },
    );
  });

  it('keeps rows in sight still when taller ones come in above', () => {
    const { rows, scrollTo, topOf } = tableWith(
      Array.from({ length: 2000 }, (_, at) => (at < 100 ? 20 : 60)),
    );
    scrollTo(20_000);
    const [watched, before] = [rows.start + 4, topOf(rows.start + 4)];
    scrollTo(19_600);
    expect(rows.start).toBeLessThan(watched - 4);
    expect(topOf(watched)).toBeCloseTo(before);
  });

  it('stays inside a table that shrinks', () => {
    const { rows, scrollTo } = tableWith(Array<number>(2000).fill(30));
    scrollTo(50_000);
    rows.setCount(200);
    expect([rows.end, rows.end - rows.start > 20]).toEqual([200, true]);
    rows.setCount(3);
    expect(rows).toMatchObject({ start: 0, end: 3, before: 0, after: 0 });
  });
});
