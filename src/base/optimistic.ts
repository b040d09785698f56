import type { ActionResult } from '../hass/actions.js';

/** How long a value stays on show after HA has accepted it but the entity has not followed. */
const PATIENCE_MS = 3000;

/** A value that is shown before HA confirms it, until the entity follows or HA refuses. */
export class Optimistic<T> {
  private held?: { value: T; isAccepted?: boolean; timer?: ReturnType<typeof setTimeout> };

  constructor(
    private readonly isReached: (value: T) => boolean,
    private readonly onChange: () => void,
  ) {}

  /** The pending value, which is dropped once the entity has reached it. */
  get value(): T | undefined {
    if (this.held?.isAccepted && this.isReached(this.held.value)) this.forget();
    return this.held?.value;
  }

  /** Shows a value until `result` settles it, or without a `result` until the next call. */
  show(value: T, result?: Promise<ActionResult>): void {
    this.forget();
    const held: NonNullable<typeof this.held> = (this.held = { value });
    this.onChange();
    void result?.then((outcome) => {
      if (this.held !== held) return;
      if (outcome !== 'done' || this.isReached(value)) return this.drop();
      held.isAccepted = true;
      held.timer = setTimeout(() => this.drop(), PATIENCE_MS);
    });
  }

  drop(): void {
    if (this.held) this.onChange();
    this.forget();
  }

  private forget(): void {
    clearTimeout(this.held?.timer);
    this.held = undefined;
  }
}
