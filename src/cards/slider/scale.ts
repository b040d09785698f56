import { clamp } from '../../core/objects.js';
import type { Range } from '../../core/range.js';

export type Scale = Pick<Range, 'min' | 'max'>;

const MAX_TICKS = 200;
export const MAX_PILLS = 200;

/** 1, 2 or 5 times a power of ten, so that about five fit the span. */
export function roundInterval(span: number): number {
  const power = 10 ** Math.floor(Math.log10(span / 5));
  return power * ([1, 2, 5].find((factor) => span / (power * factor) <= 7) ?? 10);
}

/** A reading's scale, widened to a round number where the value lies outside it. */
export function scaleHolding({ min, max, value = min }: Scale & { value?: number }): Scale {
  const roundUp = (size: number): number => 10 ** Math.ceil(Math.log10(size));
  return {
    min: value < Math.min(min, 0) ? -Math.max(50, roundUp(-value)) : min,
    max: value > Math.max(max, 0) ? roundUp(value) : max,
  };
}

/** The values on the scale that are whole intervals from `origin`. None if they are too many to draw. */
export function ticksOf({ min, max }: Scale, interval: number, origin = 0): number[] {
  const first = Math.ceil((min - origin) / interval - 1e-9);
  const count = Math.floor((max - origin) / interval + 1e-9) - first + 1;
  if (!(count <= MAX_TICKS)) return [];
  return Array.from({ length: count }, (_, at) =>
    Number((origin + (first + at) * interval).toFixed(6)),
  );
}

/** The long and the short ticks. With `countsFromMin`, a given interval starts at the scale's low end. */
export function majorAndMinor(
  scale: Scale,
  given: { major?: number; minor?: number },
  countsFromMin: boolean,
): Record<'major' | 'minor', number[]> {
  const span = scale.max - scale.min;
  const isUsable = given.major !== undefined && !(given.major && span / given.major > MAX_TICKS);
  const interval = isUsable ? (given.major as number) : roundInterval(span);
  const origin = isUsable && countsFromMin ? scale.min : 0;
  const major = ticksOf(scale, interval, origin);
  const minor = ticksOf(scale, given.minor ?? interval / 5, origin);
  return { major, minor: minor.filter((value) => !major.includes(value)) };
}

/** Leaves out the labels that would run into the one before, or off the start. All is in pixels. */
export function withRoom<T>(labels: T[], endOf: (label: T) => number, size: number): T[] {
  let taken = 0;
  return labels.filter((label) => {
    const fits = endOf(label) - size >= taken;
    if (fits) taken = endOf(label);
    return fits;
  });
}

/** How many pills of at least this size fit a track. */
export const pillCount = (length: number, size: number, gap: number): number =>
  clamp(Math.floor((length + gap) / (size + gap)) || 1, 1, MAX_PILLS);
