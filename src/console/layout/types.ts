import type { Dict } from '../../core/objects.js';
import type { CardConfig } from '../../hass/types.js';

/** The room that a view has for its sections, in pixels. */
export interface Space {
  width: number;
  height: number;
  /** The most columns that fit. */
  columns: number;
}

export interface Cell {
  card: CardConfig;
  /** Of a section's twelve. Without it, the cell shares the line evenly with the others. */
  columns?: number;
  /** Added to the card when it is more than one row high. */
  large?: Dict;
}

/** Cards that stay side by side: one entity's, as a rule. */
export interface Tile {
  cells: Cell[];
  rows: number;
  /** How high it may grow and still look right. */
  maxRows: number;
  /** The least width in pixels, for a tile that may share its line with another. */
  shareAt?: number;
  /** It belongs to the tile before it, so no column may begin with it. */
  follows?: boolean;
  /** It is drawn in a square, so its width decides its height. */
  isSquare?: boolean;
}

/** Tiles under a heading. */
export interface Block {
  title: string;
  /** The view that a tap on the heading opens. */
  path?: string;
  tiles: Tile[];
}

export interface Content {
  /** `roomy` asks for more and larger controls, as there is space to fill. */
  blocks(roomy: boolean): Block[];
  /** Worth showing only where the screen would be left empty, best first. */
  extras?(): Block[];
  /** Its blocks are a list, such as the rooms, so their order counts for more than even columns. */
  isOrdered?: boolean;
  /** Extras suit it better than larger controls do. */
  prefersExtras?: boolean;
}
