import type { Source, Unsubscribe } from '../core/signal.js';
import type { Reads } from './reads.js';

/** Stays subscribed to exactly the sources that some evaluations watched. */
export class SourceFollower {
  private followed?: Map<Source, Unsubscribe>;
  private queued = false;

  /** `onChange` comes in a microtask, so it never re-enters an evaluation. */
  constructor(private readonly onChange: () => void) {}

  follow(evaluations: readonly (Reads | undefined)[]): void {
    const before = this.followed;
    this.followed = undefined;
    for (const reads of evaluations) {
      for (const [source, seen] of reads?.sources ?? []) {
        this.followed ??= new Map();
        if (this.followed.has(source)) continue;
        this.followed.set(source, before?.get(source) ?? source.subscribe(() => this.notify()));
        if (!Object.is(source.value, seen)) this.notify();
      }
    }
    for (const [source, stop] of before ?? []) if (!this.followed?.has(source)) stop();
  }

  release(): void {
    this.follow([]);
  }

  private notify(): void {
    if (this.queued) return;
    this.queued = true;
    queueMicrotask(() => {
      this.queued = false;
      this.onChange();
    });
  }
}
