import { play, SHORTEST_FLASH_MS } from '../../effects/animations/play.js';
import type { Row } from './drawing.js';
import type { Highlight } from './schema.js';

const MAX_MARKS = 100;

/** Marks the cells whose text has changed since the last render. */
export class Marks {
  private earlier = new Map<string, Row>();
  private readonly playing = new WeakMap<Element, { since: number; animations: Animation[] }>();

  /** `elements` are those of the rows. Without `highlight`, the texts are only noted. */
  update(rows: Row[], elements: Element[], highlight: Highlight | undefined): void {
    const { earlier } = this;
    this.earlier = new Map(rows.map((row) => [row.key, row]));
    if (!highlight) return;
    const changed = rows.flatMap(({ key, cells }, row) =>
      cells.flatMap(({ text }, column) => {
        // A template is blank until HA first answers it, which is no change.
        const before = earlier.get(key)?.cells[column]?.text;
        return (before && before !== text && elements[row]?.children[column]) || [];
      }),
    );
    const most = Math.min(highlight.max_cells ?? MAX_MARKS, MAX_MARKS);
    for (const cell of changed.slice(0, most)) this.mark(cell, highlight);
  }

  private mark(cell: Element, highlight: Highlight): void {
    const { preset = 'pulse', duration = 500, ease = 'outQuad', params } = highlight;
    const now = performance.now();
    const last = this.playing.get(cell);
    // A busy sensor must not make its cell flash.
    if (last && now - last.since < 2 * SHORTEST_FLASH_MS) return;
    for (const animation of last?.animations ?? []) animation.cancel();
    const config = { preset, duration, ease, params, enabled: true, loop: 2, alternate: true };
    this.playing.set(cell, { since: now, animations: play(config, cell) });
  }
}
