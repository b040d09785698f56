import type { Dict } from '../core/objects.js';
import type { Reads } from '../hass/reads.js';

/** What the templates of one card can see. */
export interface Scope {
  /** The card's config with its templates still as written. */
  config: Dict;
  /** The entity that templates see in place of the card's own. */
  entity?: string;
  /** Data from a parent card, such as `option`. It is never evaluated. */
  locals?: Dict;
}

/** A scope during one evaluation: `entityId` and each variable are worked out when first read. */
export interface Context {
  readonly scope: Scope;
  readonly reads: Reads;
  readonly entityId: string | undefined;
  readonly variables: Dict;
}

/** A template's result as text. `null` and `undefined` are empty. */
export function printed(value: unknown): string {
  if (value == null) return '';
  if (typeof value !== 'object' || value instanceof Date) return String(value);
  return Array.isArray(value) ? value.map(printed).join(', ') : JSON.stringify(value);
}
