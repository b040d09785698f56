import { css, html, nothing } from 'lit';
import type { Color } from '../../../config/shared-fields.js';
import { isDict } from '../../../core/objects.js';
import { inkOn, resolveColor, toneOf, type Subject } from '../../../theme/color.js';
import { cssCorners, cssLength, type Declarations } from '../../../theme/css.js';
import type { ShapeConfig } from './texts.js';

/** What a way of drawing adds to the element that is the button. */
export interface Face {
  classes: string;
  style: Declarations;
  content: unknown;
  /** It has no parts that lie over one another or that need clipping. */
  isFlat?: boolean;
  /** In pixels, unless the config gives a `min_height`. */
  leastHeight?: number;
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
    border: color && `${cssLength(width)} ${style} ${color}`,
    'border-radius': cssCorners(radius),
  };
}

/** For a face that is not itself the fill: what lies behind it, and text that is readable there. */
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

export const surfaceStyles = css`
  /* Its basis is its least height: text can make it higher, and a grid's cell lower. */
  .face {
    position: relative;
    /* As a stacking context, it is not painted again when a neighbour changes. */
    z-index: 0;
    flex: 1 1 auto;
    box-sizing: border-box;
    max-height: 100%;
    color: var(--primary-text-color);
  }
  .fill {
    background: var(--fill);
  }
  .live {
    cursor: pointer;
    touch-action: manipulation;
  }
  .face:focus-visible,
  :host(:focus-visible) .face {
    outline: 2px solid var(--primary-text-color, #fff);
    outline-offset: 2px;
  }
  @media (hover: hover) {
    .live:hover .fill {
      background: var(--hover, linear-gradient(#fff2, #fff2), var(--fill));
    }
  }
  .live:active .fill {
    background: var(--pressed, linear-gradient(#fff6, #fff6), var(--fill));
  }
  @media (forced-colors: active) {
    .face {
      outline: 1px solid;
    }
  }
`;
