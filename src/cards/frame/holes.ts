import { COLUMN_GAP, GAP } from './metrics.js';

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Less room than this reads as a margin, not as a hole. */
const MIN_HOLE_HEIGHT = 28;
const MIN_WIDE_HOLE_HEIGHT = 150;
/** Edges this close count as level. */
const SLACK = 2;

/** The stretches of one column, as top and bottom, that no box takes. */
function freeStretches(boxes: Box[], ceiling: number, floor: number): [number, number][] {
  const stretches: [number, number][] = [];
  let top = ceiling;
  for (const box of [...boxes].sort((a, b) => a.top - b.top)) {
    stretches.push([top, box.top - GAP]);
    top = Math.max(top, box.top + box.height + GAP);
  }
  stretches.push([top, floor]);
  return stretches.filter(([from, to]) => to - from >= MIN_HOLE_HEIGHT);
}

/**
 * The room that `boxes` leave in the columns of a page. It reaches down to `height`, or to the
 * lowest box if the page scrolls. Ample room under all of them is one hole, and so are level holes
 * in neighbouring columns. What lies above the highest box is not ours: HA's view header is there.
 */
export function findHoles(boxes: Box[], columns: number, width: number, height: number): Box[] {
  const ceiling = boxes.length ? Math.min(...boxes.map((box) => box.top)) : GAP;
  const lowest = Math.max(0, ...boxes.map((box) => box.top + box.height));
  const below = { left: 0, top: lowest + GAP, width, height: height - lowest - GAP };
  const isAmple = below.height >= MIN_WIDE_HOLE_HEIGHT;
  const floor = isAmple ? lowest : Math.max(height, lowest);
  const columnWidth = (width - (columns - 1) * COLUMN_GAP) / columns;
  const holes: Box[] = [];
  for (let column = 0; column < columns; column++) {
    const left = column * (columnWidth + COLUMN_GAP);
    const right = left + columnWidth;
    const inColumn = boxes.filter((box) => box.left < right && box.left + box.width > left);
    for (const [top, bottom] of freeStretches(inColumn, ceiling, floor)) {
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
  return isAmple ? [...holes, below] : holes;
}
