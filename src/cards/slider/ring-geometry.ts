import { clamp } from '../../core/objects.js';
import type { Size } from '../shared/text-fit/controller.js';

/** Angles are in degrees, clockwise from the top. */
interface Arc {
  start: number;
  /** More than 0, and at most 360. */
  sweep: number;
}

export interface Ring extends Arc {
  x: number;
  y: number;
  /** To its outer edge. */
  radius: number;
  thickness: number;
  /** It ends at about the height of its centre, so its texts stand above that. */
  isDome: boolean;
}

const turned = (degrees: number): number => ((degrees % 360) + 360) % 360;
const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export const arcBetween = (start: number, end: number): Arc => ({
  start,
  sweep: turned(end - start) || 360,
});

export const angleAt = ({ start, sweep }: Arc, fraction: number): number =>
  start + sweep * fraction;

export const pointAt = (
  center: { x: number; y: number },
  angle: number,
  distance: number,
): { x: number; y: number } => ({
  x: center.x + distance * Math.sin(radians(angle)),
  y: center.y - distance * Math.cos(radians(angle)),
});

/** How far along the arc a point lies. In the gap it is below 0 or above 1, by the nearer end. */
export function fractionAround(ring: Ring, x: number, y: number): number {
  const angle = (Math.atan2(x - ring.x, ring.y - y) * 180) / Math.PI;
  const halfGap = (360 - ring.sweep) / 2;
  return (turned(angle - ring.start + halfGap) - halfGap) / ring.sweep;
}

/** The box around a ring of radius 1 and its texts. */
function boundsOf(arc: Arc, thickness: number) {
  const origin = { x: 0, y: 0 };
  const half = thickness / 2;
  const extremes = [0, 90, 180, 270].filter((angle) => turned(angle - arc.start) <= arc.sweep);
  const points = [...extremes, angleAt(arc, 0), angleAt(arc, 1)].map((angle) =>
    pointAt(origin, angle, 1 - half),
  );
  const lowest = Math.max(...points.map(({ y }) => y + half));
  const isDome = lowest < 0.5;
  return {
    left: Math.min(-0.8, ...points.map(({ x }) => x - half)),
    right: Math.max(0.8, ...points.map(({ x }) => x + half)),
    top: Math.min(-0.8, ...points.map(({ y }) => y - half)),
    bottom: Math.max(isDome ? 0.24 : 0.64, lowest),
    isDome,
  };
}

/** The largest ring that fits, in the middle. A thickness is pixels, or a percentage of the diameter. */
export function fitRing(size: Size, arc: Arc, thickness: number | string, padding: number): Ring {
  const room = (length: number): number => Math.max(length - 2 * padding, length / 4);
  const fit = (share: number): Ring => {
    const { left, right, top, bottom, isDome } = boundsOf(arc, share);
    const radius = Math.min(room(size.width) / (right - left), room(size.height) / (bottom - top));
    return {
      ...arc,
      x: (size.width - (left + right) * radius) / 2,
      y: (size.height - (top + bottom) * radius) / 2,
      radius,
      thickness: share * radius,
      isDome,
    };
  };
  const limited = (share: number): number => clamp(share || 0.24, 0.01, 0.9);
  if (typeof thickness === 'string')
    return fit(limited(thickness.endsWith('%') ? parseFloat(thickness) / 50 : 0));
  // The radius hardly depends on the thickness, so a second try is near enough.
  return fit(limited(thickness / fit(limited(thickness / fit(0.24).radius)).radius));
}

/** An SVG path along the middle of the band. It has two halves, as one arc cannot be a circle. */
export function bandPath(ring: Ring, from: number, to: number): string {
  const radius = (ring.radius - ring.thickness / 2).toFixed(2);
  const [start, middle, end] = [from, (from + to) / 2, to].map((fraction) => {
    const { x, y } = pointAt(ring, angleAt(ring, fraction), Number(radius));
    return `${x.toFixed(2)} ${y.toFixed(2)}`;
  });
  const bend = `A${radius} ${radius} 0 0 1 `;
  return `M${start}${bend}${middle}${bend}${end}`;
}

export interface Box extends Size {
  left: number;
  top: number;
}

/** The boxes for text inside a ring. */
export function textBoxes(ring: Ring): Record<'label' | 'value' | 'sublabel' | 'center', Box> {
  const inner = ring.radius - ring.thickness;
  const box = (top: number, bottom: number, halfWidth: number): Box => ({
    left: ring.x - halfWidth * inner,
    top: ring.y + top * inner,
    width: 2 * halfWidth * inner,
    height: (bottom - top) * inner,
  });
  return ring.isDome
    ? {
        label: box(-0.8, -0.56, 0.58),
        value: box(-0.56, 0, 0.78),
        sublabel: box(0, 0.24, 0.8),
        center: box(-0.7, 0, 0.7),
      }
    : {
        label: box(-0.62, -0.32, 0.76),
        value: box(-0.32, 0.36, 0.8),
        sublabel: box(0.36, 0.64, 0.74),
        center: box(-0.64, 0.64, 0.7),
      };
}
