import type { LitElement, ReactiveController } from 'lit';
import { lazy } from '../../core/memo.js';
import type { Size } from '../shared/text-fit/controller.js';

const followers = new WeakMap<Element, TrackSize>();
const observer = lazy(
  () => new ResizeObserver((all) => all.forEach(({ target }) => followers.get(target)?.read())),
);

/**
 * Follows the size of a slider's track, for as long as its drawing asks for it. Nothing that is
 * drawn in a track changes its size, so one reading settles it.
 *
 * It observes the card and not the track: drawing again has the texts fitted, and a browser
 * reports that in the same frame only for elements deeper than the one that was observed.
 */
export class TrackSize implements ReactiveController {
  private size?: Size;
  private isAsked = false;
  private observedFor?: unknown;

  /** `layoutKey` changes when the track may have moved within the card. */
  constructor(
    private readonly host: LitElement,
    private readonly layoutKey: () => unknown,
  ) {
    host.addController(this);
    followers.set(host, this);
  }

  get(): Size | undefined {
    this.isAsked = true;
    return this.size;
  }

  read(): void {
    const track = this.host.renderRoot.querySelector<HTMLElement>('.track');
    const { offsetWidth: width = 0, offsetHeight: height = 0 } = track ?? {};
    if (!width || (width === this.size?.width && height === this.size.height)) return;
    this.size = { width, height };
    this.host.requestUpdate();
  }

  hostConnected(): void {
    this.hostUpdated();
  }

  hostUpdated(): void {
    const key = this.isAsked && this.host.isConnected ? this.layoutKey() : undefined;
    if (key === this.observedFor) return;
    this.hostDisconnected();
    this.observedFor = key;
    if (key) observer().observe(this.host);
  }

  hostDisconnected(): void {
    if (this.observedFor) observer().unobserve(this.host);
    this.observedFor = undefined;
  }
}
