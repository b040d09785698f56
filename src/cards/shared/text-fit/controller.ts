import type { LitElement, ReactiveController } from 'lit';
import { lazy } from '../../../core/memo.js';
import { clearFit, measureFit } from './measure.js';
import { forgetTextWidths } from './text-width.js';

export interface Size {
  width: number;
  height: number;
}

interface Watched {
  box: HTMLElement;
  /** The box's size at the last look, unless it has been drawn again since. */
  checkedAt?: Size;
  size?: Size;
  sureAt?: Size;
  isFitted: boolean;
}

const watched = new WeakMap<Element, Watched>();

const isSame = (a: Size, b: Size | undefined): boolean =>
  !!b && Math.abs(a.width - b.width) < 0.1 && Math.abs(a.height - b.height) < 0.1;

const isSureToFit = ({ size, sureAt }: Watched): boolean =>
  !!size && !!sureAt && size.width >= sureAt.width && size.height >= sureAt.height;

function unfit(item: Watched): void {
  if (item.isFitted) clearFit(item.box);
  item.isFitted = false;
}

/** A new observation always reports, after the frame's own layout and before its paint. */
function observeAnew(item: Watched): void {
  if (watched.get(item.box) !== item) return;
  observer().unobserve(item.box);
  observer().observe(item.box, { box: 'border-box' });
}

function recheck(item: Watched): void {
  item.checkedAt = undefined;
  observeAnew(item);
}

function sizeNow({ box }: Watched): Size {
  const style = getComputedStyle(box);
  return { width: parseFloat(style.width), height: parseFloat(style.height) };
}

/** A box that is as large as its text changes with the fit, which must not count as a resize. */
function acceptOwnResize(item: Watched): void {
  const size = sizeNow(item);
  if (isSame(size, item.checkedAt)) return;
  item.size = item.checkedAt = size;
  observer().unobserve(item.box);
  requestAnimationFrame(() => observeAnew(item));
}

/** Fits all boxes of a frame together: every read comes before any write. */
function fitAll(entries: ResizeObserverEntry[]): void {
  const due = entries.flatMap(({ target, borderBoxSize: [border] }) => {
    const item = watched.get(target);
    if (!item || !border?.inlineSize) return [];
    const size = { width: border.inlineSize, height: border.blockSize };
    if (isSame(size, item.checkedAt)) return [];
    item.size = item.checkedAt = size;
    return item;
  });
  const changed = new Set(due.filter(({ isFitted }) => isFitted));
  changed.forEach(unfit);
  // An earlier observer may have resized these since the report, as a view does when it adds a
  // column. `acceptOwnResize` would take that for the fit's doing, and no second look would follow.
  for (const item of changed) item.size = sizeNow(item);
  const range = new Range();
  const fits = due.map((item) => !isSureToFit(item) && measureFit(item.box, range));
  due.forEach((item, at) => {
    const apply = fits[at];
    if (!apply) return;
    apply();
    item.isFitted = true;
    changed.add(item);
  });
  changed.forEach(acceptOwnResize);
  if (document.fonts.status === 'loading')
    void document.fonts.ready.then(() => {
      forgetTextWidths();
      due.forEach(recheck);
    });
}

const observer = lazy(() => new ResizeObserver(fitAll));

/**
 * Keeps a card's texts inside its shape. `selector` finds the shape, which holds a `.texts` layer
 * with `.text` elements, styled by `textStyles`.
 *
 * All cards share one ResizeObserver. A container query would take away a card's own width, which
 * `auto` columns and picture-elements need, and Chrome 90 has none.
 */
export class TextFit implements ReactiveController {
  /** A size from which the texts are sure to fit, from `textWidth`. Such a card is never measured. */
  sureAt?: Size;
  private item?: Watched;

  constructor(
    private readonly host: LitElement,
    private readonly selector: string,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    if (this.host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    if (!this.item?.box.isConnected) this.watch();
    const { item } = this;
    if (!item) return;
    item.sureAt = this.sureAt;
    if (!item.isFitted && isSureToFit(item)) return;
    unfit(item);
    recheck(item);
  }

  hostDisconnected(): void {
    const { item } = this;
    if (!item) return;
    unfit(item);
    observer().unobserve(item.box);
    watched.delete(item.box);
    this.item = undefined;
  }

  private watch(): void {
    this.hostDisconnected();
    const box = this.host.renderRoot.querySelector<HTMLElement>(this.selector);
    if (!box?.isConnected) return;
    this.item = { box, isFitted: false };
    watched.set(box, this.item);
  }
}
