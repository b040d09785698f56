import { bisectRight } from 'd3-array';
import { own } from '../core/objects.js';

/** Values in order of time. Each holds until the next, and `NaN` is a time without a number. */
export interface Points {
  times: ArrayLike<number>;
  values: ArrayLike<number>;
  /** The states that are not written as numbers, at their positions. */
  words?: readonly (string | undefined)[];
  /** The extremes behind the first values, where those are the means of statistics. */
  lows?: readonly number[];
  highs?: readonly number[];
}

export const NO_POINTS: Points = { times: [], values: [] };

const SWITCHED = { on: 1, open: 1, true: 1, active: 1, off: 0, closed: 0, false: 0, inactive: 0 };

/** `NaN` unless the value is a number and nothing else. */
function plainNumber(value: unknown): number {
  const number = typeof value === 'number' || (value && typeof value === 'string') ? +value : NaN;
  return Number.isFinite(number) ? number : NaN;
}

/** The number to draw for a state or an attribute: on is 1, and off is 0. */
export function toNumber(value: unknown): number {
  const number = plainNumber(value);
  return Number.isNaN(number) ? (own(SWITCHED, String(value)) ?? NaN) : number;
}

export const isGap = (state: string): boolean => state === 'unavailable' || state === 'unknown';

/** The position of the value that holds at `time`, or -1 before the first. */
export const indexAt = ({ times }: Points, time: number): number => bisectRight(times, time) - 1;

export const stateAt = ({ words, values }: Points, index: number): string =>
  words?.[index] ?? (Number.isNaN(values[index] ?? NaN) ? 'unavailable' : String(values[index]));

function resized(numbers: Float64Array, size: number): Float64Array {
  const copy = new Float64Array(size);
  copy.set(numbers);
  return copy;
}

/** Points that grow at the end and are dropped at the start, at 16 bytes each. */
export class Trace {
  length = 0;
  private times: Float64Array;
  private values: Float64Array;
  private readonly words: (string | undefined)[] = [];
  private readonly lows: number[] = [];
  private readonly highs: number[] = [];

  constructor(capacity = 0) {
    this.times = new Float64Array(capacity + 64);
    this.values = new Float64Array(capacity + 64);
  }

  get lastTime(): number {
    return this.times[this.length - 1] ?? -Infinity;
  }

  /** A view that is good until the trace next changes. */
  get points(): Points {
    const { length, words, lows, highs } = this;
    const [times, values] = [this.times.subarray(0, length), this.values.subarray(0, length)];
    return { times, values, words, lows, highs };
  }

  /** Adds a state or an attribute's value, unless it repeats the last. Returns whether it did. */
  add(time: number, state: unknown): boolean {
    let value = plainNumber(state);
    let word: string | undefined;
    if (Number.isNaN(value)) {
      word = String(state ?? '') || 'unavailable';
      value = toNumber(word);
    }
    const last = this.length - 1;
    if (last >= 0 && word === this.words[last] && Object.is(value, this.values[last])) return false;
    if (word) this.words[this.length] = word;
    this.push(time, value);
    return true;
  }

  /** Adds a period of statistics. These come before all states. */
  addSummary(time: number, value: number, low = value, high = value): void {
    this.lows.push(low);
    this.highs.push(high);
    this.push(time, value);
  }

  /** Drops what came before the value that holds at `time`. */
  dropBefore(time: number): void {
    const count = indexAt(this.points, time);
    if (count <= 0) return;
    this.times.copyWithin(0, count, this.length);
    this.values.copyWithin(0, count, this.length);
    for (const list of [this.words, this.lows, this.highs]) list.splice(0, count);
    this.length -= count;
  }

  private push(time: number, value: number): void {
    const { length } = this;
    if (length === this.times.length) {
      this.times = resized(this.times, Math.ceil(length * 1.25));
      this.values = resized(this.values, this.times.length);
    }
    this.times[length] = length ? Math.max(time, this.lastTime) : time;
    this.values[length] = value;
    this.length++;
  }
}
