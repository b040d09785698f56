// SVG paths through thinned points. A position that is `NaN` leaves a gap.
import { area, curveLinear, curveMonotoneX, curveStepAfter, line } from 'd3-shape';
import type { CurveFactory } from 'd3-shape';

export type Curve = 'smooth' | 'straight' | 'stepline' | 'monotoneCubic';

function curveFor(curve: Curve, xs: number[]): CurveFactory {
  if (curve === 'stepline') return curveStepAfter;
  // Between points this close a curve cannot be seen, and its path is three times as long.
  const isDense = xs.length > ((xs[xs.length - 1] ?? 0) - (xs[0] ?? 0)) / 3;
  // A monotone curve never swings past its points, so it shows no value that did not occur.
  return curve === 'straight' || isDense ? curveLinear : curveMonotoneX;
}

export const linePath = (xs: number[], ys: number[], curve: Curve): string =>
  line<number>()
    .x((_, at) => xs[at] as number)
    .y((y) => y)
    .defined((y) => !Number.isNaN(y))
    .curve(curveFor(curve, xs))
    .digits(1)(ys) ?? '';

/** The area between `ys` and one level, or a second line. */
export const areaPath = (
  xs: number[],
  ys: number[],
  base: number | number[],
  curve: Curve,
): string =>
  area<number>()
    .x((_, at) => xs[at] as number)
    .y0((_, at) => (typeof base === 'number' ? base : (base[at] as number)))
    .y1((y) => y)
    .defined((y) => !Number.isNaN(y))
    .curve(curveFor(curve, xs))
    .digits(1)(ys) ?? '';

export const rounded = (position: number): number => Math.round(position * 10) / 10;

/** A rectangle, with a radius for each corner from the top left on. Many can share one path. */
export function boxPath(x: number, y: number, width: number, height: number, radii = [0]): string {
  const [left, top, right, bottom] = [x, y, x + width, y + height].map(rounded) as Four;
  if (!radii.some(Boolean)) return `M${left},${top}H${right}V${bottom}H${left}Z`;
  const [a, b, c, d] = [0, 1, 2, 3].map((at) => rounded(radii[at % radii.length] ?? 0)) as Four;
  const turn = (radius: number, dx: number, dy: number): string =>
    radius ? `a${radius},${radius} 0 0 1 ${dx * radius},${dy * radius}` : '';
  return (
    `M${left},${rounded(top + a)}${turn(a, 1, -1)}H${rounded(right - b)}${turn(b, 1, 1)}` +
    `V${rounded(bottom - c)}${turn(c, -1, 1)}H${rounded(left + d)}${turn(d, -1, -1)}Z`
  );
}

type Four = [number, number, number, number];
