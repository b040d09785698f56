import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { atBreakpoint, isShown, type Surroundings } from '../../../src/cards/layout/breakpoints.js';
import { cellStyle, gridStyle } from '../../../src/cards/layout/declarations.js';
import type { LayoutOptions, Placement } from '../../../src/cards/shared/layout-options.js';
import { parseWidthQuery } from '../../../src/cards/shared/width-query.js';

const around = (width: number, media: string[] = [], hasSidebar = false): Surroundings => ({
  width: () => width,
  matchesMedia: (query) => media.includes(query),
  hasSidebar: () => hasSidebar,
});

describe('width conditions', () => {
  it.each([
    ['(max-width: 600px)', [0, 600], [600.5]],
    ['(MIN-WIDTH:600)', [600, 900], [599]],
    ['(min-width: 400px) and (max-width: 800px)', [400, 800], [399, 801]],
    ['(width < 400px), (width > 800px)', [399, 801], [400, 800]],
    ['(width <= 400px) or (900px <= width)', [400, 900], [401, 899]],
    ['(400px <= width < 800.5px)', [400, 800], [399, 800.5]],
  ])('%s', (query, met, unmet) => {
    expect([...met, ...unmet].filter((width) => parseWidthQuery(query)?.(width))).toEqual(met);
  });

  it.each([
    '',
    '(width)',
    'max-width: 600px',
    '(max-width: 40em)',
    '(min-height: 1px)',
    '(width < 1px) and',
  ])('refuses "%s"', (query) => expect(parseWidthQuery(query)).toBeUndefined());

  it('reads both ways of writing a range alike', () => {
    fc.assert(
      fc.property(fc.nat(50), fc.nat(50), fc.nat(50), (low, high, width) => {
        const expected = low <= width && width <= high;
        expect(parseWidthQuery(`(min-width: ${low}px) and (max-width: ${high}px)`)?.(width)).toBe(
          expected,
        );
        expect(parseWidthQuery(`(${high}px >= width >= ${low}px)`)?.(width)).toBe(expected);
      }),
      { seed: 6 },
    );
  });
});

describe('breakpoints', () => {
  const layout = {
    margin: 20,
    max_cols: 4,
    mediaquery: { phone: { margin: 0, max_cols: 1 }, tablet: { max_cols: 2, rtl: true } },
    containerquery: { '(max-width: 300px)': { margin: 2 } },
  };

  it('applies only the first media query that matches', () => {
    const options = atBreakpoint<LayoutOptions>(layout, around(500, ['tablet', 'phone']));
    expect([options.margin, options.max_cols, options.rtl]).toEqual([0, 1, undefined]);
  });

  it('lays the container query over the media query', () => {
    expect(atBreakpoint<LayoutOptions>(layout, around(300, ['phone']))).toMatchObject({
      margin: 2,
      max_cols: 1,
    });
  });

  it('never measures a layout that has no container query', () => {
    const unmeasurable = { ...around(0), width: () => expect.unreachable() };
    expect(atBreakpoint<LayoutOptions>({ margin: 1 }, unmeasurable)).toEqual({ margin: 1 });
  });

  it("puts an override's shorthand after the longhand that it replaces", () => {
    const written = {
      'grid-area': 'a',
      'grid-row': '2',
      mediaquery: { phone: { 'grid-area': 'b' } },
    };
    expect(cellStyle(atBreakpoint<Placement>(written, around(0, ['phone'])))).toEqual([
      ['grid-row', '2'],
      ['grid-area', 'b'],
    ]);
  });
});

it.each<[Placement['show'], boolean]>([
  [undefined, true],
  ['always', true],
  ['never', false],
  [false, false],
  [{ mediaquery: 'phone' }, true],
  [{ mediaquery: 'tablet' }, false],
  [{ sidebar: 'shown' }, true],
  [{ sidebar: 'hidden' }, false],
  [{ mediaquery: 'phone', containerquery: '(min-width: 501px)' }, false],
])('show: %j is %s on a 500 px phone with a sidebar', (show, expected) => {
  expect(isShown({ show }, around(500, ['phone'], true))).toBe(expected);
});

it('writes numbers as pixels, drops a closing semicolon and passes on only grid properties', () => {
  const written = {
    margin: '0 !important;',
    padding: 0,
    height: 300,
    gap: 6,
    rtl: true,
    constructor: 'x',
  };
  expect(Object.fromEntries(gridStyle(written))).toEqual({
    margin: '0',
    padding: '0px',
    height: '300px',
    'overflow-y': 'auto',
    '--lcards-card-margin': 'var(--masonry-view-card-margin, 4px 4px 8px)',
    gap: '6px',
  });
});
