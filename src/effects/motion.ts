import { mediaQuery } from '../core/media-query.js';
import type { Source } from '../core/signal.js';

export const reducedMotion = (): Source<boolean> => mediaQuery('(prefers-reduced-motion: reduce)');

export const prefersReducedMotion = (): boolean => reducedMotion().value;
