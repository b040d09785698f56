// Fits a view's blocks to the screen: even columns that end together, at the bottom or below it.
import { COLUMN_GAP, GAP } from '../../cards/frame/metrics.js';
import { sum } from '../../core/number.js';
import type { Dict } from '../../core/objects.js';
import type { CardConfig } from '../../hass/types.js';
import { heading, needsSmallHeading, spacer } from '../cards.js';
import { intoColumns } from './columns.js';
import { flowIntoColumns } from './flow.js';
import { STEP, linesOf, ROW_HEIGHT, rowsOf, stretch, type Line, type Panel } from './lines.js';
import type { Block, Content, Space } from './types.js';

/** A wider column makes a button look like a bar. */
const MAX_COLUMN_WIDTH = 700;
/** Below this share of the screen, larger controls cannot fill it, so extras are added. */
const SPARSE = 0.62;
const WELL_FILLED = 0.8;
const MAX_GAP_ROWS = 0.75;
const MAX_EXTRA_TILES = 16;

const widthOf = ({ width }: Space, columns: number): number =>
  (width + COLUMN_GAP) / columns - COLUMN_GAP;

const panelsOf = (blocks: Block[], width: number): Panel[] =>
  blocks
    .filter(({ tiles }) => tiles.length)
    .map(({ tiles, ...block }, index) => ({ ...block, index, lines: linesOf(tiles, width) }));

const enlarged = (block: Block): Block => ({
  ...block,
  tiles: block.tiles.map((tile) => ({ ...tile, rows: Math.min(tile.maxRows, tile.rows + 1) })),
});

function cardsOf({ tiles, rows }: Line): CardConfig[] {
  const cells = tiles.flatMap((tile) => tile.cells);
  return cells.map(({ card, large, columns = 12 / cells.length }) => ({
    ...card,
    ...(rows > 1 && large),
    grid_options: { columns, rows },
  }));
}

/** The space below each panel of a column. What the cards leave of `height` is shared out among these. */
function gapsOf(column: Panel[], height: number): number[] {
  const between = column.length - 1;
  const spare = Math.floor((height - rowsOf(column)) / STEP);
  return column.map((_, at) => {
    const share = Math.floor((spare + at) / between);
    return at < between ? Math.min(MAX_GAP_ROWS, STEP * (1 + share)) : 0;
  });
}

/** The rows that a column may fall short by: its gaps can widen, and the frame's trim takes a fifth. */
const slackOf = (column: Panel[], rows: number): number =>
  rows / 5 + (column.length - 1) * (MAX_GAP_ROWS - STEP);

/** One section for each column, so that a card added after "Take control" moves only what is below it. */
function sectionsOf(columns: Panel[][], height: number, hasOneBlock: boolean): Dict[] {
  const isSmall = columns.flat().some(needsSmallHeading);
  return columns.map((column, left) => {
    const gaps = gapsOf(column, height);
    const cards = column.flatMap((panel, at) => {
      const gap = gaps[at];
      const isPlain = hasOneBlock && panel.index === 0 && !!panel.firstLine;
      return [
        heading(isPlain ? { title: '' } : panel, left + 3 * at, isSmall),
        ...panel.lines.flatMap(cardsOf),
        ...(gap ? [spacer(gap * ROW_HEIGHT - GAP)] : []),
      ];
    });
    return { type: 'grid', cards };
  });
}

/** The columns for these blocks, and how they stand to a screen of `rows`. */
function lay(blocks: Block[], space: Space, count: number, rows: number, isOrdered = false) {
  const spread = isOrdered ? flowIntoColumns : intoColumns;
  const columns = spread(panelsOf(blocks, widthOf(space, count)), count, rows);
  const heights = columns.map(rowsOf);
  return {
    blocks,
    columns,
    fits: Math.max(...heights) <= rows,
    filled: sum(heights) / (count * rows),
  };
}
type Layout = ReturnType<typeof lay>;

/** Adds as much of each extra as fits without scrolling, until the screen is well filled. */
function withExtras(layout: Layout, content: Content, layOut: (blocks: Block[]) => Layout): Layout {
  const isFull = ({ fits, filled }: Layout): boolean => !fits || filled >= WELL_FILLED;
  for (const extra of layout.filled < (content.prefersExtras ? WELL_FILLED : SPARSE)
    ? (content.extras?.() ?? [])
    : []) {
    const { tiles } = extra;
    for (let end = Math.min(tiles.length, MAX_EXTRA_TILES); end > 0 && !isFull(layout); end--) {
      if (tiles[end]?.follows || (end === 1 && tiles.length > 1)) continue;
      const next = layOut([...layout.blocks, { ...extra, tiles: tiles.slice(0, end) }]);
      if (!next.fits) continue;
      layout = next;
      break;
    }
  }
  return layout;
}

/** The options of a sections view that shows `content` in `space`. */
export function arrange(content: Content, space: Space): Dict {
  const rows = Math.max(4, Math.floor(space.height / ROW_HEIGHT / STEP) * STEP);
  const count = space.columns;
  const layOut = (blocks: Block[]): Layout => lay(blocks, space, count, rows, content.isOrdered);

  let layout = layOut(content.blocks(false));
  if (layout.filled < WELL_FILLED) {
    const roomy = layOut(content.blocks(true));
    if (roomy.fits) layout = roomy;
  }
  // A view's own controls are enlarged before anything else is brought in.
  if (layout.filled < SPARSE / 2 && !content.prefersExtras) {
    const large = layOut(layout.blocks.map(enlarged));
    if (large.fits) layout = large;
  }
  const hasOneBlock = layout.blocks.filter(({ tiles }) => tiles.length).length === 1;
  layout = withExtras(layout, content, layOut);
  // What is still too little for all the columns gets fewer and wider ones.
  const fewest = Math.ceil(space.width / MAX_COLUMN_WIDTH);
  for (let fewer = count - 1; fewer >= fewest && layout.filled < 0.5; fewer--) {
    const next = lay(layout.blocks, space, fewer, rows, content.isOrdered);
    if (next.fits) layout = next;
  }

  const { columns } = layout;
  const height = Math.max(rows, ...columns.map(rowsOf));
  const width = widthOf(space, columns.length);
  return {
    max_columns: Math.max(1, columns.length),
    sections: sectionsOf(
      stretch(columns, height, width, (column) => slackOf(column, rows)),
      height,
      hasOneBlock,
    ),
  };
}
