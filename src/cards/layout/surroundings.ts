import { mediaQuery } from '../../core/media-query.js';
import { Signal, type Source } from '../../core/signal.js';
import type { Reads } from '../../hass/reads.js';
import type { Surroundings } from './breakpoints.js';

/** Below this width HA folds its sidebar away. */
const NARROW = '(max-width: 870px)';
const SCROLLBAR_WIDTH = 20;
const BOUNCE_TIME = 200;

/** An element's width, observed only while someone listens. A hidden element keeps its last. */
export function widthSource(element: Element): Source<number> {
  const width: Signal<number> = new Signal(0, () => {
    let frame = 0;
    let previous = { width: 0, at: 0 };
    const take = (next: number): void => {
      const gain = next - width.value;
      // A narrower layout can be shorter, lose the scrollbar that made it narrower, and so on.
      const isBounce = next === previous.width && gain > 0 && gain <= SCROLLBAR_WIDTH;
      if (!next || !gain || (isBounce && Date.now() - previous.at < BOUNCE_TIME)) return;
      previous = { width: width.value, at: Date.now() };
      width.set(next);
    };
    const observer = new ResizeObserver(([entry]) => {
      // Moving cards during the callback would resize what the browser has just reported.
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => take(entry?.contentRect.width ?? 0));
    });
    // The ruler has no height, so a card that changes its own height does not call the observer.
    const ruler = document.createElement('div');
    (element.shadowRoot ?? element).prepend(ruler);
    observer.observe(ruler);
    return () => {
      observer.disconnect();
      ruler.remove();
      cancelAnimationFrame(frame);
    };
  });
  let first = 0;
  return {
    get value() {
      return width.value || (first ||= element.getBoundingClientRect().width);
    },
    subscribe: (listener) => width.subscribe(listener),
  };
}

export function surroundings(reads: Reads, width: Source<number>): Surroundings {
  const matchesMedia = (query: string): boolean => reads.watch(mediaQuery(query));
  return {
    matchesMedia,
    width: () => reads.watch(width),
    hasSidebar: () => reads.get('dockedSidebar') === 'docked' && !matchesMedia(NARROW),
  };
}
