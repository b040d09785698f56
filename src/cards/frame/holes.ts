import { COLUMN_GAP, GAP } from './metrics.js';

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Less room than this reads as a margin, not as a hole. */
const MIN_HOLE_HEIGHT = 40;
/** Edges this close count as level. */
const SLACK = 2;

/** The stretches of one column, as top and bottom, that no box takes. */
function freeStretches(boxes: Box[], floor: number): [number, number][] {
  const stretches: [number, number][] = [];
  let top = GAP;
  for (const box of [...boxes].sort((a, b) => a.top - b.top)) {
    stretches.push([top, box.top - GAP]);
    top = Math.max(top, box.top + box.height + GAP);
  }
  stretches.push([top, floor]);
  return stretches.filter(([from, to]) => to - from >= MIN_HOLE_HEIGHT);
}

/**
 * The room that `boxes` leave in the columns of a page. It reaches down to `height`, or to the
 * lowest box if the page scrolls. Level holes in neighbouring columns are one hole.
 */
export function findHoles(boxes: Box[], columns: number, width: number, height: number): Box[] {
  const floor = Math.max(height, ...boxes.map((box) => box.top + box.height));
  const columnWidth = (width - (columns - 1) * COLUMN_GAP) / columns;
  const holes: Box[] = [];
  for (let column = 0; column < columns; column++) {
    const left = column * (columnWidth + COLUMN_GAP);
    const right = left + columnWidth;
    const inColumn = boxes.filter((box) => box.left < right && box.left + box.width > left);
    for (const [top, bottom] of freeStretches(inColumn, floor)) {
      const beside = holes.find(
        (hole) =>
          Math.abs(hole.left + hole.width + COLUMN_GAP - left) < SLACK &&
          Math.abs(hole.top - top) < SLACK &&
          Math.abs(hole.top + hole.height - bottom) < SLACK,
      );
      if (beside) beside.width = right - beside.left;
      else holes.push({ left, top, width: columnWidth, height: bottom - top });
    }
  }
  return holes;
}
