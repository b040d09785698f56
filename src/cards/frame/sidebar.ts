import {
  html,
  nothing,
  type ReactiveController,
  type ReactiveControllerHost,
  type TemplateResult,
} from 'lit';
import { t } from '../../i18n/index.js';
import { fittingFontSize, GAP, type Form, type Metrics } from './metrics.js';
import type { ViewLink } from './navigation.js';

interface Whereabouts {
  links: ViewLink[];
  /** The index of the view whose entry is lit. */
  lit: number;
  isSubview: boolean;
  dashboard: string;
}

/** Each view has a sidebar of its own. These make them seem one: it stays put, and keeps focus. */
const carried = { scrollTop: 0, hasFocus: false };

const LABEL_PADDING = 20;
const LABEL_SIZES: Record<Form, number> = { wide: 21, low: 18, tall: 18, compact: 15 };
/** What the head and the elbows take of the frame's height, at most. */
const HEAD_AND_ELBOWS = 240;
/** Entries this high have room for a number above their name. */
const NUMBERED_HEIGHT = 72;
/** Where entries would be higher than this, they keep a fixed height and a block takes the rest. */
const MAX_ENTRY_HEIGHT = 180;
const MIN_PHONE_ENTRY_WIDTH = 72;
/** What the elbow takes of the content's width on a phone. */
const BESIDE_PHONE_ENTRIES = 38;

/** On a phone: how many entries share a row, so that two rows come out even. */
function entriesInRow(count: number, contentWidth: number): number {
  const room = contentWidth - BESIDE_PHONE_ENTRIES + GAP;
  const fitting = Math.max(1, Math.floor(room / (MIN_PHONE_ENTRY_WIDTH + GAP)));
  return count <= fitting ? count : Math.min(fitting, Math.ceil(count / 2));
}

const longestWord = (text: string): string =>
  text.split(/\s+/).reduce((longest, word) => (word.length > longest.length ? word : longest));

/** The list of the dashboard's views. When they do not all fit it scrolls, and offers "More". */
export class Sidebar implements ReactiveController {
  private overflows = false;
  private isPlaced = false;
  private form?: Form;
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

  render({ links, lit, isSubview, dashboard }: Whereabouts, metrics: Metrics): TemplateResult {
    const width = metrics.form === 'compact' ? Infinity : metrics.side - LABEL_PADDING;
    const largest = LABEL_SIZES[metrics.form];
    const entryHeight =
      metrics.form === 'compact' ? 0 : (metrics.height - HEAD_AND_ELBOWS) / links.length;
    const isNumbered = entryHeight >= NUMBERED_HEIGHT;
    const isSparse = entryHeight > MAX_ENTRY_HEIGHT;
    if (metrics.form !== this.form) this.isPlaced = false;
    this.form = metrics.form;
    const entries = links.map(({ index, title, path }, at) => {
      const number = html`<small aria-hidden="true">${String(at + 1).padStart(2, '0')}</small>`;
      const size = fittingFontSize(longestWord(title), width, 13, title.length > 22 ? 15 : largest);
      return html`<a
        href="/${dashboard}/${path}${location.search}"
        style="--frame-size:${size}"
        aria-current=${index === lit ? (isSubview ? 'true' : 'page') : nothing}
        @click=${(event: MouseEvent) => this.onClick(event, `/${dashboard}/${path}`)}
        >${isNumbered ? number : nothing}<span>${title}</span></a
      >`;
    });
    const more = html`<button class="more" aria-label=${t('frame.more_views')} @click=${this.turnPage}>
      <span>${t('frame.more')}</span><i class="arrow down"></i>
    </button>`;
    return html`<nav
        class=${isSparse ? 'sparse' : ''}
        style="--frame-in-row:${entriesInRow(links.length, metrics.contentWidth) || 1}"
        aria-label=${t('frame.views')}
        @scroll=${this.onScroll}
      >
        ${entries}${isSparse ? html`<i class="filler"></i>` : nothing}
      </nav>
      ${this.overflows ? more : nothing}`;
  }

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
    // The list snaps to the top of an entry, so it is moved to one.
    const least = lit.offsetTop + lit.offsetHeight - list.clientHeight;
    const first = [...list.querySelectorAll('a')].find((entry) => entry.offsetTop >= least);
    if (list.scrollTop > lit.offsetTop) list.scrollTop = lit.offsetTop;
    else if (list.scrollTop < least) list.scrollTop = (first ?? lit).offsetTop;
    carried.scrollTop = list.scrollTop;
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
