import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { HOME_PLANS } from '../../../scripts/ha/home-plans.js';
import { arrange } from '../../../src/console/layout/arrange.js';
import { ROW_HEIGHT, STEP } from '../../../src/console/layout/lines.js';
import { spaceIn } from '../../../src/console/space.js';
import { add, cardsOf, expanded, homeOf } from './support.js';

const SIZES = [
  [390, 844],
  [800, 1280],
  [1024, 600],
  [1280, 800],
  [1920, 1080],
];

/** The bottom of each column in pixels, as a dense grid places the sections. */
function bottomsOf({ sections, max_columns: columns }): number[] {
  const bottoms = Array<number>(columns).fill(0);
  for (const { row_span: span } of sections)
    bottoms[bottoms.indexOf(Math.min(...bottoms))] += span * STEP * ROW_HEIGHT;
  return bottoms;
}

describe('the layout', () => {
  it.each(['flat', 'house', 'large'])(
    'leaves no hole or empty bottom quarter in the %s',
    (name) => {
      const home = homeOf(HOME_PLANS[name]);
      // The floors of the large home are all alike.
      const isWanted = ({ path }) => !/^room-a(1[2-9]|[2-9]\d|1\d\d)$/.test(path);
      add(home, 'weather.home', 'sunny', { temperature: 3, humidity: 50 });
      const short = SIZES.flatMap(([width, height]) => {
        const space = spaceIn({ width, height: height - 56 });
        return expanded(home, {}, space, isWanted).views.flatMap((view) => {
          const bottoms = bottomsOf(view);
          const gap = Math.max(space.height, ...bottoms) - Math.min(...bottoms);
          return gap > space.height / 4
            ? `${view.path} at ${width}: ${gap} of ${space.height}`
            : [];
        });
      });
      expect(short).toEqual([]);
    },
  );

  it('shows every card once, in whole lines, and says each section’s true height', () => {
    const tile = fc.record({
      rows: fc.integer({ min: 1, max: 3 }),
      extra: fc.nat(3),
      shareAt: fc.option(fc.nat(300), { nil: undefined }),
      follows: fc.boolean(),
    });
    const blocks = fc.array(fc.array(tile, { minLength: 1, maxLength: 12 }), {
      minLength: 1,
      maxLength: 9,
    });
    fc.assert(
      fc.property(blocks, fc.constantFrom(...SIZES), (written, [width, height]) => {
        let count = 0;
        const content = written.map((tiles) => ({
          title: 'Block',
          tiles: tiles.map((each) => ({
            ...each,
            maxRows: each.rows + each.extra,
            cells: [{ card: { type: 'tile', id: count++ } }],
          })),
        }));
        const view = arrange({ blocks: () => content }, spaceIn({ width, height }));
        const ids = cardsOf(view).flatMap(({ id }) => id ?? []);
        expect(ids.sort((a, b) => a - b)).toEqual([...Array(count).keys()]);
        for (const { row_span: span, cards } of view.sections) {
          const rows = cards.map(({ grid_options: grid, height: gap }) =>
            grid ? (grid.rows * grid.columns) / 12 : gap ? (gap + 6) / ROW_HEIGHT : 0.5,
          );
          expect(rows.reduce((a, b) => a + b)).toBeCloseTo(span * STEP);
        }
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});
