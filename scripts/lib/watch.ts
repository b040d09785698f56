import { watch, type FSWatcher } from 'node:fs';
import { inProject } from './paths.js';

/** Calls `onChange` once after each burst of changes in `src/`, and never twice at a time. */
export function watchSource(onChange: () => Promise<void>): FSWatcher {
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();
  return watch(inProject('src'), { recursive: true }, () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(onChange).catch((error: unknown) => console.error(String(error)));
    }, 200);
  });
}
