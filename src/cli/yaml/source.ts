import type { Position } from '../findings.js';

/** The text of one file, with `\n` line ends. */
export class Source {
  readonly text: string;
  private lineStarts?: number[];

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.text = text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
  }

  position(offset: number): Position {
    const starts = (this.lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1),
    ]);
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }
}

/** A file that cannot be read any further. */
export class SourceError extends Error {
  constructor(
    readonly position: Position,
    message: string,
  ) {
    super(message);
  }
}
