import type { CORNERS, SIDES } from '../../config/shared-fields.js';

export type Side = (typeof SIDES)[number];
export type Corner = (typeof CORNERS)[number];

export interface ElbowType {
  /** The edges of the card that have a bar. */
  sides: readonly Side[];
  /** Whether its bends are straight cuts. */
  isCut?: boolean;
  /** For a card that is one bar: the corners that its slanted ends take off. */
  slants?: readonly Corner[];
  hasSegments?: boolean;
}

const corner = (...sides: Side[]): ElbowType => ({ sides, hasSegments: true });
const cutCorner = (...sides: Side[]): ElbowType => ({ sides, hasSegments: true, isCut: true });

export const ELBOW_TYPES = {
  'header-left': corner('top', 'left'),
  'header-right': corner('top', 'right'),
  'footer-left': corner('bottom', 'left'),
  'footer-right': corner('bottom', 'right'),
  'header-contained': { sides: ['top', 'left', 'right'] },
  'footer-contained': { sides: ['bottom', 'left', 'right'] },
  'header-open': { sides: ['top'] },
  'footer-open': { sides: ['bottom'] },
  'diagonal-cap-left': cutCorner('top', 'left'),
  'diagonal-cap-right': cutCorner('top', 'right'),
  'diagonal-cap-footer-left': cutCorner('bottom', 'left'),
  'diagonal-cap-footer-right': cutCorner('bottom', 'right'),
  'bar-slant-left': { sides: [], slants: ['top_left'] },
  'bar-slant-right': { sides: [], slants: ['bottom_right'] },
  'bar-parallelogram': { sides: [], slants: ['top_left', 'bottom_right'] },
  frame: { sides: ['top', 'right', 'bottom', 'left'], hasSegments: true },
} satisfies Record<string, ElbowType>;

export type TypeName = keyof typeof ELBOW_TYPES;

export const typeOf = (name: TypeName = 'header-left'): ElbowType => ELBOW_TYPES[name];

export const isLevel = (side: Side): boolean => side === 'top' || side === 'bottom';

/** The level side and the upright side that meet at a corner. */
export const sidesAt = (at: Corner): [Side, Side] => at.split('_') as [Side, Side];

export const byKey = <K extends string, T>(
  keys: readonly K[],
  valueOf: (key: K) => T,
): Record<K, T> => Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<K, T>;
