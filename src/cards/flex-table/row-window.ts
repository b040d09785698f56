import { clamp } from '../../core/objects.js';

/** Up to this many rows are all drawn, so the browser's own search finds them. */
const MAX_PLAIN_ROWS = 120;
const FIRST_ROWS = 40;
const FIRST_GUESS_PX = 28;
/** Rows are drawn this far beyond the viewport, and drawn anew when less than `MARGIN_PX` is left. */
const OVERSCAN_PX = 400;
const MARGIN_PX = 100;
const MIN_ROW_PX = 4;

/** Which rows of a long table to draw, and how much room the others take. Rows may differ in height. */
export class RowWindow {
  start = 0;
  end = 0;
  count = 0;
  private heights: (number | undefined)[] = [];
  private estimate?: number;
  /** Where the window began before it last moved. */
  private earlierStart = 0;

  get isPartial(): boolean {
    return this.count > MAX_PLAIN_ROWS;
  }

  get before(): number {
    return this.heightOf(0, this.start);
  }

  get after(): number {
    return this.heightOf(this.end, this.count);
  }

  setCount(count: number): void {
    if (count === this.count) return;
    const size = this.isPartial ? this.end - this.start : FIRST_ROWS;
    this.count = count;
    if (this.isPartial) this.move(Math.min(this.start, count - size), size);
    else this.move(0, count);
  }

  /** Covers a viewport that begins `top` pixels below the first row. Returns whether it moved. */
  cover(top: number, height: number): boolean {
    if (!this.isPartial) return false;
    // A table out of sight keeps the rows that will come into sight first.
    const from = clamp(top, 0, Math.max(0, this.heightOf(0, this.count) - height));
    const [first, last] = [this.rowAt(from - MARGIN_PX), this.rowAt(from + height + MARGIN_PX)];
    if (first >= this.start && last < this.end) return false;
    const start = this.rowAt(from - OVERSCAN_PX);
    this.move(start, this.rowAt(from + height + OVERSCAN_PX) + 1 - start);
    return true;
  }

  /** Takes the real heights of the rows that are drawn. */
  record(measured: readonly number[]): void {
    if (!measured.length) return;
    this.estimate ??= Math.max(MIN_ROW_PX, measured.reduce((a, b) => a + b) / measured.length);
    const { start, earlierStart } = this;
    const arrivedAbove = (): number =>
      earlierStart < this.end ? this.heightOf(start, earlierStart) : 0;
    const assumed = arrivedAbove();
    measured.forEach((height, at) => (this.heights[start + at] = height));
    // Rows that came in above would push those in sight, so the room above them gives way instead.
    const excessPerRow = (arrivedAbove() - assumed) / start;
    for (let at = 0; excessPerRow && at < start; at++) {
      this.heights[at] = Math.max(MIN_ROW_PX, this.heightOf(at, at + 1) - excessPerRow);
    }
    this.earlierStart = start;
  }

  private move(start: number, size: number): void {
    this.earlierStart = this.start;
    this.end = Math.min(this.count, Math.max(0, start) + size);
    // An even start keeps odd rows odd for CSS.
    this.start = Math.max(0, start - (start % 2));
  }

  private heightOf(from: number, to: number): number {
    const estimate = this.estimate ?? FIRST_GUESS_PX;
    let sum = 0;
    for (let at = from; at < to; at++) sum += this.heights[at] ?? estimate;
    return sum;
  }

  private rowAt(offset: number): number {
    let at = 0;
    for (let left = offset; at < this.count - 1; at++) {
      left -= this.heightOf(at, at + 1);
      if (left < 0) break;
    }
    return at;
  }
}
