import { clamp } from './objects.js';

export interface Range {
  min: number;
  max: number;
  step: number;
}

/** The nearest step, counted from `min`. `max` can be reached even where it is no step. */
export function snap(value: number, { min, max, step }: Range): number {
  const stepped = value >= max ? max : min + Math.round((value - min) / step) * step;
  return clamp(Number(stepped.toFixed(6)), min, max);
}

/** How far along a range a value lies, from 0 to 1. */
export const fractionOf = (
  value: number | undefined,
  { min, max }: Pick<Range, 'min' | 'max'>,
): number => clamp(((value ?? min) - min) / (max - min) || 0, 0, 1);
