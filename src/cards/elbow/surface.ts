import { html } from 'lit';
import type { Color } from '../../config/shared-fields.js';
import { clamp } from '../../core/objects.js';
import { inkOn, resolveColor, toneOf, type Subject } from '../../theme/color.js';
import { styleText } from '../../theme/css.js';
import {
  fillStyle,
  renderBackground,
  renderTexture,
  type Surface,
} from '../shared/shape/surface.js';
import type { Position } from '../shared/shape/text-fields.js';
import {
  columnOf,
  isPinned,
  renderTexts,
  rowOf,
  scalesWithHeight,
} from '../shared/shape/text-layer.js';
import type { Text } from '../shared/shape/texts.js';
import { outlineOf, type Band } from './geometry.js';
import type { ElbowConfig } from './schema.js';

/** How far text on the bar keeps from the elbow's side, as a share of the outer radius. */
const CURVE_CLEARANCE = 0.75;
const TEXT_PADDING = 10;

/** The corner that the elbow frames. */
interface Corner {
  row: 'top' | 'bottom';
  side: string;
}

/** A text goes at the far end of the horizontal bar, and is readable on whatever it lies on. */
function withTextDefaults(
  text: Text,
  { row, side }: Corner,
  barHeight: number,
  fill: string,
): Text {
  const position = text.position ?? (`${row}-${side === 'left' ? 'right' : 'left'}` as Position);
  const isOnBar = !isPinned(text) && rowOf(position) === row;
  const isOnShape = isOnBar || (!isPinned(text) && columnOf(position) === side);
  return {
    font_size: isOnBar && !text.font_size_percent ? clamp(barHeight * 0.75, 10, 24) : undefined,
    color: isOnShape ? inkOn(fill) : undefined,
    ...text,
    position,
  };
}

export function elbowSurface(
  config: ElbowConfig,
  bands: [Band, Band?],
  texts: Text[],
  subject: Subject,
): Surface {
  const [first, last = first] = bands;
  const [end = 'header', side = 'left'] = config.elbow.type.split('-');
  const corner: Corner = { row: end === 'header' ? 'top' : 'bottom', side };
  // The fill under `style` colours the shape, as on a button, unless the shape has its own.
  const background = config.style?.card?.color?.background;
  const colorOf = (band: Band): Color | undefined => band.color ?? background;
  const fillOf = (band: Band): string => resolveColor(colorOf(band), subject) ?? toneOf(subject);
  const renderBand = (band?: Band): unknown => {
    if (!band) return undefined;
    const style = styleText({
      ...fillStyle(fillOf(band), colorOf(band)),
      'clip-path': `path('${outlineOf(band)}')`,
    });
    return html`<div class="band fill" style=${style}>${renderTexture(config, subject)}</div>`;
  };
  const onShape = texts.map((text) => withTextDefaults(text, corner, first.height, fillOf(first)));
  return {
    classes: `${end} ${side}${scalesWithHeight(texts) ? ' scaling' : ''}`,
    minHeight: Math.ceil(Math.max(first.outer, last.y + last.height + last.inner)) + 11,
    style: {
      background: first.color && resolveColor(background, subject),
      '--mirror': `scale(${side === 'left' ? 1 : -1},${end === 'header' ? 1 : -1})`,
      '--curve': `${Math.max(0, Math.round(first.outer * CURVE_CLEARANCE) - TEXT_PADDING)}px`,
      '--bar-height': `${first.height}px`,
    },
    content: [
      renderBackground(config, subject, {
        [corner.row]: last.y + last.height,
        [side]: last.x + last.width,
      }),
      bands.map(renderBand),
      html`<div class="texts">${renderTexts(onShape, subject)}</div>`,
    ],
  };
}
