import type { Path } from '../../core/objects.js';

const keyOf = (path: Path): string => path.map((key) => `${JSON.stringify(key)}/`).join('');

/** What a form knows beyond the config: open sections, half-typed text, the form of each control. */
export class Memory {
  private readonly values = new Map<string, unknown>();

  constructor(private readonly onChange: () => void) {}

  /** The value kept for this place, or else `initial()`, which is then kept. */
  recall<T>(path: Path, name: string, initial: () => T): T {
    const key = keyOf(path) + name;
    if (!this.values.has(key)) this.values.set(key, initial());
    return this.values.get(key) as T;
  }

  keep(path: Path, name: string, value: unknown): void {
    this.values.set(keyOf(path) + name, value);
    this.onChange();
  }

  /** Forgets all about this place and those inside it, but for the names in `spared`. */
  forget(path: Path, spared?: RegExp): void {
    const prefix = keyOf(path);
    for (const key of [...this.values.keys()]) {
      if (key.startsWith(prefix) && !spared?.test(key)) this.values.delete(key);
    }
    this.onChange();
  }
}
