import { GAP } from '../../cards/frame/metrics.js';
import { sum } from '../../core/number.js';
import { clamp } from '../../core/objects.js';
import type { Block, Tile } from './types.js';

/** A row of HA's section grid, with the gap below it, in pixels. */
export const ROW_HEIGHT = 56 + GAP;
/** The finest step of the layout, in rows. It is also the least space between two panels. */
export const STEP = 0.25;
export const HEADING_ROWS = 0.5;
export const HEADING_HEIGHT = HEADING_ROWS * ROW_HEIGHT - GAP;

export interface Line {
  tiles: Tile[];
  rows: number;
  maxRows: number;
}

/** A block, or a part of one, laid out for a column's width. */
export interface Panel extends Omit<Block, 'tiles'> {
  /** Its block's place in the view. */
  index: number;
  /** For a later part of a block, the line that it begins at. */
  firstLine?: number;
  lines: Line[];
}

/** The height of a column, or of one panel. */
export const rowsOf = (panels: Panel[]): number =>
  STEP * Math.max(0, panels.length - 1) +
  sum(panels.map(({ lines }) => HEADING_ROWS + sum(lines.map(({ rows }) => rows))));

function lineOf(tiles: Tile[], width: number): Line {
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
    const isPair =
      first && !second && canShare(first) && canShare(tile) && first.rows === tile.rows;
    if (isPair) last?.push(tile);
    else groups.push([tile]);
  }
  return groups.map((group) => lineOf(group, width));
}

const canGrow = ({ rows, maxRows }: Line): boolean => rows < maxRows;
/** Lists, arcs and pictures look right at many heights. Buttons and sliders have two. */
const isElastic = ({ maxRows, tiles }: Line): boolean => maxRows > 2 || !!tiles[0]?.isSquare;

type Step = (panel: Panel, spare: number, width: number) => Line[] | undefined;

const withGrown = (lines: Line[], growing: (Line | undefined)[]): Line[] =>
  lines.map((line) => (growing.includes(line) ? { ...line, rows: line.rows + 1 } : line));

const growOneElastic: Step = ({ lines }) => {
  const [least] = lines
    .filter((line) => isElastic(line) && canGrow(line))
    .sort((a, b) => a.rows - b.rows);
  return least && withGrown(lines, [least]);
};

/** All of a panel's controls or none, as mixed heights look like a mistake. */
const growControls: Step = ({ lines }, spare) => {
  const controls = lines.filter((line) => !isElastic(line) && canGrow(line));
  if (!controls.length || controls.length > spare) return undefined;
  return withGrown(lines, controls);
};

const partOnePair: Step = ({ lines }, spare, width) => {
  const pair = lines.find(({ tiles, rows }) => tiles.length > 1 && rows <= spare);
  const parted = pair?.tiles.map((tile) => ({ ...lineOf([tile], width), rows: pair.rows }));
  return parted && lines.flatMap((line) => (line === pair ? parted : line));
};

/** The last resorts, against a hole: one line grows, whatever its neighbours do. Last is best. */
const growAnyLine =
  (allowance: number, isFit: (line: Line) => boolean): Step =>
  ({ lines }, spare) => {
    if (spare <= allowance) return undefined;
    const [least] = lines
      .filter(isFit)
      .reverse()
      .sort((a, b) => a.rows / a.maxRows - b.rows / b.maxRows);
    return least && withGrown(lines, [least]);
  };

/** Panels of one shape, such as those of two rooms with the same devices, must go on looking alike. */
const shapeOf = ({ lines }: Panel): string =>
  lines
    .map(
      ({ tiles, rows, maxRows }) => `${rows}-${maxRows}:${tiles.map(({ cells }) => cells.length)}`,
    )
    .join(' ');

/** Brings each column to `rows`, or to within its allowance of that. The frame's trim does the rest. */
export function stretch(
  given: Panel[][],
  rows: number,
  width: number,
  allowanceOf: (column: Panel[]) => number,
): Panel[][] {
  const columns = given.map((column) => column.map((panel) => ({ ...panel })));
  const byShape = new Map<string, Panel[]>();
  for (const panel of columns.flat()) {
    const shape = shapeOf(panel);
    if (!byShape.get(shape)?.push(panel)) byShape.set(shape, [panel]);
  }
  const groups = [...byShape.values()];

  /** Takes a step for all of a group, or for none if a column would get too high. */
  const take = (step: Step, group: Panel[], column: Panel[]): boolean => {
    const spare = rows - rowsOf(column);
    const before = group.map(({ lines }) => lines);
    const after = spare >= 1 ? group.map((panel) => step(panel, spare, width)) : [undefined];
    if (after.includes(undefined)) return false;
    group.forEach((panel, at) => (panel.lines = after[at] as Line[]));
    if (columns.every((each) => rowsOf(each) <= rows)) return true;
    group.forEach((panel, at) => (panel.lines = before[at] as Line[]));
    return false;
  };
  const grow = (among: Panel[][], stepsFor: (at: number) => Step[]): void =>
    columns.forEach((column, at) => {
      const here = among.filter((group) => group.some((panel) => column.includes(panel)));
      const steps = stepsFor(at);
      while (steps.some((step) => here.filter((group) => take(step, group, column)).length));
    });

  // Large controls beside small ones are for a column that is far too short.
  const usual = (at: number): Step[] =>
    rowsOf(given[at] ?? []) < 0.7 * rows
      ? [growOneElastic, growControls, partOnePair]
      : [growOneElastic, partOnePair, growControls];
  // A button or slider more than two rows high is a blob, so anything else grows first.
  const lastResorts = (at: number, tests: ((line: Line) => boolean)[]): Step[] =>
    tests.map((isFit) => growAnyLine(allowanceOf(given[at] ?? []), isFit));

  grow(
    groups.filter(({ length }) => length > 1),
    usual,
  );
  grow(groups, (at) => [...usual(at), ...lastResorts(at, [canGrow, isElastic])]);
  // Only a hole is worse than twins that differ. Those of one column still grow together if they can.
  const perColumn = columns.flatMap((column) =>
    groups.map((group) => group.filter((panel) => column.includes(panel))),
  );
  grow(perColumn, (at) => lastResorts(at, [canGrow]));
  grow(
    columns.flat().map((panel) => [panel]),
    (at) => lastResorts(at, [canGrow, isElastic, () => true]),
  );
  return columns;
}
