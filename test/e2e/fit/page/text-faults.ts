import { SMALLEST_SIZE } from '../../../../src/cards/shared/text-fit/plan.js';
import type { Box, FaultKind } from '../fault.js';
import { boxAround, Frame, hasArea, intersection, rectanglesMeet } from './geometry.js';
import type { Line } from './lines.js';
import { containers, type Drawn } from './tree.js';

const isClear = (color: string): boolean => /^none$|^rgba\(.*, 0\)$|\/ 0\)$/.test(color);

const isPainted = ({ element, style }: Drawn): boolean =>
  element instanceof HTMLElement &&
  style.display !== 'inline' &&
  (!isClear(style.backgroundColor) ||
    style.backgroundImage !== 'none' ||
    !style.borderWidth.split(' ').includes('0px'));

const canClip = ({ element, style }: Drawn): boolean =>
  element instanceof SVGElement ? element.localName === 'svg' : style.display !== 'inline';

export function scrolls({ element, style }: Drawn, axis: 'x' | 'y'): boolean {
  return axis === 'x'
    ? /auto|scroll/.test(style.overflowX) && element.scrollWidth > element.clientWidth + 1
    : /auto|scroll/.test(style.overflowY) && element.scrollHeight > element.clientHeight + 1;
}

/** An ellipsis comes at the least excess, so no tolerance applies. */
function hasEllipsis({ rect, drawn }: Line, around: Drawn): boolean {
  const { element, style } = around;
  if (style.overflowX === 'visible') return false;
  if (style.webkitLineClamp !== 'none') return element.scrollHeight > element.clientHeight + 1;
  if (style.textOverflow !== 'ellipsis') return false;
  if (!drawn.matrix.isIdentity) return element.scrollWidth > element.clientWidth;
  const { left, right } = element.getBoundingClientRect();
  return (
    rect.right > right - parseFloat(style.paddingRight) + 0.1 ||
    rect.left < left + parseFloat(style.paddingLeft) - 0.1
  );
}

function isLastResort({ drawn: { element, style } }: Line): boolean {
  const icon = element.closest('.icon-left, .icon-right')?.querySelector('.icon');
  return parseFloat(style.fontSize) < SMALLEST_SIZE + 0.1 && !icon?.clientWidth;
}

/** How a line fails to stay inside the elements around it, if it does. */
export function containmentFault(line: Line): FaultKind | undefined {
  const { corners, drawn } = line;
  let axes: ('x' | 'y')[] = ['x', 'y'];
  let isOutside = false;
  for (const around of containers(drawn).filter(canClip)) {
    if (hasEllipsis(line, around)) return isLastResort(line) ? 'too-long' : 'ellipsis';
    // What can be scrolled into view is not lost.
    axes = axes.filter((axis) => !scrolls(around, axis));
    const { overflowX, overflowY, clipPath } = around.style;
    const clipped = axes.filter(
      (axis) => (axis === 'x' ? overflowX : overflowY) !== 'visible' || clipPath !== 'none',
    );
    const isShape = around === drawn.owner || (!!around.owner && isPainted(around));
    if (!clipped.length && !isShape) continue;
    const frame = new Frame(around);
    const leaves = (along: typeof axes): boolean =>
      along.length === 2
        ? frame.holds(corners).includes(false)
        : along.some((axis) => corners.some((corner) => !frame.spans(corner, axis)));
    if (leaves(clipped)) return 'clipped';
    isOutside ||= isShape && leaves(axes);
  }
  return isOutside ? 'outside-shape' : undefined;
}

/** A shape that text is laid over without being its child: an elbow's band, or an SVG fill. */
export const isBackdrop = (drawn: Drawn): boolean =>
  drawn.element instanceof SVGGeometryElement
    ? !isClear(drawn.style.fill) && drawn.style.fillOpacity !== '0'
    : /^(path|polygon)\(/.test(drawn.style.clipPath) && isPainted(drawn);

/** Whether a line has its middle on a backdrop, and a corner off it. */
export function hangsOver({ corners }: Line, backdrop: Drawn): boolean {
  const { element } = backdrop;
  const middle = { x: (corners[0].x + corners[2].x) / 2, y: (corners[0].y + corners[2].y) / 2 };
  if (!(element instanceof SVGGeometryElement)) {
    // A band has nothing behind it, so a line that is partly on it is wrong wherever its middle is.
    return new Set(new Frame(backdrop).holds([middle, ...corners])).size > 1;
  }
  const toLocal = element.getScreenCTM()?.inverse();
  const isOn = ({ x, y }: typeof middle): boolean =>
    element.isPointInFill(new DOMPoint(x, y).matrixTransform(toLocal));
  return isOn(middle) && !corners.every(isOn);
}

function visibleBox({ corners, drawn }: Line): Box {
  return containers(drawn)
    .filter(canClip)
    .reduce((box, { element, style }) => {
      const [clipsX, clipsY] = [style.overflowX, style.overflowY].map((each) => each !== 'visible');
      if (!clipsX && !clipsY) return box;
      const { left, top, right, bottom } = element.getBoundingClientRect();
      return intersection(box, {
        ...box,
        ...(clipsX && { left, right }),
        ...(clipsY && { top, bottom }),
      });
    }, boxAround(corners));
}

/** The pairs of lines that are seen over one another, with one of ours first. */
export function overlaps(lines: Line[]): [Line, Line][] {
  const boxes = lines.map(({ corners }) => boxAround(corners));
  const pairs: [Line, Line][] = [];
  lines.forEach((a, at) => {
    for (let other = at + 1; other < lines.length; other++) {
      if (!hasArea(intersection(boxes[at], boxes[other]))) continue;
      const b = lines[other];
      if (a.node === b.node || a.drawn.layer !== b.drawn.layer) continue;
      if (!a.drawn.owner && !b.drawn.owner) continue;
      if (
        hasArea(intersection(visibleBox(a), visibleBox(b))) &&
        rectanglesMeet(a.corners, b.corners)
      )
        pairs.push(a.drawn.owner ? [a, b] : [b, a]);
    }
  });
  return pairs;
}
