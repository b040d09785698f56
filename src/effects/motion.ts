import { lazy } from '../core/memo.js';
import { Signal, type Source } from '../core/signal.js';

const query = lazy(() => matchMedia('(prefers-reduced-motion: reduce)'));

export const prefersReducedMotion = (): boolean => query().matches;

const changes: Signal<boolean> = new Signal(false, () => {
  const follow = (): void => changes.set(prefersReducedMotion());
  follow();
  query().addEventListener('change', follow);
  return () => query().removeEventListener('change', follow);
});

export const reducedMotion: Source<boolean> = {
  get value() {
    return prefersReducedMotion();
  },
  subscribe: (listener) => changes.subscribe(listener),
};
