import type { Problem } from '../config/errors.js';
import type { Field } from '../config/field.js';
import type { Dict } from '../core/objects.js';
import type { Reads } from '../hass/reads.js';

/** What is known of a card without a DOM, so the command line can share it. */
export interface CardDefinition<C = unknown> {
  /** The element's name, as in `type: custom:lcards-button`. */
  tag: string;
  /** Other names that take the same config. */
  aliases?: readonly string[];
  /** What rules call this type of card, such as `button`. */
  kind: string;
  schema: Field<C>;
  /** Brings older spellings to today's. It sees unchecked input, and rule patches too. */
  normalize?: (config: Dict) => Dict;
  /** For `lcards check`: what passes the schema, but the card would refuse to draw. */
  problems?: (config: Dict) => Problem[];
  /** For options that choose by state, such as `ranges`: gives the config that applies now. */
  adapt?: (config: Dict) => ((reads: Reads) => Dict) | undefined;
  /** What the config is laid over. It holds no templates. Return shared objects, never copies. */
  preset?: (config: Dict) => { name: string; config: Dict } | undefined;
  /**
   * The original LCARdS's defaults where they differ from ours, for a dashboard that has
   * `lcards: {defaults: original}`. They lie over the preset and under the config, and may name
   * a `preset` and `grid_options`. Write them in their standard form, with no templates.
   */
  originalDefaults?: (config: Dict) => Dict | undefined;
}
