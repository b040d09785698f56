import { GAP } from '../../cards/frame/metrics.js';
import { clamp } from '../../core/objects.js';
import type { Block, Tile } from './types.js';

/** A row of HA's section grid, with the gap below it, in pixels. */
export const ROW_HEIGHT = 56 + GAP;
export const HEADING_ROWS = 0.5;
export const HEADING_HEIGHT = HEADING_ROWS * ROW_HEIGHT - GAP;

export interface Line {
  tiles: Tile[];
  rows: number;
  maxRows: number;
}

/** A block, or a part of one, laid out for a column's width. It becomes one section. */
export interface Panel extends Omit<Block, 'tiles'> {
  /** Its block's place in the view. */
  index: number;
  /** For a later part of a block, the line that it begins at. */
  firstLine?: number;
  lines: Line[];
}

export const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);
export const rowsOf = (panels: Panel[]): number =>
  sum(panels.map(({ lines }) => HEADING_ROWS + sum(lines.map(({ rows }) => rows))));

export function lineOf(tiles: Tile[], width: number): Line {
  const { rows, maxRows, isSquare } = tiles[0] as Tile;
  if (!isSquare) return { tiles, rows, maxRows };
  const fitting = Math.max(2, Math.round(width / tiles.length / ROW_HEIGHT));
  return { tiles, rows: clamp(rows, 2, fitting), maxRows: Math.min(maxRows, fitting) };
}

/** Pairs the tiles that fit in half the width. One that is left over takes the whole line. */
export function linesOf(tiles: Tile[], width: number): Line[] {
  const canShare = (tile: Tile): boolean => (tile.shareAt ?? Infinity) <= width / 2;
  const groups: Tile[][] = [];
  for (const tile of tiles) {
    const last = groups[groups.length - 1];
    const [first, second] = last ?? [];
    const isPair = first && !second && canShare(first) && canShare(tile) && first.rows === tile.rows;
    if (isPair) last?.push(tile);
    else groups.push([tile]);
  }
  return groups.map((group) => lineOf(group, width));
}

/** Makes a column `rows` high: its lines grow, then pairs part, and only then do lines outgrow their best. */
export function stretch(column: Panel[], rows: number, width: number): Panel[] {
  const panels = column.map((panel) => ({ ...panel, lines: panel.lines.map((line) => ({ ...line })) }));
  const leastGrown = (lines: Line[]): Line | undefined =>
    lines.sort((a, b) => a.rows / a.maxRows - b.rows / b.maxRows)[0];
  for (let spare; (spare = rows - rowsOf(panels)) >= 1; ) {
    const lines = panels.flatMap((panel) => panel.lines);
    const growing = leastGrown(lines.filter((line) => line.rows < line.maxRows));
    const room = spare;
    const pair = !growing && lines.find((line) => line.tiles.length > 1 && line.rows <= room);
    if (pair) {
      const parted = pair.tiles.map((tile) => ({ ...lineOf([tile], width), rows: pair.rows }));
      for (const panel of panels) panel.lines = panel.lines.flatMap((line) => (line === pair ? parted : line));
    } else {
      const line = growing ?? leastGrown(lines);
      if (!line) break;
      line.rows++;
    }
  }
  return panels;
}
