import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { HOME_PLANS } from '../../../scripts/ha/home-plans.js';
import { arrange } from '../../../src/console/layout/arrange.js';
import { ROW_HEIGHT } from '../../../src/console/layout/lines.js';
import { spaceIn } from '../../../src/console/space.js';
import { add, cardsOf, expanded, homeOf } from './support.js';

const SIZES = [
  [390, 844],
  [800, 1280],
  [1024, 600],
  [1280, 800],
  [1920, 1080],
];

const rowsOf = ({ grid_options: grid, height: gap }): number =>
  grid ? (grid.rows * grid.columns) / 12 : gap ? (gap + 6) / ROW_HEIGHT : 0.5;

/** The bottom of each column in pixels. */
const bottomsOf = ({ sections }): number[] =>
  sections.map(({ cards }) => cards.reduce((sum, card) => sum + rowsOf(card), 0) * ROW_HEIGHT);

const headingsOf = (view): string[] =>
  cardsOf(view).flatMap(({ template, label }) => (/heading/.test(template) ? label : []));

const tile = (id: string) => ({
  rows: 1,
  maxRows: 2,
  shareAt: 0,
  cells: [{ card: { type: 'tile', id } }],
});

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

  it('shows every card once, in one section for each column', () => {
    const anyTile = fc.record({
      rows: fc.integer({ min: 1, max: 3 }),
      extra: fc.nat(3),
      shareAt: fc.option(fc.nat(300), { nil: undefined }),
      follows: fc.boolean(),
    });
    const blocks = fc.array(fc.array(anyTile, { minLength: 1, maxLength: 12 }), {
      minLength: 1,
      maxLength: 9,
    });
    fc.assert(
      fc.property(
        blocks,
        fc.constantFrom(...SIZES),
        fc.boolean(),
        (written, [width, height], isOrdered) => {
          let count = 0;
          const content = written.map((tiles) => ({
            title: 'Block',
            tiles: tiles.map((each) => ({
              ...each,
              maxRows: each.rows + each.extra,
              cells: [{ card: { type: 'tile', id: count++ } }],
            })),
          }));
          const view = arrange({ blocks: () => content, isOrdered }, spaceIn({ width, height }));
          const ids = cardsOf(view).flatMap(({ id }) => id ?? []);
          expect(ids.sort((a, b) => a - b)).toEqual([...Array(count).keys()]);
          expect(view.sections).toHaveLength(view.max_columns);
          if (isOrdered) expect(cardsOf(view).flatMap(({ id }) => id ?? [])).toEqual(ids);
        },
      ),
      { seed: 1, numRuns: 100 },
    );
  });

  it.each(SIZES)('reads from the chosen room down to "Other" at %i by %i', (width, height) => {
    const home = homeOf(HOME_PLANS.house);
    add(home, 'lock.shed', 'locked');
    const space = spaceIn({ width, height });
    const [view] = expanded(
      home,
      { order: { areas: ['a0'] } },
      space,
      ({ path }) => path === 'security',
    ).views;
    const headings = headingsOf(view).filter((each) => !['Rooms', 'Status'].includes(each));
    expect([headings[0], headings.at(-1)]).toEqual([home.areas.a0.name, 'Other']);
  });

  it.each(SIZES)('lays out rooms that are alike in the same way at %i by %i', (width, height) => {
    const blocks = [...Array(12).keys()].map((at) => ({
      title: `Room ${at}`,
      tiles: [tile('a'), tile('b')],
    }));
    const view = arrange({ blocks: () => blocks, isOrdered: true }, spaceIn({ width, height }));
    const sizes = cardsOf(view).flatMap(({ id, grid_options: grid }) =>
      id ? JSON.stringify(grid) : [],
    );
    expect(new Set(sizes).size).toBe(1);
  });

  it('names a view’s only block once', () => {
    const tiles = [...Array(60).keys()].map((at) => tile(`t${at}`));
    const view = arrange(
      { blocks: () => [{ title: 'Media', tiles }] },
      spaceIn({ width: 1280, height: 744 }),
    );
    expect(headingsOf(view)).toEqual(['Media', '', '']);
  });
});
