// Fits a view's blocks to the screen: even columns that end together, at the bottom or below it.
import { COLUMN_GAP } from '../../cards/frame/metrics.js';
import { clamp, type Dict } from '../../core/objects.js';
import type { CardConfig } from '../../hass/types.js';
import { heading } from '../cards.js';
import { intoColumns } from './columns.js';
import { HEADING_ROWS, linesOf, ROW_HEIGHT, rowsOf, stretch, type Line, type Panel } from './lines.js';
import type { Block, Content, Space } from './types.js';

/** A wider column makes a button look like a bar. */
const MAX_COLUMN_WIDTH = 640;
/** Extras are added while less than this share of the screen is filled. */
const WELL_FILLED = 0.72;

const widthOf = ({ width }: Space, columns: number): number => (width + COLUMN_GAP) / columns - COLUMN_GAP;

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

/** The options of a sections view that shows `content` in `space`. */
export function arrange(content: Content, space: Space): Dict {
  const rows = Math.max(4, Math.floor(space.height / ROW_HEIGHT / HEADING_ROWS) * HEADING_ROWS);
  const fewest = clamp(Math.ceil(space.width / MAX_COLUMN_WIDTH), 1, space.columns);
  /** The share of a screen with this many columns that the blocks fill. */
  const filled = (blocks: Block[], count: number): number =>
    rowsOf(panelsOf(blocks, widthOf(space, count))) / (count * rows);

  let blocks = content.blocks(false);
  if (filled(blocks, space.columns) < WELL_FILLED) {
    const roomy = content.blocks(true);
    if (filled(roomy, space.columns) <= 1) blocks = roomy;
  }
  // Three columns are the classic look, so a wide screen gets extras for that many.
  const usual = clamp(3, fewest, space.columns);
  for (const extra of filled(blocks, usual) < WELL_FILLED ? (content.extras?.() ?? []) : []) {
    if (filled(blocks, usual) >= WELL_FILLED) break;
    const tiles = extra.tiles.slice(0, 4 * rows);
    while (tiles.length && filled([...blocks, { ...extra, tiles }], usual) > 0.92) tiles.pop();
    if (tiles.length >= Math.min(2, extra.tiles.length)) blocks = [...blocks, { ...extra, tiles }];
  }

  let count = fewest;
  while (count < space.columns && filled(blocks, count) > (count < usual ? WELL_FILLED : 0.95)) count++;
  const columns = intoColumns(panelsOf(blocks, widthOf(space, count)), count, rows);
  const height = Math.max(rows, ...columns.map(rowsOf));
  const width = widthOf(space, columns.length);
  return {
    max_columns: Math.max(1, columns.length),
    dense_section_placement: true,
    sections: sectionsOf(columns.map((column) => stretch(column, height, width))),
  };
}
