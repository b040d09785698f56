import { lcardsLog } from './log.js';

export type Unsubscribe = () => void;

/**
 * A value that changes outside `hass`: the clock, a server-rendered template, a data source.
 * `start` runs when the first listener arrives; what it returns runs when the last one leaves.
 */
export class Signal<T> {
  private readonly listeners = new Set<() => void>();
  private stop?: Unsubscribe;

  constructor(
    private current: T,
    private readonly start?: () => Unsubscribe,
  ) {}

  get value(): T {
    return this.current;
  }

  set(next: T): void {
    if (Object.is(next, this.current)) return;
    this.current = next;
    for (const listener of [...this.listeners]) {
      try {
        if (this.listeners.has(listener)) listener();
      } catch (error) {
        // One broken listener must not keep an alert from the others.
        lcardsLog.error(error);
      }
    }
  }

  subscribe(listener: () => void): Unsubscribe {
    // Wrapped so that one function can hold several subscriptions.
    const entry = (): void => listener();
    this.listeners.add(entry);
    if (this.listeners.size === 1) this.stop = this.start?.();
    return () => {
      if (this.listeners.delete(entry) && this.listeners.size === 0) this.stop?.();
    };
  }
}

/** What a reader needs of a signal. */
export type Source<T = unknown> = Pick<Signal<T>, 'value' | 'subscribe'>;
