import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { forgetTextWidths } from '../shared/text-fit/text-width.js';

/** A chart just beyond the screen's edge loads already, to be there when it is scrolled to. */
const NEARBY = '200px';

/** Knows whether the chart can be seen, and how large its stage is, without asking for a layout. */
export class Sight implements ReactiveController {
  width = 0;
  height = 0;
  private isOnScreen = false;
  private isAwaitingFont = false;
  private stage?: Element;
  private resizes?: ResizeObserver;
  private sightings?: IntersectionObserver;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly onChange: () => void,
  ) {
    host.addController(this);
  }

  get isInSight(): boolean {
    return this.isOnScreen && !document.hidden;
  }

  hostConnected(): void {
    this.resizes = new ResizeObserver((entries) => {
      const box = entries.pop()?.contentRect;
      const [width, height] = [Math.floor(box?.width ?? 0), Math.floor(box?.height ?? 0)];
      if (width === this.width && height === this.height) return;
      [this.width, this.height] = [width, height];
      this.onChange();
    });
    this.sightings = new IntersectionObserver(
      (entries) => {
        this.isOnScreen = entries.pop()?.isIntersecting ?? true;
        this.onChange();
      },
      { rootMargin: NEARBY },
    );
    this.sightings.observe(this.host);
    document.addEventListener('visibilitychange', this.onChange);
    this.hostUpdated();
  }

  hostUpdated(): void {
    this.awaitFont();
    const stage = this.host.shadowRoot?.querySelector('.stage') ?? undefined;
    if (stage === this.stage || !this.host.isConnected) return;
    this.resizes?.disconnect();
    this.stage = stage;
    if (stage) this.resizes?.observe(stage);
  }

  hostDisconnected(): void {
    this.resizes?.disconnect();
    this.sightings?.disconnect();
    document.removeEventListener('visibilitychange', this.onChange);
    this.stage = undefined;
    this.isOnScreen = false;
    this.onChange();
  }

  /** Labels that were measured before the font arrived are too wide, so they are laid out again. */
  private awaitFont(): void {
    if (this.isAwaitingFont || document.fonts.status !== 'loading') return;
    this.isAwaitingFont = true;
    void document.fonts.ready.then(() => {
      this.isAwaitingFont = false;
      forgetTextWidths();
      this.onChange();
    });
  }
}
