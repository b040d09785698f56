import { contains } from './compare.js';
import { leaveToServer, leaveToServerUnless, stateOf, TemplateError } from './run.js';
import { asText, PyGenerator, PyObject, type Value } from './values.js';

/**
 * A list whose order only HA knows, such as an area's entities. It can be filtered, counted and
 * sorted here; whatever would show its order goes to HA.
 */
export class Unordered extends PyObject {
  private isSpent = false;

  constructor(
    private readonly items: Value[],
    /** HA's list may also hold disabled entities, which have no state and never reach us. */
    readonly isPartial = false,
    readonly isLazy = false,
  ) {
    super();
  }

  /** The items in any order. `partial` says that missing disabled entities do no harm. */
  take(partial = false): Value[] {
    leaveToServerUnless(!this.isSpent && (partial || !this.isPartial));
    this.isSpent = this.isLazy;
    return this.items;
  }

  override has(item: Value): boolean {
    if (contains(this.take(true), item)) return true;
    leaveToServerUnless(!this.isPartial || stateOf(asText(item)));
    return false;
  }

  override size(): number {
    return this.isLazy ? leaveToServer() : this.take().length;
  }

  override iterate(): Value[] {
    return leaveToServer();
  }
}

/** A list in unknown order. With fewer than two items, the order is known after all. */
export function unordered(items: Value[], isPartial = false, isLazy = false): Value {
  if (items.length > 1 || isPartial) return new Unordered(items, isPartial, isLazy);
  return isLazy ? new PyGenerator(items.values()) : items;
}

/** Runs `work`, and leaves its errors to HA: in Python's own order they might not occur. */
export function leaveErrorsToServer<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof TemplateError) leaveToServer();
    throw error;
  }
}
