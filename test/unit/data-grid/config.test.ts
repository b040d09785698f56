import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { prepareConfig } from '../../../src/base/prepare.js';
import { dataGridDefinition } from '../../../src/cards/data-grid/definition.js';
import { countTracks, decorationSize, fitFigures } from '../../../src/cards/data-grid/tracks.js';
import { randomFigure } from '../../../src/cards/shared/cascade/figures.js';
import { rowTiming } from '../../../src/cards/shared/cascade/timing.js';
import { unknownKeys } from '../../../src/config/validate.js';

const prepare = (config: object) => prepareConfig(dataGridDefinition, config).config;
const SEEDED = { seed: 19, numRuns: 100 };

describe('older spellings', () => {
  it('become those of today, with no key left over', () => {
    const config = prepare({
      data_mode: 'template',
      font_size: 10,
      align: 'left',
      grid_columns: 'full',
      style: { cell: { font_size: 12, letter_spacing: 1 }, header_row: { color: 'red' } },
      animation: {
        type: 'cascade',
        pattern: 'fast',
        highlight_changes: true,
        change_preset: 'glow',
        max_highlight_cells: 3,
      },
    });
    expect(config).toEqual({
      data_mode: 'data',
      grid_options: { columns: 'full' },
      style: { font_size: 12, letter_spacing: 1, align: 'left' },
      header_row: true,
      header_style: { color: 'red' },
      cascade: { pattern: 'fast' },
      highlight_changes: { preset: 'glow', max_cells: 3 },
    });
    expect(unknownKeys(dataGridDefinition.schema, config)).toEqual([]);
  });

  it("gather a cascade's settings under its params", () => {
    const timing = [{ duration: 900 }];
    const item = { preset: 'cascade-color', pattern: 'custom' };
    expect(prepare({ animations: [item], animation: { type: 'cascade', timing } })).toEqual({
      animations: [{ preset: 'cascade-color', params: { pattern: 'custom', timing } }],
    });
  });
});

describe('the size of a grid', () => {
  it.each([
    ['150px 1fr 80px', 3],
    ['repeat(16, 1fr)', 16],
    ['[a b] 1fr repeat(2, minmax(0, 1fr) 2em) [end]', 5],
    ['repeat(auto-fill, 40px)', undefined],
    ['', undefined],
  ])('counts the tracks of "%s"', (list, count) => expect(countTracks(list)).toBe(count));

  it('counts any mix of tracks and repeats', () => {
    const counts = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
    const property = fc.property(counts, (all) => {
      const list = all.map((n) => (n === 1 ? 'minmax(0, 1fr)' : `repeat(${n}, 1fr)`)).join(' ');
      expect(countTracks(list)).toBe(all.reduce((sum, n) => sum + n));
    });
    fc.assert(property, SEEDED);
  });

  it('is 12 by 8 unless given', () => expect(decorationSize()).toEqual({ rows: 8, columns: 12 }));

  it('keeps figures legible and inside the card', () => {
    const property = fc.property(
      fc.integer({ min: 60, max: 2000 }),
      fc.integer({ min: 1, max: 50 }),
      (width, wanted) => {
        const { columns, largestFont } = fitFigures({ width, gap: 8, inset: 8 }, wanted);
        expect(largestFont).toBeGreaterThanOrEqual(12);
        expect(columns).toBeLessThanOrEqual(wanted);
        expect(columns * (largestFont * 2.2 + 16) - 8).toBeLessThanOrEqual(width + 0.001);
      },
    );
    fc.assert(property, SEEDED);
  });

  it('is refused beyond the limits, or as a template', () => {
    const rows = (count: number, width: number) =>
      Array(count).fill(Array(width).fill('x')) as unknown;
    expect(() => prepare({ rows: rows(200, 10) })).not.toThrow();
    for (const tooLarge of [rows(201, 1), rows(1, 51), rows(100, 21)])
      expect(() => prepare({ rows: tooLarge })).toThrow(/limits are 200 rows, 50 columns/);
    expect(() => prepare({ rows: '{{ [] }}' })).toThrow(/rows as a list/);
  });
});

describe('the cascade', () => {
  it.each([
    [{}, 10, 4000, 300],
    [{ pattern: 'niagara', speed_multiplier: 2 }, 7, 1000, 800],
    [{ pattern: 'fast' }, 7, 1000, 350],
    [{ pattern: 'custom', timing: [{}, { duration: 900, delay: 0.5 }] }, 3, 900, 500],
    [{ pattern: 'custom' }, 3, 3000, 0],
    [{ duration: 5000, speed_multiplier: 2 }, 0, 5000, 100],
    [{ duration: 10 }, 0, 668, 100],
    [{ stagger_from: 'last', stagger_delay: 50 }, 0, 3000, 550],
  ])('times %j in row %i', (options, row, duration, delay) => {
    expect(rowTiming(options as never, row, 12)).toEqual({ duration, delay });
  });

  it.each([
    ['digit', /^\d{4}$/],
    ['float', /^\d\d?\.\d\d$/],
    ['alpha', /^[A-Z]{2}$/],
    ['hex', /^[\dA-F]{4}$/],
  ] as const)('makes %s figures', (format, pattern) => {
    for (let at = 0; at < 100; at++) expect(randomFigure(format)).toMatch(pattern);
  });
});
