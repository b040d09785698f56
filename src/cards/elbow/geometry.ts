import { CORNERS, SIDES } from '../../config/shared-fields.js';
import { greatest, isPixels, least, minus, sum, times, type Length } from './lengths.js';
import type { ElbowShape, FrameConfig, HELPERS, SegmentConfig } from './schema.js';
import { byKey, isLevel, sidesAt, typeOf, type Corner, type Side } from './types.js';

export type Edges = Partial<Record<Side, Length>>;
export type Radii = Partial<Record<Corner, Length>>;

/** One run of bars along the card's edges, with the bends between them. */
export interface Band {
  /** How far each bar is from its edge of the card. */
  offset: Edges;
  /** The thickness of each bar. A side with none is open. */
  bars: Edges;
  outer: Radii;
  inner: Radii;
  /** Degrees from the level, where the bends are straight cuts. */
  angle?: number;
  /** Its colour, entity and actions. */
  options: SegmentConfig;
}

/** A theme helper's value, read only when a config asks for it. `NaN` if it is missing. */
export type ThemeValue = (helper: keyof typeof HELPERS) => number;

/** The sizes of a segment, whichever way it is turned. */
interface Sizes {
  width: Length;
  height: Length;
  outer: Length;
  inner: Length;
  angle: number;
  options: SegmentConfig;
}

/** What a segment has where its config is silent. Without a height, it is as high as wide. */
interface Fallback extends Partial<Omit<Sizes, 'options'>> {
  width: Length;
  isOriginal: boolean;
}

const GAP = 4;
const [WIDTH, HEIGHT] = [90, 20];

/** The bars of a frame's two rings, where its config names none. */
const RINGS = {
  standard: [
    [48, 20],
    [12, 6],
  ],
  original: [
    [90, 90],
    [28, 28],
  ],
} as const;

/** A radius as written: a length, or the name of one that follows the bars. */
function radiusOf(written: Length | undefined, width: Length, height: Length): Length | undefined {
  switch (written) {
    case 'auto':
      return undefined;
    case 'arm_width':
      return times(width, 0.5);
    case 'arm_height':
      return times(height, 0.5);
    case 'arm_max':
      return times(greatest(width, height), 0.5);
    case 'arm_min':
      return times(least(width, height), 0.5);
    case 'arm_fill':
      return greatest(width, height);
    default:
      return written;
  }
}

/** The inner radius that keeps a bar's width round a wide bend. A tight bend gets half the outer. */
function evenInner(outer: Length, width: Length, height: Length, isOriginal: boolean): Length {
  const even = minus(outer, greatest(width, height));
  return isOriginal && isPixels(even) && even > 0 ? even : greatest(even, times(outer, 0.5));
}

function sizesOf(options: SegmentConfig, fallback: Fallback, themed: ThemeValue): Sizes {
  const given = <T>(value: T | 'theme', helper: keyof typeof HELPERS): T | number | undefined =>
    value === 'theme' ? Math.max(0, themed(helper)) || undefined : value;
  const { bar_height: writtenHeight, inner_curve: innerCurve } = options;
  const width = given(options.bar_width, 'vertical') ?? fallback.width;
  const height = given(writtenHeight, 'horizontal') ?? fallback.height ?? width;
  const wanted =
    radiusOf(options.outer_curve, width, height) ?? fallback.outer ?? times(width, 0.5);
  const limit = options.outer_curve_clamp ?? (fallback.isOriginal ? 'card' : 'none');
  const outer = isPixels(limit) ? least(wanted, limit) : wanted;
  const usualInner =
    fallback.inner ??
    (fallback.isOriginal ? evenInner(outer, width, height, true) : times(outer, 0.5));
  return {
    width,
    height,
    outer,
    inner: radiusOf(innerCurve, width, height) ?? (innerCurve ? times(outer, 0.5) : usualInner),
    angle: Math.min(90, given(options.diagonal_angle, 'angle') ?? fallback.angle ?? 45),
    options: { ...options, outer_curve_clamp: limit },
  };
}

/** The outer segment and the inner. Those with no sizes of their own share the bars of `segment`. */
function splitSizes(shape: ElbowShape, themed: ThemeValue): [Sizes, Sizes] {
  const { segment = {}, segments = {} } = shape;
  const { gap = GAP, factor = 4, colors = {}, outer_segment = {}, inner_segment = {} } = segments;
  const isOriginal = shape.defaults === 'original' && outer_segment.bar_width !== undefined;
  const whole = sizesOf(segment, { width: WIDTH, height: HEIGHT, isOriginal: false }, themed);
  const share = (bar: Length, fraction: number): Length => {
    const part = times(greatest(0, minus(bar, gap)), fraction);
    return isPixels(part) ? Math.round(part) : part;
  };
  const sharesOf = (fraction: number): Fallback => ({
    width: share(whole.width, fraction),
    height: isOriginal ? undefined : share(whole.height, fraction),
    isOriginal,
  });
  const { color, outer_curve_clamp, inner_curve } = segment;
  const first = sizesOf(
    { color: colors.outer ?? color, outer_curve_clamp, ...outer_segment },
    {
      ...sharesOf(1 - 1 / factor),
      outer: outer_segment.bar_width ? undefined : whole.outer,
      inner: isOriginal ? undefined : greatest(sum(whole.inner, gap), times(whole.outer, 0.7)),
      angle: whole.angle,
    },
    themed,
  );
  // The same centre as the first's inner arc keeps the gap even all the way round.
  const narrowing = typeOf(shape.type).isCut ? gap * cutNarrowing(first.angle) : gap;
  const second = sizesOf(
    { color: colors.inner ?? color, inner_curve, outer_curve_clamp: 'none', ...inner_segment },
    {
      ...sharesOf(1 / factor),
      outer: greatest(0, minus(first.inner, narrowing)),
      angle: first.angle,
    },
    themed,
  );
  return [first, second];
}

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** How much shorter a cut gets for each pixel that its corner moves in, if it is to stay parallel at that distance. */
function cutNarrowing(angle: number): number {
  const [sin, cos] = [Math.sin(radians(angle)), Math.cos(radians(angle))];
  return 2 / (1 + sin + cos);
}

const bendsBetween = (sides: readonly Side[]): Corner[] =>
  CORNERS.filter((corner) => sidesAt(corner).every((side) => sides.includes(side)));

/** How far in from each of the card's edges a band's bars end. */
export const innerEdges = ({ offset, bars }: Band): Record<Side, Length> =>
  byKey(SIDES, (side) => sum(offset[side] ?? 0, bars[side] ?? 0));

/** Where a band inside this one begins. */
function offsetInside(band: Band, gap: number): Edges {
  const edges = innerEdges(band);
  return byKey(Object.keys(band.bars) as Side[], (side) => sum(edges[side], gap));
}

function segmentBands(shape: ElbowShape, themed: ThemeValue): Band[] {
  const { sides, isCut, slants, hasSegments } = typeOf(shape.type);
  const bends = bendsBetween(sides);
  const turned = ({ width, height, outer, inner, angle, options }: Sizes): Band => ({
    offset: {},
    bars: byKey(sides, (side) => (isLevel(side) ? height : width)),
    outer: byKey(bends, () => outer),
    inner: byKey(bends, () => inner),
    angle: isCut || slants ? angle : undefined,
    options,
  });
  if (shape.style === 'segmented' && hasSegments) {
    const [first, second] = splitSizes(shape, themed).map(turned) as [Band, Band];
    return [first, { ...second, offset: offsetInside(first, shape.segments?.gap ?? GAP) }];
  }
  const { segment = {} } = shape;
  const isOriginal = shape.defaults === 'original';
  const originalHeight = segment.bar_height === 'theme' ? WIDTH : undefined;
  const options: SegmentConfig =
    isOriginal && segment.bar_width === 'theme' ? { bar_height: 'theme', ...segment } : segment;
  // The original's own fallback, 90 by 90, would fill a card of the usual height.
  const isSized = (segment.bar_width ?? segment.bar_height) !== undefined;
  const height = isOriginal && isSized ? originalHeight : HEIGHT;
  return [turned(sizesOf(options, { width: WIDTH, height, isOriginal }, themed))];
}

function ringOf(
  frame: FrameConfig,
  [usualWidth, usualHeight]: readonly [number, number],
  isOriginal: boolean,
  usualOuter: Radii = {},
): Band {
  const { bar_width: width = usualWidth, bar_height: height = frame.bar_width ?? usualHeight } =
    frame;
  const sides = SIDES.filter((side) => frame[side]?.enabled !== false);
  const bars: Edges = byKey(sides, (side) => {
    const own = frame[side];
    return own?.bar_width ?? own?.bar_height ?? own?.thickness ?? (isLevel(side) ? height : width);
  });
  const band: Band = { offset: {}, bars, outer: {}, inner: {}, options: { color: frame.color } };
  for (const corner of CORNERS) {
    const own = frame.corners?.[corner];
    const [level, upright] = sidesAt(corner).map((side) => bars[side]);
    if (level === undefined || upright === undefined) {
      // Beside an open side our bars end square, unless that very corner is given a curve.
      const usualCap = isOriginal ? (frame.outer_curve ?? 'arm_width') : undefined;
      const [bar, cap] = [level ?? upright, radiusOf(own?.outer_curve ?? usualCap, width, height)];
      if (bar && cap) band.outer[corner] = least(cap, bar);
      continue;
    }
    const [outerCurve, innerCurve] = [
      own?.outer_curve ?? frame.outer_curve,
      own?.inner_curve ?? frame.inner_curve,
    ];
    const outer = radiusOf(outerCurve, upright, level) ?? usualOuter[corner] ?? times(width, 0.5);
    band.outer[corner] = outer;
    band.inner[corner] =
      radiusOf(innerCurve, upright, level) ??
      (innerCurve ? times(outer, 0.5) : evenInner(outer, upright, level, isOriginal));
  }
  return band;
}

function frameBands({
  frame = {},
  segment = {},
  style,
  defaults = 'standard',
}: ElbowShape): Band[] {
  // The original's own fallback, 90 all round, would leave a card of the usual height no opening.
  const isSized = (frame.bar_width ?? frame.bar_height) !== undefined;
  const [outerBars, innerBars] = RINGS[isSized ? defaults : 'standard'];
  const isOriginal = defaults === 'original';
  const first = ringOf({ ...frame, color: segment.color ?? frame.color }, outerBars, isOriginal);
  if (style !== 'segmented') return [first];
  const { gap = GAP, inner_frame: inside = {} } = frame.segments ?? {};
  const concentric = byKey(Object.keys(first.inner) as Corner[], (corner) =>
    greatest(0, minus(first.inner[corner] ?? 0, gap)),
  );
  const open = SIDES.filter((side) => first.bars[side] === undefined);
  const second = ringOf(
    { color: first.options.color, ...byKey(open, () => ({ enabled: false })), ...inside },
    innerBars,
    isOriginal,
    concentric,
  );
  return [first, { ...second, offset: offsetInside(first, gap) }];
}

/** The outer band first. */
export const bandsOf = (shape: ElbowShape, themed: ThemeValue): Band[] =>
  shape.type === 'frame' ? frameBands(shape) : segmentBands(shape, themed);
