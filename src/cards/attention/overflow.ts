import type { LitElement, ReactiveController } from 'lit';

/** The height of a line, and of the button below a list that goes on. */
export const LINE_HEIGHT = 27;
export const GAP = 8;
const BUTTON_SPACE = LINE_HEIGHT + GAP;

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
    // Where the list would end without the button, so that the button is never its own reason.
    const taken = this.host.shadowRoot?.querySelector('.more') ? BUTTON_SPACE : 0;
    const end =
      lines.length && this.list ? this.list.scrollTop + this.list.clientHeight + taken : 0;
    const below = (edge: number): number =>
      lines.filter((line) => line.offsetTop + line.offsetHeight > edge + 1).length;
    const count = below(end) && below(end - BUTTON_SPACE);
    if (count === this.count) return;
    this.count = count;
    this.host.requestUpdate();
  };

  readonly showNext = (): void => {
    const { list } = this;
    list?.scrollBy({ top: Math.max(LINE_HEIGHT, list.clientHeight - LINE_HEIGHT) });
  };
}
