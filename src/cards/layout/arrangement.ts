import { deepEqual } from '../../core/objects.js';
import type { ChildCard } from '../../hass/child-card.js';
import { placeInColumns, type ColumnItem } from './columns.js';
import type { Declarations } from './declarations.js';
import type { LayoutKind, LayoutOptions } from '../shared/layout-options.js';

export interface Item extends ColumnItem {
  card: ChildCard;
  /** The card, or the edit controls around it. */
  element: HTMLElement;
  style: Declarations;
  /** The card hid itself and takes no place. It stays in the page, to learn when to show again. */
  isParked?: boolean;
}

export interface Plan {
  kind: LayoutKind;
  options: LayoutOptions;
  style: Declarations;
  columnCount: number;
  items: Item[];
  /** The styles of what lies behind a grid's areas. */
  backings: Declarations[];
}

const SIZE_TIMEOUT = 500;

const applied = new WeakMap<HTMLElement, Declarations>();

/** Leaves other inline styles alone: `hui-card` hides itself with one. */
function applyStyle(element: HTMLElement, style: Declarations): void {
  const before = applied.get(element) ?? [];
  if (deepEqual(before, style)) return;
  for (const [property] of before) element.style.removeProperty(property);
  for (const [property, value] of style) element.style.setProperty(property, value);
  applied.set(element, style);
}

/** Touches only what is out of place, since a moved card restarts its video or reloads its frame. */
function setChildren(parents: [parent: Element, children: Element[]][]): void {
  for (const [parent, children] of parents) {
    const wanted = new Set(children);
    for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  }
  for (const [parent, children] of parents) {
    let next = parent.firstElementChild;
    for (const child of children) {
      if (child === next) next = child.nextElementSibling;
      else parent.insertBefore(child, next);
    }
  }
}

/** A card that fails or is slow to give its size counts as 1, as in HA's own masonry view. */
async function measure(cards: ChildCard[]): Promise<number[]> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise((resolve) => (timer = setTimeout(resolve, SIZE_TIMEOUT)));
  const sizes = await Promise.all(
    cards.map((card) => Promise.race([card.getCardSize(), late]).then(Number, () => 1)),
  );
  clearTimeout(timer);
  return sizes.map((size) => (size >= 0 ? size : 1));
}

const create = (tag: string, properties: Partial<HTMLElement> = {}): HTMLElement =>
  Object.assign(document.createElement(tag), properties);

/** Puts cards where a plan says. Lit's templates cannot hand a node from one list to another. */
export class Arrangement {
  readonly root = create('div');
  private readonly parked = create('span', { hidden: true });
  private backings: HTMLElement[] = [];
  private latest?: Plan;
  private measured?: { cards: ChildCard[]; columnCount: number; sizes: Promise<number[]> };

  /** Has the cards measured again, as otherwise happens only for new cards or columns. */
  forgetSizes(): void {
    this.measured = undefined;
  }

  async show(plan: Plan): Promise<void> {
    const { kind, options, columnCount } = (this.latest = plan);
    let items = plan.items.filter((item) => !item.isParked);
    if (kind === 'masonry' && columnCount > 1) {
      const sizes = await this.sizesOf(items, columnCount);
      if (plan !== this.latest) return;
      items = items.map((item, at) => ({ ...item, size: sizes[at] }));
    }
    this.root.id = kind === 'grid' ? 'root' : 'columns';
    applyStyle(this.root, plan.style);
    for (const { element, style } of plan.items) applyStyle(element, style);
    this.backings = plan.backings.map((style, at) => {
      const backing = this.backings[at] ?? create('div', { className: 'backing' });
      applyStyle(backing, style);
      return backing;
    });
    if (kind === 'grid')
      return setChildren([
        [this.root, [...this.backings, ...plan.items.map((item) => item.element)]],
      ]);

    const columns = this.columnsFor(placeInColumns(kind, items, columnCount, options));
    const parked = plan.items.filter((item) => item.isParked || item.isAbsent);
    setChildren([
      [this.root, [...columns.map(([column]) => column), this.parked]],
      [this.parked, parked.map((item) => item.element)],
      ...columns,
    ]);
  }

  private sizesOf(items: Item[], columnCount: number): Promise<number[]> {
    const cards = items.map((item) => item.card);
    const known = this.measured;
    const isKnown =
      known?.columnCount === columnCount &&
      known.cards.length === cards.length &&
      known.cards.every((card, at) => card === cards[at]);
    return (this.measured = isKnown ? known : { cards, columnCount, sizes: measure(cards) }).sizes;
  }

  /** A column element goes with its cards, so that a column which only shifts is not rebuilt. */
  private columnsFor(columns: Item[][]): [Element, Element[]][] {
    const free = new Set<Element | null>(this.root.querySelectorAll(':scope > .column'));
    const claim = (items: Item[]): Element | null | undefined =>
      items.map((item) => item.element.parentElement).find((column) => free.delete(column));
    const byTopCard = columns.map((items) => claim(items.slice(0, 1)));
    return columns.map((items, at) => [
      byTopCard[at] ?? claim(items) ?? create('div', { className: 'column' }),
      items.map((item) => item.element),
    ]);
  }
}
