import { CORNERS, SIDES } from '../../config/shared-fields.js';
import { clamp } from '../../core/objects.js';
import { cssLength, type Declarations } from '../../theme/css.js';
import { innerEdges, radians, type Band, type Edges, type Radii } from './geometry.js';
import {
  CARD_HEIGHT,
  CARD_WIDTH,
  greatest,
  isPixels,
  least,
  minus,
  pixelsOr,
  sum,
  times,
  type Length,
} from './lengths.js';
import { byKey, sidesAt, type Corner, type ElbowType, type Side } from './types.js';

/** How far outside the card an open side lies. The card's own box cuts the bars off there. */
const BEYOND = -2000;
/** The most that an arc's chords stray from the circle, in pixels. */
const TOLERANCE = 0.02;
/** The radius that the number of chords is chosen for, where only the browser knows the real one. */
const LARGE_RADIUS = 120;
const FLATTEST_SLANT = 10;
const LEAST_GAP = 8;

/** A point, as its distances from the upright and the level side of its corner. */
type Point = [x: Length, y: Length];

/** The points of a bend with a radius of 1, from its upright side to its level side. */
function unitBend(radius: number, angle: number | undefined): [number, number][] {
  if (!radius) return [[0, 0]];
  if (angle !== undefined)
    return [
      [0, Math.sin(radians(angle))],
      [Math.cos(radians(angle)), 0],
    ];
  const chords = clamp(Math.ceil((Math.PI / 2) * Math.sqrt(radius / (8 * TOLERANCE))), 1, 120);
  return Array.from({ length: chords + 1 }, (_, at) => {
    const turn = (at / chords) * (Math.PI / 2);
    return [1 - Math.cos(turn), 1 - Math.sin(turn)];
  });
}

/** A closed clockwise loop, in CSS. `bendAt` gives each corner's points as `unitBend` orders them. */
function loop(edges: Edges, bendAt: (corner: Corner) => Point[]): string[] {
  const from = (side: Side, distance: Length): string | undefined => {
    const inset = sum(edges[side] ?? BEYOND, distance);
    return cssLength(side === 'left' || side === 'top' ? inset : minus('100%', inset));
  };
  const points = CORNERS.flatMap((corner, at) => {
    const [level, upright] = sidesAt(corner);
    const bend = bendAt(corner).map(([x, y]) => `${from(upright, x)} ${from(level, y)}`);
    return at % 2 ? bend.reverse() : bend;
  });
  return [...points, ...points.slice(0, 1)];
}

/** The radii that fit between these edges. Two bends that face each other get half of the room each. */
function fittedRadii(radii: Radii, edges: Edges, isWithinCard: boolean): Radii {
  const axes = [
    [CARD_WIDTH, edges.left, edges.right],
    [CARD_HEIGHT, edges.top, edges.bottom],
  ] as const;
  const limits = axes.flatMap(([size, start, end]) => {
    if (start !== undefined && end !== undefined) return times(minus(size, start, end), 0.5);
    return isWithinCard ? minus(size, start ?? end ?? 0) : [];
  });
  return byKey(CORNERS, (corner) => {
    const radius = radii[corner] ?? 0;
    return radius && limits.length ? greatest(0, least(radius, ...limits)) : radius;
  });
}

/** Top and bottom bars that would meet get thinner, so that a low frame keeps an opening. */
function keptOpen(edges: Record<Side, Length>): Record<Side, Length> {
  const { top, bottom } = edges;
  if (!isPixels(top) || !isPixels(bottom) || !top || !bottom) return edges;
  const room = minus(CARD_HEIGHT, LEAST_GAP);
  const fitted = (bar: number): Length => least(bar, times(room, bar / (top + bottom)));
  return { ...edges, top: fitted(top), bottom: fitted(bottom) };
}

/** How much of a slanted bar's length one end takes, for each pixel of its height. */
export const slantRun = (angle = 45): number =>
  1 / Math.tan(radians(Math.max(FLATTEST_SLANT, angle)));

function slantedOutline(slants: readonly Corner[], angle: number | undefined): Declarations {
  const run = least(times(CARD_HEIGHT, slantRun(angle)), times(CARD_WIDTH, 0.5));
  const points = loop(
    byKey(SIDES, () => 0),
    (corner) => [[slants.includes(corner) ? run : 0, 0]],
  );
  return { 'clip-path': `polygon(${points.join(',')})` };
}

/**
 * The style that cuts a band out of an element as large as the card. Each point is tied to its own
 * corner, so the browser keeps the shape at any size. `path()` could not do that, and `shape()` is
 * too new.
 */
export function outlineOf(band: Band, { slants }: ElbowType): Declarations {
  if (slants) return slantedOutline(slants, band.angle);
  const { bars, offset, options, angle } = band;
  const style: Declarations = {};
  const trace = (name: string, edges: Edges, radii: Radii, isWithinCard: boolean): string[] => {
    const fitted = fittedRadii(radii, edges, isWithinCard);
    return loop(edges, (corner) => {
      let radius = fitted[corner] ?? 0;
      if (!isPixels(radius)) {
        // A variable keeps the expression out of each of the bend's points.
        style[`--${name}-${corner}`] = radius;
        radius = `var(--${name}-${corner})`;
      }
      const bend = unitBend(pixelsOr(radii[corner] ?? 0, LARGE_RADIUS), angle);
      return bend.map(([x, y]) => [times(radius, x), times(radius, y)]);
    });
  };
  // A bar whose end is rounded stops at the card's edge, though that side is open.
  const bounded = SIDES.filter(
    (side) => side in bars || Object.keys(band.outer).some((corner) => corner.includes(side)),
  );
  const inside = keptOpen(innerEdges(band));
  const isClamped = options.outer_curve_clamp === 'card';
  const points = [
    ...trace(
      'outer',
      byKey(bounded, (side) => offset[side] ?? 0),
      band.outer,
      isClamped,
    ),
    ...trace(
      'inner',
      byKey(bounded, (side) => inside[side]),
      band.inner,
      false,
    ),
  ];
  return { ...style, 'clip-path': `polygon(evenodd,${points.join(',')})` };
}
