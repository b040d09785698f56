import { hasOwn } from '../core/objects.js';
import { refuse } from './errors.js';

export const MAX_DEPTH = 64;
export const MAX_VALUES = 200_000;

/** Refuses a config that is too deep or too large before anything recurses into it. */
export function checkLimits(config: unknown): void {
  let values = 0;
  const visit = (value: unknown, depth: number): void => {
    if (++values > MAX_VALUES) refuse([], `The config has more than ${MAX_VALUES} values.`);
    if (typeof value !== 'object' || value === null) return;
    if (depth > MAX_DEPTH) refuse([], `The config is nested more than ${MAX_DEPTH} levels deep.`);
    // Such a map cannot be printed, not even in the message that would refuse it.
    if (hasOwn(value, 'toString')) refuse([], 'No option can be named toString.');
    for (const member of Object.values(value)) visit(member, depth + 1);
  };
  visit(config, 1);
}
