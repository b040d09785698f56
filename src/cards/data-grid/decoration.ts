import type { Subject } from '../../theme/color.js';
import { randomFigure, type Format } from '../shared/cascade/figures.js';
import { cellStyle, HEADER_STYLE } from './cell-style.js';
import type { Cell, Row } from './drawing.js';
import type { DataGridConfig } from './schema.js';

const SHORTEST_REFRESH_MS = 200;
/** A timer that is set for longer than this fires at once. */
const LONGEST_REFRESH_MS = 2 ** 31 - 1;

type Figure = Cell & { format: Format };

/** The made-up figures of a grid. Each stays until it is refreshed or its format changes. */
export class Decoration {
  private figures: Figure[][] = [];
  private interval = 0;
  private share = 1;
  private timer?: ReturnType<typeof setInterval>;

  constructor(private readonly onRefresh: () => void) {}

  rows(config: DataGridConfig, rowCount: number, columnCount: number, subject: Subject): Row[] {
    const isHeader = (row: number): boolean => row === 0 && !!config.header_row;
    const looksOf = (heading: boolean): Omit<Figure, 'text'>[] =>
      Array.from({ length: columnCount }, (_, at) => {
        const column = config.columns?.[at];
        const headerLayers = heading ? [HEADER_STYLE, config.header_style] : [];
        return {
          format: column?.format ?? config.format,
          style: cellStyle([config.style, ...headerLayers, column?.style], subject),
        };
      });
    const usualLooks = looksOf(false);
    this.figures = Array.from({ length: rowCount }, (_, row) =>
      (isHeader(row) ? looksOf(true) : usualLooks).map(({ format, style }, column) => {
        const earlier = this.figures[row]?.[column];
        if (earlier?.format !== format) return { format, style, text: randomFigure(format) };
        return earlier.style === style ? earlier : { ...earlier, style };
      }),
    );
    return this.figures.map((cells, row) => ({ key: String(row), isHeader: isHeader(row), cells }));
  }

  /** Replaces a share of the figures at every interval. An interval of 0 ends that. */
  refreshEvery(interval = 0, share = 1): void {
    this.share = share;
    if (interval === this.interval) return;
    this.interval = interval;
    clearInterval(this.timer);
    const wait = Math.min(Math.max(interval, SHORTEST_REFRESH_MS), LONGEST_REFRESH_MS);
    if (interval) this.timer = setInterval(() => this.refresh(), wait);
  }

  private refresh(): void {
    const all = this.figures.flat();
    const chosen = new Set<Figure | undefined>();
    const count = Math.max(1, Math.round(all.length * this.share));
    while (all.length && chosen.size < count)
      chosen.add(all.splice(Math.floor(Math.random() * all.length), 1)[0]);
    this.figures = this.figures.map((row) =>
      row.map((each) => (chosen.has(each) ? { ...each, text: randomFigure(each.format) } : each)),
    );
    this.onRefresh();
  }
}
