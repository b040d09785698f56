// Which of a grid's options and animations are cascades, and what each of them colours.
import { warnOnce } from '../../core/log.js';
import { toList } from '../../core/objects.js';
import type { AnimationConfig } from '../../effects/animations/fields.js';
import { liveParams } from '../../effects/animations/live-params.js';
import { findAll } from '../../effects/animations/motion.js';
import type { Reads } from '../../hass/reads.js';
import type { CascadeOptions } from '../shared/cascade/fields.js';
import { isCascadeItem } from './normalize.js';
import type { DataGridConfig } from './schema.js';

/** A cascade that waits for a trigger is left to the card's ordinary animations. */
export const isSteadyCascade = (item: AnimationConfig): boolean =>
  isCascadeItem(item) && (item.trigger ?? 'on_load') === 'on_load';

export function cascadesOf(config: DataGridConfig, reads: Reads): CascadeOptions[] {
  const { cascade, animations = [], rule_animations: fromRules = [] } = config;
  const items = [...animations, ...fromRules]
    .filter((item) => isSteadyCascade(item) && item.enabled !== false)
    .map(({ params = {}, ...item }) => ({
      ...liveParams(params, reads, item.entity ?? config.entity),
      ...item,
    }));
  return [...(cascade ? [cascade === true ? {} : cascade] : []), ...items];
}

/** For each row, the cells that a cascade targets, or the row itself where that is all of them. */
export function targetsByRow(options: CascadeOptions, card: Element, rows: Element[]): Element[][] {
  const selectors = [...toList(options.target), ...toList(options.targets)];
  try {
    const found = new Set(selectors.flatMap((selector) => findAll(card, selector)));
    return rows.map((row) => {
      const cells = [...row.children].filter((cell) => !selectors.length || found.has(cell));
      const isWhole = found.has(row) || cells.length === row.children.length;
      // Only the colour of text passes from a row to its cells.
      if ((options.property ?? 'color') !== 'color') return cells;
      return isWhole ? [row] : cells;
    });
  } catch {
    warnOnce(`A cascade is left out, as its target is no CSS selector: ${selectors.join(', ')}`);
    return [];
  }
}
