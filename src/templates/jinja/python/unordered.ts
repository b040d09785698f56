import { contains } from './compare.js';
import { need, TemplateError, unsure, stateOf } from './run.js';
import { asText, Lazy, PyObject, type Value } from './values.js';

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
    need(!this.isSpent && (partial || !this.isPartial));
    this.isSpent = this.isLazy;
    return this.items;
  }

  override has(item: Value): boolean {
    if (contains(this.take(true), item)) return true;
    need(!this.isPartial || stateOf(asText(item)));
    return false;
  }

  override size(): number {
    return this.isLazy ? unsure() : this.take().length;
  }

  override iterate(): Value[] {
    return unsure();
  }
}

/** Fewer than two items have only one order. */
export function unordered(items: Value[], isPartial = false, isLazy = false): Value {
  if (items.length > 1 || isPartial) return new Unordered(items, isPartial, isLazy);
  return isLazy ? new Lazy(items.values()) : items;
}

/** For work done in another order than Python's, where an error here need not be one there. */
export function withoutErrors<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof TemplateError) unsure();
    throw error;
  }
}
