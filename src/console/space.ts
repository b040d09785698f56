import { columnLimit, metricsFor, type Form, type Size } from '../cards/frame/metrics.js';
import type { HomeAssistant } from '../hass/types.js';
import type { Space } from './layout/types.js';

/** The height that the frame's head, bars and margins take from its content. */
const FRAME_HEIGHT: Record<Form, number> = { wide: 186, low: 168, tall: 246, compact: 224 };
const HA = { header: 56, narrowUpTo: 870, sidebar: { docked: 256, auto: 56, always_hidden: 0 } };

/** What a frame of this size has room for. */
export function spaceIn(size: Size, chosenScale?: number): Space {
  const { form, scale, contentWidth: width } = metricsFor(size, chosenScale);
  return {
    width,
    height: size.height / scale - FRAME_HEIGHT[form],
    columns: columnLimit(width, undefined),
  };
}

/** The size that the first frame will have. A good guess saves laying its view out twice. */
export function guessSize(
  window: Size,
  sidebar: HomeAssistant['dockedSidebar'],
  isFullScreen = false,
): Size {
  if (isFullScreen) return window;
  const beside = window.width > HA.narrowUpTo ? HA.sidebar[sidebar] : 0;
  return { width: window.width - beside, height: window.height - HA.header };
}

/** A browser's bars come and go, which is not worth a new layout. */
export const isMuchAlike = (a: Space, b: Space): boolean =>
  a.columns === b.columns &&
  Math.abs(a.width / b.width - 1) < 0.1 &&
  Math.abs(a.height - b.height) < 90;
