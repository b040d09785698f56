import type { Color } from '../../config/shared-fields.js';
import type { ElbowShape, SegmentConfig } from './schema.js';

/** One L, drawn as if it framed the top left corner. All in pixels. */
export interface Band {
  x: number;
  y: number;
  width: number;
  height: number;
  outer: number;
  inner: number;
  color?: Color;
}

/** The theme helpers' thicknesses, read only when a config asks for them. */
export type ThemeSize = (direction: 'vertical' | 'horizontal') => number;

/** The bars' length, which is more than any screen's. The card's own box cuts the bars off, so nothing is ever measured. */
const BAR_LENGTH = 20_000;

function bandOf(
  config: SegmentConfig,
  fallback: Pick<Band, 'width' | 'height'> & { outer?: number },
  themed: ThemeSize,
): Band {
  const size = (
    given: number | 'theme' | undefined,
    direction: 'vertical' | 'horizontal',
  ): number | undefined => (given === 'theme' ? themed(direction) || undefined : given);
  const width = size(config.bar_width, 'vertical') ?? fallback.width;
  const height = size(config.bar_height, 'horizontal') ?? fallback.height;
  const outer =
    typeof config.outer_curve === 'number' ? config.outer_curve : (fallback.outer ?? width / 2);
  return {
    x: 0,
    y: 0,
    width,
    height,
    outer,
    inner: config.inner_curve ?? outer / 2,
    color: config.color,
  };
}

/** The outer band first. */
export function bandsOf(
  { style, segment = {}, segments = {} }: ElbowShape,
  themed: ThemeSize,
): Band[] {
  const whole = bandOf(segment, { width: 90, height: 20 }, themed);
  if (style !== 'segmented') return [whole];
  const { gap = 4, factor = 4, colors = {}, outer_segment = {}, inner_segment = {} } = segments;
  const thicknessFor = (fraction: number): Pick<Band, 'width' | 'height'> => ({
    width: Math.round(Math.max(0, whole.width - gap) * fraction),
    height: Math.round(Math.max(0, whole.height - gap) * fraction),
  });
  const first = bandOf(
    {
      color: colors.outer ?? whole.color,
      inner_curve: Math.max(whole.inner + gap, whole.outer * 0.7),
      ...outer_segment,
    },
    { ...thicknessFor(1 - 1 / factor), outer: outer_segment.bar_width ? undefined : whole.outer },
    themed,
  );
  // The same centre as the first's inner arc keeps the gap even all the way round.
  const second = bandOf(
    { color: colors.inner ?? whole.color, inner_curve: segment.inner_curve, ...inner_segment },
    { ...thicknessFor(1 / factor), outer: Math.max(0, first.inner - gap) },
    themed,
  );
  return [first, { ...second, x: first.width + gap, y: first.height + gap }];
}

export function outlineOf({ x, y, width, height, outer, inner }: Band): string {
  return (
    `M${x} ${BAR_LENGTH}V${y + outer}a${outer} ${outer} 0 0 1 ${outer} ${-outer}H${BAR_LENGTH}v${height}` +
    `H${x + width + inner}a${inner} ${inner} 0 0 0 ${-inner} ${inner}V${BAR_LENGTH}Z`
  );
}
