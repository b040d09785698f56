import { memoize } from './memo.js';
import type { Source } from './signal.js';

/** Whether the screen meets a CSS media query. */
export const mediaQuery = memoize((query: string): Source<boolean> => {
  const list = matchMedia(query);
  return {
    get value() {
      return list.matches;
    },
    subscribe(listener) {
      list.addEventListener('change', listener);
      return () => list.removeEventListener('change', listener);
    },
  };
});
