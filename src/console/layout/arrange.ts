// Fits a view's blocks to the screen: even columns that end together, at the bottom or below it.
import { COLUMN_GAP } from '../../cards/frame/metrics.js';
import type { Dict } from '../../core/objects.js';
import type { CardConfig } from '../../hass/types.js';
import { heading } from '../cards.js';
import { intoColumns } from './columns.js';
import {
  HEADING_ROWS,
  linesOf,
  ROW_HEIGHT,
  rowsOf,
  stretch,
  sum,
  type Line,
  type Panel,
} from './lines.js';
import type { Block, Content, Space } from './types.js';

/** A wider column makes a button look like a bar. */
const MAX_COLUMN_WIDTH = 640;
/** Extras are added while less than this share of the screen is filled. */
const WELL_FILLED = 0.8;
const MAX_EXTRA_TILES = 16;

const widthOf = ({ width }: Space, columns: number): number =>
  (width + COLUMN_GAP) / columns - COLUMN_GAP;

const panelsOf = (blocks: Block[], width: number): Panel[] =>
  blocks
    .filter(({ tiles }) => tiles.length)
    .map(({ tiles, ...block }, index) => ({ ...block, index, lines: linesOf(tiles, width) }));

function cardsOf({ tiles, rows }: Line): CardConfig[] {
  const cells = tiles.flatMap((tile) => tile.cells);
  return cells.map(({ card, large, columns = 12 / cells.length }) => ({
    ...card,
    ...(rows > 1 && large),
    grid_options: { columns, rows },
  }));
}

/** Listed from the top, and from the left, which is the order in which HA's dense grid places them. */
function sectionsOf(columns: Panel[][]): Dict[] {
  const placed = columns.flatMap((column, left) =>
    column.map((panel, at) => ({ panel, top: rowsOf(column.slice(0, at)), left, at })),
  );
  return placed
    .sort((a, b) => a.top - b.top || a.left - b.left)
    .map(({ panel, left, at }) => ({
      type: 'grid',
      row_span: rowsOf([panel]) / HEADING_ROWS,
      cards: [heading(panel, left + 3 * at), ...panel.lines.flatMap(cardsOf)],
    }));
}

/** The columns for these blocks, and how they stand to a screen of `rows`. */
function lay(blocks: Block[], space: Space, count: number, rows: number) {
  const columns = intoColumns(panelsOf(blocks, widthOf(space, count)), count, rows);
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
  for (const extra of isFull(layout) ? [] : (content.extras?.() ?? [])) {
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
  const rows = Math.max(4, Math.floor(space.height / ROW_HEIGHT / HEADING_ROWS) * HEADING_ROWS);
  const count = space.columns;
  const layOut = (blocks: Block[]): Layout => lay(blocks, space, count, rows);

  let layout = layOut(content.blocks(false));
  if (layout.filled < WELL_FILLED) {
    const roomy = layOut(content.blocks(true));
    if (roomy.fits) layout = roomy;
  }
  layout = withExtras(layout, content, layOut);
  // What is still too little for all the columns gets fewer and wider ones.
  const fewest = Math.ceil(space.width / MAX_COLUMN_WIDTH);
  for (let fewer = count - 1; fewer >= fewest && layout.filled < 0.5; fewer--) {
    const next = lay(layout.blocks, space, fewer, rows);
    if (next.fits) layout = next;
  }

  const { columns } = layout;
  const height = Math.max(rows, ...columns.map(rowsOf));
  const width = widthOf(space, columns.length);
  return {
    max_columns: Math.max(1, columns.length),
    dense_section_placement: true,
    sections: sectionsOf(columns.map((column) => stretch(column, height, width))),
  };
}
