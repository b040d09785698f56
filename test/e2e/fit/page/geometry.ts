import type { Box } from '../fault.js';
import type { Drawn } from './tree.js';

export interface Point {
  x: number;
  y: number;
}

/** Pixels of rounding and smoothing that nobody sees. */
export const TOLERANCE = 1;

export function boxAround(points: Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return {
    left: Math.min(...xs),
    top: Math.min(...ys),
    right: Math.max(...xs),
    bottom: Math.max(...ys),
  };
}

export const intersection = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

export const hasArea = (box: Box): boolean => box.right > box.left && box.bottom > box.top;

/** Whether two rectangles, each given by its corners and at any angle, share some area. */
export function rectanglesMeet(a: Point[], b: Point[]): boolean {
  return [a, b].every((corners) =>
    [1, 3].every((neighbour) => {
      const [dx, dy] = [corners[neighbour].x - corners[0].x, corners[neighbour].y - corners[0].y];
      const [onA, onB] = [a, b].map((each) => each.map(({ x, y }) => x * dx + y * dy));
      return Math.max(...onA) > Math.min(...onB) && Math.max(...onB) > Math.min(...onA);
    }),
  );
}

/** The lengths of a CSS list, each with its `calc()` whole. */
function splitOutsideBrackets(list: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const letter of list) {
    depth += Number(letter === '(') - Number(letter === ')');
    if (!depth && (letter === ' ' || letter === ',')) parts.push('');
    else parts[parts.length - 1] += letter;
  }
  return parts.filter(Boolean);
}

/** An element's border box in its own coordinates, which turn and scale with it. */
export class Frame {
  readonly width: number;
  readonly height: number;
  private readonly rect: DOMRect;

  constructor(private readonly drawn: Drawn) {
    const { element, matrix } = drawn;
    this.rect = element.getBoundingClientRect();
    const isTransformed = !matrix.isIdentity && element instanceof HTMLElement;
    this.width = isTransformed ? element.offsetWidth : this.rect.width;
    this.height = isTransformed ? element.offsetHeight : this.rect.height;
  }

  toLocal({ x, y }: Point): Point {
    const { rect, drawn } = this;
    const offset = { x: x - rect.x - rect.width / 2, y: y - rect.y - rect.height / 2 };
    const turned =
      drawn.element instanceof HTMLElement ? drawn.matrix.inverse().transformPoint(offset) : offset;
    return { x: turned.x + this.width / 2, y: turned.y + this.height / 2 };
  }

  spans(point: Point, axis: 'x' | 'y'): boolean {
    const at = this.toLocal(point)[axis];
    return at >= 0 && at <= (axis === 'x' ? this.width : this.height);
  }

  /** Whether the points lie inside its outline: its `clip-path`, or else its rounded box. */
  holds(points: Point[]): boolean[] {
    const { clipPath } = this.drawn.style;
    const path = /^path\(.*"(.*)"\)/.exec(clipPath)?.[1] ?? this.polygonPath(clipPath);
    const rule = clipPath.includes('evenodd') ? 'evenodd' : 'nonzero';
    const outline = new Path2D(path);
    if (!path) outline.roundRect(0, 0, this.width, this.height, this.radii());
    return points.map((point) => {
      const { x, y } = this.toLocal(point);
      return (
        canvas.isPointInPath(outline, x, y, rule) &&
        this.spans(point, 'x') &&
        this.spans(point, 'y')
      );
    });
  }

  private polygonPath(clipPath: string): string | undefined {
    const list = /^polygon\((?:evenodd,)?(.*)\)/.exec(clipPath)?.[1];
    if (!list) return undefined;
    const numbers = splitOutsideBrackets(list).map((length, at) => {
      const whole = at % 2 ? this.height : this.width;
      const inPixels = length.replace(/([\d.]+)%/g, (_, percent) => `${(percent * whole) / 100}px`);
      return CSSNumericValue.parse(inPixels).to('px').value;
    });
    return `M${numbers.join(' ')}Z`;
  }

  private radii(): Point[] {
    const pixels = (length: string, whole: number): number =>
      (parseFloat(length) || 0) * (length.endsWith('%') ? whole / 100 : 1);
    return ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map((corner) => {
      const [x, y = x] = this.drawn.style.getPropertyValue(`border-${corner}-radius`).split(' ');
      return { x: pixels(x, this.width), y: pixels(y, this.height) };
    });
  }
}

export const canvas = document.createElement('canvas').getContext('2d')!;
