import type { LitElement, ReactiveController } from 'lit';
import { clamp } from '../../core/objects.js';
import { RowWindow } from './row-window.js';
import { keepSidewaysSwipes } from './sideways-swipe.js';

const MAX_TOOLBAR_PX = 200;

/** Scroll events do not leave a shadow root, so each of these is listened to. */
function ancestorsOf(element: Element): Element[] {
  const found: Element[] = [];
  for (let at: Element | undefined = element; at && at !== document.body;) {
    found.push(at);
    at = at.assignedSlot ?? at.parentElement ?? (at.getRootNode() as ShadowRoot).host;
  }
  return found;
}

const clips = (element: Element): boolean =>
  ['auto', 'scroll', 'hidden'].includes(getComputedStyle(element).overflowY);

function setStyle(element: HTMLElement, name: string, value: string): void {
  if (element.style.getPropertyValue(name) !== value) element.style.setProperty(name, value);
}

/** Keeps the drawn rows under the viewport, whether the card scrolls, the page, or a layout between. */
export class Viewport implements ReactiveController {
  readonly rows = new RowWindow();
  private table?: HTMLTableElement;
  private ancestors: Element[] = [];
  private stop?: () => void;
  private frameRequest = 0;
  /** The window that the room around the drawn rows was last worked out for. */
  private laidOut = '';

  constructor(
    private readonly host: LitElement,
    private readonly onMove: () => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    if (this.host.hasUpdated) this.hostUpdated();
  }

  hostDisconnected(): void {
    this.stop?.();
    this.stop = this.table = undefined;
  }

  hostUpdated(): void {
    const table = this.host.renderRoot.querySelector<HTMLTableElement>('.frame > table');
    const isNew = table !== this.table;
    if (isNew) {
      this.hostDisconnected();
      if (table && this.host.isConnected) this.watch(table);
    }
    const { start, end, count } = this.rows;
    const drawn = `${start} ${end} ${count}`;
    if (!this.table || (drawn === this.laidOut && !isNew)) return;
    this.laidOut = drawn;
    this.makeRoom();
    // A new table is measured once the browser has laid it out of its own accord.
    if (!isNew) this.follow();
  }

  /** Scrolls back to the first row, as after a new order or search. */
  rewind(): void {
    const { table } = this;
    const heading = table?.tHead?.rows[0]?.cells[0];
    if (!table || !heading) return;
    table.parentElement?.scrollTo({ top: 0 });
    const isStuck =
      heading.getBoundingClientRect().top >
      table.getBoundingClientRect().top + heading.offsetHeight;
    if (isStuck) table.scrollIntoView({ block: 'start' });
  }

  private watch(table: HTMLTableElement): void {
    const frame = table.parentElement as HTMLElement;
    const follow = (): void => this.follow();
    // Changing sizes inside the observer's own callback would be reported as a loop.
    const refit = (): void => {
      cancelAnimationFrame(this.frameRequest);
      this.frameRequest = requestAnimationFrame(() => {
        this.fit(table, frame);
        this.follow();
      });
    };
    this.table = table;
    this.ancestors = ancestorsOf(frame).slice(1);
    const scrollers = [...this.ancestors, document];
    const observer = new ResizeObserver(refit);
    observer.observe(frame);
    observer.observe(table);
    for (const each of scrollers) each.addEventListener('scroll', follow, { passive: true });
    frame.addEventListener('scroll', follow, true);
    window.addEventListener('resize', refit);
    const releaseSwipes = keepSidewaysSwipes(frame);
    this.stop = () => {
      releaseSwipes();
      observer.disconnect();
      cancelAnimationFrame(this.frameRequest);
      for (const each of scrollers) each.removeEventListener('scroll', follow);
      frame.removeEventListener('scroll', follow, true);
      window.removeEventListener('resize', refit);
    };
  }

  /** A header sticks to the nearest box that can scroll, so a frame that fits must not be one. */
  private fit(table: HTMLElement, frame: HTMLElement): void {
    const fits =
      table.offsetWidth <= frame.offsetWidth + 1 && table.offsetHeight <= frame.offsetHeight + 1;
    let scroller = 'card';
    if (fits) scroller = this.ancestors.some(clips) ? 'parent' : 'page';
    if (scroller === 'page') {
      // Where a kiosk hides HA's toolbar, making way for it would push the header over the first row.
      const above = clamp(frame.getBoundingClientRect().top + window.scrollY, 0, MAX_TOOLBAR_PX);
      setStyle(frame, '--room-above', `${Math.floor(above)}px`);
    }
    if (frame.dataset.scroller === scroller) return;
    frame.dataset.scroller = scroller;
    // What scrolls must be within reach of the keyboard.
    frame.tabIndex = fits ? -1 : 0;
  }

  private follow(): void {
    const { table, rows } = this;
    const body = table?.tBodies[0];
    if (!table || !body || !rows.isPartial || this.host.isUpdatePending) return;
    const box = table.parentElement as HTMLElement;
    const frame = box.getBoundingClientRect();
    if (!frame.height) return;
    // A parent may scale the card. Rectangles are then in the screen's pixels, and CSS is not.
    const isScaled = Math.abs(frame.width - box.offsetWidth) >= 1;
    const scale = isScaled ? frame.width / box.offsetWidth : 1;
    // The config's CSS may space the rows out, hide some, or make the body scroll.
    const gap = parseFloat(getComputedStyle(table).borderSpacing.split(' ').pop() ?? '') || 0;
    const origin = body.getBoundingClientRect().top - body.scrollTop * scale;
    const heights = Array.from(body.rows, (row) => row.getBoundingClientRect().height);
    rows.record(heights.map((height) => height && height / scale + gap));
    this.makeRoom();
    const height = Math.min(frame.height, window.innerHeight);
    const top = Math.min(Math.max(frame.top, 0), frame.bottom - height);
    if (!rows.cover((top - origin) / scale, height / scale)) return;
    this.holdColumns(table);
    this.onMove();
  }

  private makeRoom(): void {
    const { table, rows } = this;
    if (!table) return;
    setStyle(table, '--rows-before', rows.isPartial ? `${rows.before}px` : '');
    setStyle(table, '--rows-after', rows.isPartial ? `${rows.after}px` : '');
    if (rows.start) return;
    for (const heading of table.tHead?.rows[0]?.cells ?? []) setStyle(heading, 'width', '');
  }

  /** Columns would otherwise change width with each new set of rows. */
  private holdColumns(table: HTMLTableElement): void {
    const headings = [...(table.tHead?.rows[0]?.cells ?? [])];
    if (!this.rows.start || headings.some((heading) => heading.style.width)) return;
    const widths = headings.map((heading) => heading.getBoundingClientRect().width);
    const total = widths.reduce((a, b) => a + b, 0);
    headings.forEach((heading, at) => {
      heading.style.width = `${((widths[at] as number) / total) * 100}%`;
    });
  }
}
