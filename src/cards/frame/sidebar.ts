import { html, nothing, type ReactiveController, type ReactiveControllerHost } from 'lit';
import { t } from '../../i18n/index.js';
import { fittingFontSize, type Metrics } from './metrics.js';
import type { ViewLink } from './navigation.js';

/** Each view has a sidebar of its own. These make them seem one: it stays put, and keeps focus. */
const carried = { scrollTop: 0, hasFocus: false };

const LABEL_PADDING = 20;

const longestWord = (text: string): string =>
  text.split(/\s+/).reduce((longest, word) => (word.length > longest.length ? word : longest));

/** The list of the dashboard's views. When they do not all fit it scrolls, and offers "More". */
export class Sidebar implements ReactiveController {
  private overflows = false;
  private list?: HTMLElement;
  private readonly observer = new ResizeObserver(() => this.measure());

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly navigate: (path: string) => void,
  ) {
    host.addController(this);
  }

  hostUpdated(): void {
    const list = this.host.shadowRoot?.querySelector('nav');
    if (!list || !this.host.isConnected) return;
    this.list = list;
    // Observing anew asks for one measurement after layout, without forcing a layout now.
    this.observer.disconnect();
    this.observer.observe(list);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
    this.isPlaced = false;
  }

  render(links: ViewLink[], lit: number, isSubview: boolean, dashboard: string, metrics: Metrics) {
    const width = metrics.form === 'compact' ? Infinity : metrics.side - LABEL_PADDING;
    const largest = metrics.form === 'wide' ? 21 : 18;
    const entries = links.map(({ index, title, path }) => {
      const size = fittingFontSize(longestWord(title), width, 13, title.length > 22 ? 15 : largest);
      return html`<a
        href="/${dashboard}/${path}${location.search}"
        style="--frame-size:${size}"
        aria-current=${index === lit ? (isSubview ? 'true' : 'page') : nothing}
        @click=${(event: MouseEvent) => this.onClick(event, `/${dashboard}/${path}`)}
        ><span>${title}</span></a
      >`;
    });
    const more = html`<button class="more" aria-label=${t('frame.more_views')} @click=${this.turnPage}>
      <span>${t('frame.more')}</span><i class="arrow down"></i>
    </button>`;
    return html`<nav aria-label=${t('frame.views')} @scroll=${this.onScroll}>
        ${entries}<i class="filler"></i>
      </nav>
      ${this.overflows ? more : nothing}`;
  }

  private isPlaced = false;

  private measure(): void {
    const { list } = this;
    if (!list?.clientHeight) return;
    if (!this.isPlaced) this.place(list);
    const overflows = list.scrollHeight > list.clientHeight + 1;
    if (overflows !== this.overflows) this.host.requestUpdate();
    this.overflows = overflows;
  }

  /** Takes over from the last view's sidebar, and moves only if the lit entry would be out of sight. */
  private place(list: HTMLElement): void {
    this.isPlaced = true;
    list.scrollTop = carried.scrollTop;
    const lit = list.querySelector<HTMLElement>('[aria-current]');
    if (!lit) return;
    const top = lit.offsetTop - list.scrollTop;
    const room = list.clientHeight - lit.offsetHeight;
    if (top < 0) list.scrollTop += top;
    else if (top > room) list.scrollTop += top - room;
    if (carried.hasFocus) lit.focus({ preventScroll: true });
    carried.hasFocus = false;
  }

  private onClick(event: MouseEvent, path: string): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (path === decodeURI(location.pathname)) return;
    // A click that comes from a key or a screen reader has no count.
    carried.hasFocus = !event.detail;
    this.navigate(path + location.search);
  }

  private readonly onScroll = (): void => {
    if (this.isPlaced) carried.scrollTop = this.list?.scrollTop ?? 0;
  };

  /** Brings the first entry that is not wholly in sight to the top, and starts again after the last. */
  private readonly turnPage = (): void => {
    const { list } = this;
    if (!list) return;
    const end = list.scrollTop + list.clientHeight + 1;
    const next = [...list.querySelectorAll('a')].find((a) => a.offsetTop + a.offsetHeight > end);
    list.scrollTop = next?.offsetTop ?? 0;
  };
}
