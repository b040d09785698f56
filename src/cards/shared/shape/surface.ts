import { html, nothing } from 'lit';
import type { Color } from '../../../config/shared-fields.js';
import { isDict } from '../../../core/objects.js';
import { inkOn, resolveColor, toneOf, type Subject } from '../../../theme/color.js';
import { cssCorners, cssLength, cssSides, type Declarations } from '../../../theme/css.js';
import type { Size } from '../text-fit/controller.js';
import type { ShapeConfig } from './texts.js';

/** What a shape card draws: the classes, style and content of its `.face` element. */
export interface Surface {
  classes: string;
  style: Declarations;
  content: unknown;
  /** True if no parts overlap or need clipping, which makes the card cheaper to paint. */
  isFlat?: boolean;
  /** The least height in pixels, used when the config gives no `min_height`. */
  minHeight?: number;
  /** A size from which its texts are sure to fit, so that they need not be measured. */
  fitsAt?: Size;
}

export function borderColor({ style }: ShapeConfig, subject: Subject): string | undefined {
  return style?.border?.width
    ? (resolveColor(style.border.color, subject) ?? toneOf(subject))
    : undefined;
}

export function borderStyle(config: ShapeConfig, subject: Subject): Declarations {
  const { width, style = 'solid', radius } = config.style?.border ?? {};
  const color = borderColor(config, subject);
  return {
    border: color && `${isDict(width) ? 0 : cssLength(width)} ${style} ${color}`,
    'border-width': color && isDict(width) && cssSides(width),
    'border-radius': cssCorners(radius),
  };
}

/** The limits to a card's size, and its place in a stack. */
export function limitsStyle(config: ShapeConfig): Declarations | undefined {
  const { max_height: height, min_width: least, max_width: most, z_index: level } = config;
  if ((height ?? least ?? most ?? level) === undefined) return undefined;
  return {
    'max-height': cssLength(height),
    'min-width': cssLength(least),
    'z-index': level,
    ...(most !== undefined && {
      'max-width': cssLength(most),
      width: '100%',
      'align-self': 'center',
    }),
  };
}

/** For a surface that is not itself the fill: what lies behind it, and text that is readable there. */
export function backdropStyle({ style }: ShapeConfig, subject: Subject): Declarations {
  const background = resolveColor(style?.card?.color?.background, subject);
  return { background, color: inkOn(background) };
}

/** Sets what `.fill` paints with: the colour, and those for hover and press if the map has them. */
export const fillStyle = (fill: string | undefined, written: Color | undefined): Declarations =>
  isDict(written)
    ? {
        '--fill': fill,
        '--hover': resolveColor(written.hover),
        '--pressed': resolveColor(written.pressed),
      }
    : { '--fill': fill };

export const renderBackground = (
  { background_animation: effects }: ShapeConfig,
  subject: Subject,
  inset?: unknown,
): unknown =>
  effects
    ? html`<lcards-effects .background=${effects} .entity=${subject} .autoInset=${inset}></lcards-effects>`
    : nothing;

export const renderTexture = (
  { shape_texture: texture }: ShapeConfig,
  subject: Subject,
): unknown =>
  texture
    ? html`<lcards-effects .texture=${texture} .entity=${subject}></lcards-effects>`
    : nothing;

export const renderEffects = (config: ShapeConfig, subject: Subject): unknown[] => [
  renderBackground(config, subject),
  renderTexture(config, subject),
];
