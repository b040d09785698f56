import { Signal, type Unsubscribe } from '../core/signal.js';

const frames: Signal<number> = new Signal(0, () => {
  const step = (time: number): void => {
    request = requestAnimationFrame(step);
    frames.set(time);
  };
  let request = requestAnimationFrame(step);
  return () => cancelAnimationFrame(request);
});

/** Joins the page's one animation-frame loop, which runs only while somebody is in it. */
export const onFrame = (draw: (time: number) => void): Unsubscribe =>
  frames.subscribe(() => draw(frames.value));

/** A kiosk whose screen is off may paint nothing without calling itself hidden. */
const LONGEST_FRAME_MS = 500;

/** Runs `work` once the browser has painted what is pending, or at once in a hidden tab. */
export function afterPaint(work: () => void): void {
  if (document.hidden) return work();
  // A task queued in the first frame could still get ahead of its reaching the screen.
  let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(finish)));
  const finish = (): void => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
    work();
  };
  const timer = setTimeout(finish, LONGEST_FRAME_MS);
}
