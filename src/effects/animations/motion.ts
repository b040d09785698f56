// What a preset is given, and what it gives back.
import { clamp, type Dict } from '../../core/objects.js';
import { resolveColor } from '../../theme/color.js';

/** One element's share of a motion that has several. Times are in milliseconds. */
export interface Part {
  element: Element;
  frames: Keyframe[];
  start: number;
  duration: number;
  ease?: string;
}

export interface Motion {
  frames: Keyframe[];
  duration: number;
  ease?: unknown;
  /** Runs back and forth for good, unless the config says otherwise. */
  breathes?: boolean;
  loops?: boolean;
  /** Stays as it ends. */
  holds?: boolean;
  /** Milliseconds between one target and the next. */
  stagger?: number;
  /** Which target goes first, where `params.delay` is the stagger and not a wait. */
  staggersFrom?: unknown;
  /** How often one run goes from light to dark or back. */
  flashes?: number;
  /** In place of `frames`: the parts that it moves, each at its own time. */
  parts?: Part[];
  /** In place of `frames`, where the target is a text that can be taken apart. */
  letters?: {
    split?: unknown;
    parts(letters: HTMLElement[]): Part[];
  };
}

export type Preset = (params: Params, element: Element) => Motion;

/** Reads a preset's settings. */
export class Params {
  constructor(readonly given: Dict) {}

  number(name: string, fallback: number): number {
    const value = parseFloat(String(this.given[name]));
    return Number.isFinite(value) ? value : fallback;
  }

  text(name: string, fallback: string): string {
    const value = this.given[name];
    return typeof value === 'string' && value ? value : fallback;
  }

  color(...names: string[]): string | undefined {
    return resolveColor(names.map((name) => this.given[name]).find(Boolean) as string | undefined);
  }
}

/** What `make` gives for each of up to 50 turns, in one list. */
export function times<T>(count: number, make: (at: number, of: number) => T[]): T[] {
  const length = clamp(Math.round(count), 1, 50);
  return Array.from({ length }, (_, at) => make(at, length)).flat();
}

export const randomWithin = (reach: number): number => (Math.random() * 2 - 1) * reach;

/** How many steps the item at `index` is from where a wave starts. `grid` is `[columns, rows]`. */
export function distanceFrom(from: unknown, index: number, count: number, grid?: unknown): number {
  const given = Array.isArray(grid) ? Number(grid[0]) : 0;
  const columns = given > 1 ? Math.min(given, count) : count;
  const placeOf = (at: number): number[] => [at % columns, Math.floor(at / columns)];
  const first = from === 'last' || from === 'end' ? count - 1 : Number(from) || 0;
  const [fromX = 0, fromY = 0] =
    from === 'center' ? [(columns - 1) / 2, (Math.ceil(count / columns) - 1) / 2] : placeOf(first);
  const [x = 0, y = 0] = placeOf(index);
  return Math.hypot(x - fromX, y - fromY);
}

/** The elements inside a card or segment that a CSS selector, a text field's name or an id picks. */
export function findAll(element: Element, selector: string): Element[] {
  const byName = /^[a-z_][\w-]*$/i.test(selector)
    ? `,[data-field-id="${selector}"],#${selector}`
    : '';
  return [...(element.shadowRoot ?? element).querySelectorAll(selector + byName)];
}
