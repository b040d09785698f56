import type { Dict } from '../../core/objects.js';

/** What the frame reads of the object in which HA hands a view its dashboard. */
export interface Lovelace {
  editMode: boolean;
  /** For a strategy's dashboard, the generated config. */
  config?: { title?: unknown; views?: Dict[]; lcards?: unknown };
}

/** One of HA's `hui-section` or `hui-badge` elements. */
export interface ViewPart extends HTMLElement {
  config?: Dict;
}
