import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Signal } from '../../core/signal.js';
import type { Size } from './metrics.js';

/** Each view has a frame of its own. Starting from the last one's size saves drawing it twice. */
let lastSize: Size | undefined;

/** The size of the last frame, and its element while that is on screen. The console lays out for it. */
export const shownFrame = new Signal<{ size: Size; element?: HTMLElement } | undefined>(undefined);

/** Follows the size of the frame, which never depends on what is in it. */
export class FrameSize implements ReactiveController {
  value = lastSize ?? { width: innerWidth, height: innerHeight };
  private element?: Element;
  private readonly observer = new ResizeObserver(([entry]) => {
    const { width = 0, height = 0 } = entry?.contentRect ?? {};
    if (width) shownFrame.set({ size: { width, height }, element: this.host });
    if (!width || (width === this.value.width && height === this.value.height)) return;
    this.value = lastSize = { width, height };
    this.host.requestUpdate();
  });

  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    host.addController(this);
  }

  hostConnected(): void {
    if (lastSize) this.value = lastSize;
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    const element = this.host.shadowRoot?.querySelector('.screen');
    if (!element || element === this.element || !this.host.isConnected) return;
    this.element = element;
    this.observer.observe(element);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
    if (shownFrame.value?.element === this.host) shownFrame.set({ size: this.value });
    this.element = undefined;
  }
}
