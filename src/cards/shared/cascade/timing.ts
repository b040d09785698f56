import { readNumber } from '../../../core/number.js';
import { own, toList } from '../../../core/objects.js';
import { distanceFrom } from '../../../effects/animations/motion.js';
import { SHORTEST_FLASH_MS } from '../../../effects/animations/play.js';
import type { CascadeOptions } from './fields.js';

/** Both are in milliseconds. */
export interface RowTiming {
  duration: number;
  delay: number;
}

const PATTERN_ROWS = 8;
const USUAL_DURATIONS = [3000, 3000, 4000, 4000, 4000, 2000, 2000, 2000];

const usual = (step: number): RowTiming => ({
  duration: USUAL_DURATIONS[step] as number,
  delay: 100 * (step + 1),
});
const PATTERNS: Record<string, typeof usual> = {
  niagara: (step) => ({ ...usual(step), duration: 2000 }),
  fast: (step) => ({ duration: 1000, delay: 50 * step }),
};

/** The `params` of an animation are not validated, so any of their numbers may be none. */
function amount(given: unknown, otherwise: number): number {
  const value = readNumber(given);
  return value >= 0 && value < Infinity ? value : otherwise;
}

function patternTiming({ pattern = 'default', timing }: CascadeOptions, row: number): RowTiming {
  if (pattern !== 'custom') return (own(PATTERNS, pattern) ?? usual)(row % PATTERN_ROWS);
  const entries = toList(timing);
  const entry = entries[row % entries.length];
  return { duration: amount(entry?.duration, 3000), delay: amount(entry?.delay, 0) * 1000 };
}

export function rowTiming(options: CascadeOptions, row: number, rowCount: number): RowTiming {
  const { duration, delay } = patternTiming(options, row);
  const speed = Math.max(0.01, amount(options.speed_multiplier, 1) || 1);
  const wait =
    options.stagger_from == null
      ? delay
      : distanceFrom(options.stagger_from, row, rowCount) * amount(options.stagger_delay, 100);
  return {
    // A round dips and brightens, which counts as two flashes.
    duration: Math.max(amount(options.duration, duration / speed), 4 * SHORTEST_FLASH_MS),
    delay: wait + amount(options.delay, 0),
  };
}
