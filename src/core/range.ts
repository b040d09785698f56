import { clamp } from './objects.js';

export interface Range {
  min: number;
  max: number;
  step: number;
  /** Where the steps are counted from; by default `min`. */
  origin?: number;
}

const MAX_DECIMALS = 12;

/** The digits after the point that the multiples of a step need. A step such as a third gets two. */
export function decimalsOf(step: number): number {
  for (let digits = 0; digits <= MAX_DECIMALS; digits++)
    if (Number(step.toFixed(digits)) === step) return digits;
  return 2;
}

/** The nearest step. `min` and `max` can be reached even where they are no steps. */
export function snap(value: number, { min, max, step, origin = min }: Range): number {
  if (value <= min) return min;
  if (value >= max) return max;
  const stepped = origin + Math.round((value - origin) / step) * step;
  // Adding 0 turns -0 into 0.
  return clamp(Number(stepped.toFixed(Math.max(6, decimalsOf(step)))) + 0, min, max);
}

/** How far along a range a value lies, from 0 to 1. */
export const fractionOf = (
  value: number | undefined,
  { min, max }: Pick<Range, 'min' | 'max'>,
): number => clamp(((value ?? min) - min) / (max - min) || 0, 0, 1);

/** Carries a value from one range, given by its two ends, over to another. */
export function mapRange(
  value: number,
  [from = NaN, to = NaN]: readonly number[],
  [low = NaN, high = NaN]: readonly number[],
  staysWithin: boolean,
): number {
  const fraction = (value - from) / (to - from);
  return low + (high - low) * (staysWithin ? Math.min(1, Math.max(0, fraction)) : fraction);
}
