import { hasOwn } from '../core/objects.js';
import { t } from '../i18n/index.js';
import { refuse } from './errors.js';

export const MAX_DEPTH = 64;
export const MAX_VALUES = 200_000;

/** Refuses a config that is too deep or too large before anything recurses into it. */
export function checkLimits(config: unknown): void {
  let values = 0;
  const visit = (value: unknown, depth: number): void => {
    if (++values > MAX_VALUES) refuse([], t('validation.too_large', { limit: MAX_VALUES }));
    if (typeof value !== 'object' || value === null) return;
    if (depth > MAX_DEPTH) refuse([], t('validation.too_deep', { limit: MAX_DEPTH }));
    // Such a map cannot be turned into text, not even for the message that refuses it.
    if (hasOwn(value, 'toString')) refuse([], t('validation.reserved_name'));
    for (const member of Object.values(value)) visit(member, depth + 1);
  };
  visit(config, 1);
}
