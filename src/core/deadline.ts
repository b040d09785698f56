import { memoize } from './memo.js';
import type { Source } from './signal.js';

/** Timers stand still while a tablet sleeps, so none is trusted for longer than this. */
const LONGEST_WAIT_MS = 30_000;

/** Turns true at a time of the wall clock, in milliseconds. */
export const deadline = memoize(
  (time: number): Source<boolean> => ({
    get value() {
      return Date.now() >= time;
    },
    subscribe(listener) {
      let timer: ReturnType<typeof setTimeout>;
      const wait = (): void => {
        timer = setTimeout(check, Math.min(LONGEST_WAIT_MS, time - Date.now()));
      };
      const check = (): void => {
        clearTimeout(timer);
        if (Date.now() >= time) listener();
        else wait();
      };
      wait();
      document.addEventListener('visibilitychange', check);
      return () => {
        clearTimeout(timer);
        document.removeEventListener('visibilitychange', check);
      };
    },
  }),
  100,
);
