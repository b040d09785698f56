import type { Unsubscribe } from '../../core/signal.js';
import type { Showing } from './showing.js';

/** What HA does within this time of a touch on the alert is taken as the result of that touch. */
const CONSEQUENCE_MS = 5000;

export interface InputHost {
  showing(): Showing | undefined;
  /** Escape belongs to another dialog. */
  isBehindDialog(): boolean;
}

/** Turns what a person does into answers, and only ever for an alert that they have seen. */
export class AlertInput {
  private touched?: { showing?: Showing; at: number };
  private pressedOn?: Showing;
  private clickedOn?: Showing;

  constructor(private readonly host: InputHost) {}

  get isInUse(): boolean {
    const { showing, at = 0 } = this.touched ?? {};
    return !!showing && showing === this.host.showing() && performance.now() - at < CONSEQUENCE_MS;
  }

  /** `root` holds the alert's dialog. */
  listen(root: EventTarget): Unsubscribe {
    const listening = new AbortController();
    const on = <E extends Event>(
      target: EventTarget,
      type: string,
      listener: (event: E) => void,
    ): void =>
      target.addEventListener(type, listener as EventListener, {
        capture: true,
        signal: listening.signal,
      });
    const touch = (): void =>
      void (this.touched = { showing: this.host.showing(), at: performance.now() });

    on(root, 'pointerdown', () => (this.pressedOn = this.host.showing()));
    for (const type of ['pointerdown', 'pointerup', 'keydown', 'click']) on(root, type, touch);
    on<MouseEvent>(root, 'click', (event) => this.guardClick(event));
    on<KeyboardEvent>(window, 'keydown', (event) => this.onKey(event));
    // HA's toast would come up under the alert.
    on<CustomEvent<{ message?: unknown }>>(window, 'hass-notification', ({ detail }) => {
      if (this.isInUse && typeof detail.message === 'string')
        this.host.showing()?.report(detail.message);
    });
    let path = location.pathname;
    on(window, 'location-changed', () => {
      // Whoever follows a link in the alert wants to see where it leads.
      if (this.isInUse && path !== location.pathname) this.host.showing()?.dismiss();
      path = location.pathname;
    });
    return () => listening.abort();
  }

  /** A finger that was already down, or the second half of a double tap, was meant for something else. */
  private guardClick(event: MouseEvent): void {
    const showing = this.host.showing();
    const isStray = this.pressedOn !== showing || (event.detail > 1 && this.clickedOn !== showing);
    if (event.detail && isStray) event.stopPropagation();
    else this.clickedOn = showing;
  }

  private onKey(event: KeyboardEvent): void {
    const showing = this.host.showing();
    if (event.key !== 'Escape' || !showing || this.host.isBehindDialog()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.repeat) return;
    if (showing.replyingTo) showing.setReplying(undefined);
    else showing.close();
  }
}
