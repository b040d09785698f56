import { clamp } from '../../core/objects.js';
import { latestHass } from '../../hass/latest.js';

export interface Size {
  width: number;
  height: number;
}

/** The one gap: between the frame's pieces, between cards, and between a column's sections. */
export const GAP = 6;
/** Room for a narrow piece of bar with a gap on each side. */
export const COLUMN_GAP = 20;
export const MIN_COLUMN_WIDTH = 290;
const DEFAULT_MAX_COLUMNS = 4;
/** The screen that is drawn at scale 1, less HA's header. */
const TABLET = { long: 1280, short: 744 };
/** Below this height there is no room for a sidebar between two elbows. */
export const FLAT_HEIGHT = 420;
/** The narrowest that a chosen scale may make the frame. */
const MIN_WIDTH = 320;

/** `compact` is for phones: it has a thin spine, and lists the views along the bottom. */
export type Form = 'wide' | 'low' | 'tall' | 'compact';

/** Lengths are in the frame's own pixels, which are `scale` times those of the screen. */
export interface Metrics {
  form: Form;
  scale: number;
  /** The width of the sidebar, or of the spine that stands in for it. */
  side: number;
  /** From the sidebar to the content. */
  gutter: number;
  contentWidth: number;
  height: number;
}

function formOf({ width, height }: Size): Form {
  if (width < 600 || height < FLAT_HEIGHT) return 'compact';
  if (height > width || width < 720) return 'tall';
  return height < 640 ? 'low' : 'wide';
}

/** The drop-down menus of older releases open in the wrong place inside anything scaled. */
function hasScalableMenus(): boolean {
  const version = latestHass.value?.config.version ?? '';
  const [year = 0, month = 0] = version.split('.').map(Number);
  return !year || year > 2026 || (year === 2026 && month >= 5);
}

/** In steps of an eighth, so that small changes of size leave it alone. */
function scaleFor({ width, height }: Size): number {
  if (!hasScalableMenus()) return 1;
  const [long, short] = [Math.max(width, height), Math.min(width, height)];
  return clamp(Math.floor(Math.min(long / TABLET.long, short / TABLET.short) * 8) / 8, 1, 3);
}

export function metricsFor(size: Size, chosenScale?: number): Metrics {
  const scale = Math.min(chosenScale ?? scaleFor(size), Math.max(1, size.width / MIN_WIDTH));
  const width = size.width / scale;
  const height = size.height / scale;
  const form = formOf({ width, height });
  const side = { wide: 148, low: 132, tall: 132, compact: 14 }[form];
  const gutter = form === 'compact' ? 10 : COLUMN_GAP;
  const contentWidth = Math.max(0, Math.floor(width) - 2 * GAP - side - gutter);
  return { form, scale, side, gutter, contentWidth, height };
}

/** The most columns that a view may have in this width, as HA's sections view works it out. */
export function columnLimit(contentWidth: number, maxColumns: unknown): number {
  const fitting = Math.floor((contentWidth + COLUMN_GAP) / (MIN_COLUMN_WIDTH + COLUMN_GAP));
  return Math.max(1, Math.min(fitting, Math.floor(Number(maxColumns)) || DEFAULT_MAX_COLUMNS));
}

/** About the width of a capital of our font, as a share of its size. */
const LETTER_WIDTH = 0.48;

/** About how wide `text` is in capitals of this size. Measuring it would force a layout. */
export const textWidth = (text: string, size: number): number => text.length * size * LETTER_WIDTH;

/** The font size at which `text` fits on one line of `width`, within limits. */
export const fittingFontSize = (text: string, width: number, min: number, max: number): number =>
  clamp(Math.floor(width / (textWidth(text, 1) || 1)), min, max);
