import type { Model } from '../model.js';
import type { Series } from '../series.js';
import type { TimeWindow } from '../time-window.js';

/** What a figure is drawn from. */
export interface Canvas extends Model {
  /** Those that have values, and that the legend has not switched off. */
  series: Series[];
  /** The part that the zoom shows. */
  window: TimeWindow;
  width: number;
  height: number;
  fontSize: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface ReadoutRow {
  name: string;
  color: string;
  text: string;
  /** Where the value lies on the cursor's line. */
  y?: number;
}

/** What the cursor shows at one place. */
export interface Readout {
  x: number;
  /** The ends of the cursor's line, if it has one. */
  line?: [top: number, bottom: number];
  time?: number;
  heading?: string;
  rows: ReadoutRow[];
}

/** How the cursor finds its way on a figure. A place is a time, or else a position in a list. */
export interface Probe {
  isTime: boolean;
  placeAt(x: number, y: number): number | undefined;
  /** The place some key presses further on. From nowhere, a press finds the first to show. */
  move(from: number | undefined, steps: number): number;
  read(place: number): Readout | undefined;
}

export interface Figure {
  body: unknown;
  probe: Probe;
  /** The width of the bar down its left side, which the header joins in an elbow. */
  spine?: number;
  /** The colour of that bar, where it is not the frame's. */
  spineColor?: string;
  /** What its colours mean, where that is not the series. */
  keys?: { name: string; color: string }[];
}
