import { nothing, render, type ReactiveController, type ReactiveControllerHost } from 'lit';
import { findHoles } from './holes.js';
import { GAP } from './metrics.js';
import { renderHoles } from './trim-drawing.js';

/** Draws trim wherever the sections leave room. It takes no space, so it cannot move them. */
export class Trim implements ReactiveController {
  private content: HTMLElement[] = [];
  private columns = 0;
  private isAsked = false;
  private readonly observer = new ResizeObserver(() => this.draw());

  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    host.addController(this);
  }

  /** Names what to leave clear. No columns means no trim. */
  surround(content: HTMLElement[], columns: number): void {
    const isSame =
      content.length === this.content.length &&
      content.every((each, at) => each === this.content[at]);
    if (isSame && columns === this.columns) return;
    this.content = content;
    this.columns = columns;
    this.isAsked = false;
  }

  hostUpdated(): void {
    const [scroller, page] = [this.part('.scroller'), this.part('.page')];
    if (this.isAsked || !scroller || !page || !this.host.isConnected) return;
    this.isAsked = true;
    this.observer.disconnect();
    for (const each of [scroller, page, ...this.content]) this.observer.observe(each);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
    this.isAsked = false;
  }

  private part(selector: string): HTMLElement | null | undefined {
    return this.host.shadowRoot?.querySelector(selector);
  }

  private draw(): void {
    const [scroller, page, layer] = ['.scroller', '.page', '.trim'].map((each) => this.part(each));
    if (!scroller || !page?.offsetWidth || !layer) return;
    if (!this.columns) return void render(nothing, layer);
    const origin = page.getBoundingClientRect();
    const scale = origin.width / page.offsetWidth;
    const boxes = this.content
      .map((each) => each.getBoundingClientRect())
      .filter((box) => box.height)
      .map((box) => ({
        left: (box.left - origin.left) / scale,
        top: (box.top - origin.top) / scale,
        width: box.width / scale,
        height: box.height / scale,
      }));
    const holes = findHoles(boxes, this.columns, page.offsetWidth, scroller.clientHeight - GAP);
    render(renderHoles(holes), layer);
  }
}
