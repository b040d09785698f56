import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  columnCount,
  columnWidths,
  placeInColumns,
  type ColumnItem,
} from '../../../src/cards/layout/columns.js';
import type { LayoutOptions } from '../../../src/cards/shared/layout-options.js';

type Kind = Parameters<typeof placeInColumns>[0];
const BREAK = { isBreak: true, size: 0 };

/** Cards are lettered in order and breaks left out: `ac|b` has a and c in the first column. */
function place(
  kind: Kind,
  items: ColumnItem[],
  count: number,
  options: LayoutOptions = {},
): string {
  let letter = 97;
  const named = items.map((item) => ({
    ...item,
    name: item.isBreak ? '' : String.fromCharCode(letter++),
  }));
  return placeInColumns(kind, named, count, options)
    .map((column) => column.map((item) => item.name).join(''))
    .join('|');
}
const sized = (...sizes: number[]): ColumnItem[] => sizes.map((size) => ({ size }));

describe('column count', () => {
  it.each<[LayoutOptions, number, boolean, number]>([
    [{}, 899.9, false, 2],
    [{}, 900, false, 3],
    [{}, 3000, false, 4],
    [{}, 3000, true, 3],
    [{ max_cols: 10 }, 3000, true, 10],
    [{ width: 100, max_cols: 10 }, 450, false, 4],
    [{ width: 0, max_cols: 0 }, 1000, false, 3],
    [{ max_cols: 0.5 }, 1000, false, 1],
    [{}, 0, false, 1],
  ])('%j in %d px, sidebar %s: %d', (options, room, sidebar, count) => {
    expect(columnCount(options, room, sidebar)).toBe(count);
  });

  it('derives the greatest width from a given width only', () => {
    expect(columnWidths({})).toEqual({ min: 300, max: 500 });
    expect(columnWidths({ width: 301 })).toEqual({ min: 301, max: 452 });
    expect(columnWidths({ width: 200, max_width: 210 })).toEqual({ min: 200, max: 210 });
  });
});

describe('masonry', () => {
  it('fills a column to min_height, then takes the shortest', () => {
    expect(place('masonry', sized(2, 2, 2, 7, 5, 1, 1), 3)).toBe('abcg|d|ef');
    expect(place('masonry', sized(2, 2, 2), 3, { min_height: 1 })).toBe('a|b|c');
  });

  it('pays no heed to breaks or columns', () => {
    expect(place('masonry', [{ size: 1 }, BREAK, { size: 1, column: 2 }], 3)).toBe('ab');
  });
});

describe('horizontal', () => {
  it('goes round the columns, and starts again after a break', () => {
    expect(place('horizontal', [{}, {}, {}, {}], 3)).toBe('ad|b|c');
    expect(place('horizontal', [{}, {}, BREAK, {}, {}], 3)).toBe('ac|bd');
  });

  it('goes on from a named column, which wraps round', () => {
    expect(place('horizontal', [{}, { column: 3 }, {}, { column: 5 }], 3)).toBe('ac|d|b');
  });

  it('gives the place of an absent card to the next', () => {
    expect(place('horizontal', [{}, { isAbsent: true }, {}, {}], 2)).toBe('ad|c');
  });
});

describe('vertical', () => {
  it('stays in a column until a break or a named column', () => {
    expect(place('vertical', [{}, {}, BREAK, {}, { column: 1 }, {}], 3)).toBe('abde|c');
    expect(place('vertical', [{}, BREAK, {}, BREAK, {}], 2)).toBe('ac|b');
  });

  it('drops a skipped column, but keeps one between two breaks', () => {
    expect(place('vertical', [{}, { column: 3 }], 3)).toBe('a|b');
    expect(place('vertical', [{}, BREAK, BREAK, {}], 3)).toBe('a||b');
  });

  it('keeps cards in their column when the one that names it is absent', () => {
    expect(place('vertical', [{}, { column: 2, isAbsent: true }, {}], 2)).toBe('a|c');
  });
});

it('places every present card once, in order, and rtl only mirrors', () => {
  const item = fc.record(
    {
      column: fc.double({ min: 0, max: 9, noNaN: true }),
      size: fc.nat(9),
      isBreak: fc.boolean(),
      isAbsent: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  const kinds = fc.constantFrom<Kind>('masonry', 'horizontal', 'vertical');
  fc.assert(
    fc.property(kinds, fc.array(item), fc.integer({ min: 1, max: 6 }), (kind, plain, count) => {
      const items = plain.map((each, at) => ({ ...each, at }));
      const columns = placeInColumns(kind, items, count, {});
      const byPosition = (a: { at: number }, b: { at: number }): number => a.at - b.at;
      const cards = columns.flat().filter((each) => !each.isBreak);
      expect(cards.sort(byPosition)).toEqual(items.filter((x) => !x.isBreak && !x.isAbsent));
      expect(columns.length).toBeLessThanOrEqual(count);
      for (const column of columns) expect(column).toEqual([...column].sort(byPosition));
      expect(placeInColumns(kind, items, count, { rtl: true })).toEqual(columns.reverse());
    }),
    { seed: 6, numRuns: 200 },
  );
});
