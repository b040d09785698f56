import type { ReactiveController, ReactiveElement } from 'lit';
import type { Unsubscribe } from '../../../core/signal.js';
import { reducedMotion } from '../../../effects/motion.js';

/** Updates its host when that comes into or out of sight, or the wish for reduced motion changes. */
export class Sight implements ReactiveController {
  private isOnScreen = false;
  private releases: Unsubscribe[] = [];

  constructor(
    private readonly host: ReactiveElement,
    private readonly onResize: () => void,
  ) {
    host.addController(this);
  }

  get isSeen(): boolean {
    return this.isOnScreen && !document.hidden;
  }

  hostConnected(): void {
    const refresh = (): void => this.host.requestUpdate();
    const sightings = new IntersectionObserver((entries) => {
      this.isOnScreen = entries.pop()?.isIntersecting ?? true;
      refresh();
    });
    // A host that changed its size within the observer's call would make the browser log an error.
    let frame = 0;
    const resizes = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(this.onResize);
    });
    sightings.observe(this.host);
    resizes.observe(this.host);
    document.addEventListener('visibilitychange', refresh);
    this.releases = [
      () => sightings.disconnect(),
      () => resizes.disconnect(),
      () => cancelAnimationFrame(frame),
      () => document.removeEventListener('visibilitychange', refresh),
      reducedMotion().subscribe(refresh),
    ];
  }

  hostDisconnected(): void {
    for (const release of this.releases.splice(0)) release();
    this.isOnScreen = false;
  }
}
