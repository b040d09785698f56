import type { LitElement, ReactiveController } from 'lit';

/** The height of a line, and of the button that lies over the end of a list that goes on. */
export const LINE_HEIGHT = 27;

/** Counts the concerns that lie below the visible part of the card's list. */
export class Overflow implements ReactiveController {
  count = 0;
  private observer?: ResizeObserver;

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  private get list(): HTMLElement | null | undefined {
    return this.host.shadowRoot?.querySelector<HTMLElement>('.list');
  }

  hostConnected(): void {
    this.observer = new ResizeObserver(this.measure);
    this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
  }

  hostUpdated(): void {
    queueMicrotask(this.measure);
  }

  readonly measure = (): void => {
    const lines = [...(this.list?.querySelectorAll<HTMLElement>('.concern') ?? [])];
    const end = lines.length && this.list ? this.list.scrollTop + this.list.clientHeight : 0;
    const below = (edge: number): number =>
      lines.filter((line) => line.offsetTop + line.offsetHeight > edge + 1).length;
    const count = below(end) && below(end - LINE_HEIGHT);
    if (count === this.count) return;
    this.count = count;
    this.host.requestUpdate();
  };

  readonly showNext = (): void => {
    const { list } = this;
    list?.scrollBy({ top: Math.max(LINE_HEIGHT, list.clientHeight - 2 * LINE_HEIGHT) });
  };
}
