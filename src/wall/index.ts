import { sharedHold } from '../core/hold.js';
import type { Unsubscribe } from '../core/signal.js';
import { connectionLost } from './connection.js';
import { fillScreenWith, followFullScreen } from './full-screen.js';

export { connectionLost };
export { isFullScreen, toggleFullScreen } from './full-screen.js';
export { followIdleTime } from './idle.js';

const holdFullScreen = sharedHold(followFullScreen);
/** Keeps the time of the last data from one view to the next. */
const holdConnectionWatch = sharedHold(() => connectionLost.subscribe(() => undefined));

/**
 * For a frame to hold while it is connected. Full screen lasts only as long as that, so a view
 * without the frame's control always has HA's header. `frame` is made to fill the screen.
 */
export function holdWall(frame: HTMLElement): Unsubscribe {
  const releases = [holdFullScreen(), holdConnectionWatch(), fillScreenWith(frame)];
  return () => releases.forEach((release) => release());
}
