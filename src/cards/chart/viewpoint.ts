import { memoize } from '../../core/memo.js';
import { clamp } from '../../core/objects.js';
import { Signal } from '../../core/signal.js';
import type { Zoom } from './time-window.js';

const SMALLEST_ZOOM = 1 / 256;

/** Where a chart's cursor and zoom are. The charts of a `sync_group` share one. */
export class Viewpoint {
  readonly cursor = new Signal<number | undefined>(undefined);
  readonly zoom = new Signal<Zoom>({ size: 1, end: 1 });

  /** The newest time stays in view if it is, and otherwise the middle does. */
  zoomBy(factor: number): void {
    const { size: before, end } = this.zoom.value;
    const size = clamp(before / factor, SMALLEST_ZOOM, 1);
    this.zoom.set({ size, end: end === 1 ? 1 : clamp(end + (size - before) / 2, size, 1) });
  }

  /** Moves by a share of what shows. */
  panBy(share: number): void {
    const { size, end } = this.zoom.value;
    this.zoom.set({ size, end: clamp(end + share * size, size, 1) });
  }
}

export const groupViewpoint = memoize((_group: string) => new Viewpoint(), 100);
