import { html, nothing } from 'lit';
import { partOf, type Corners } from '../../config/shared-fields.js';
import { lazy } from '../../core/memo.js';
import type { HassEntity } from '../../hass/types.js';
import { inkOn, resolveColor, toneOf, type Subject } from '../../theme/color.js';
import { cssLength, cssSides } from '../../theme/css.js';
import { classNames } from '../shared/class-names.js';
import { anchoredTexts } from './anchored-texts.js';
import { namedIcon, renderIconArea } from './icon-area.js';
import type { ButtonConfig } from './schema.js';
import { borderColor, fillStyle, renderEffects, type Surface } from '../shared/shape/surface.js';
import {
  columnOf,
  isPinned,
  renderTexts,
  rowOf,
  scalesWithHeight,
} from '../shared/shape/text-layer.js';
import type { Size } from '../shared/text-fit/controller.js';
import { textWidth } from '../shared/text-fit/text-width.js';
import type { Text } from '../shared/shape/texts.js';
import { renderZones, type Zones } from '../shared/shape/zones.js';

/** How far text keeps from one end, so that a round end does not cut it. */
function insetAt(radius: Corners | undefined, end: 'left' | 'right', texts: Text[]): string {
  if (texts.every(({ position }) => position === 'center')) return '10px';
  const radii = [partOf(radius, `top_${end}`), partOf(radius, `bottom_${end}`)].map(
    (each) => parseFloat(String(each)) || 0,
  );
  return `${Math.max(10, Math.min(40, Math.max(...radii)) * 0.55)}px`;
}

/** A system setting can enlarge all text. HA's own base size is 14 px. */
export const isTextEnlarged = lazy(
  () => parseFloat(getComputedStyle(document.documentElement).fontSize) > 16,
);

/** Whether the texts are low enough for the button without being clipped. */
const hasPlainTexts = ({ height, min_height, padding }: ButtonConfig, texts: Text[]): boolean =>
  (height ?? padding) === undefined &&
  Number(min_height) >= 48 &&
  texts.length < 3 &&
  !isTextEnlarged() &&
  !texts.some(
    (text) =>
      isPinned(text) ||
      text.content.includes('\n') ||
      (text.font_size ?? text.wrap ?? text.padding ?? text.rotation),
  );

const FONT_SIZE = 16;
const LINE_HEIGHT = 20;
const PADDING_DOWN = 8;
/** The font size at which capitals are as high as a bar, as a multiple of its height. */
const CAPITALS_TO_SIZE = 1.15;

/** The size that plain texts need, if the widths of our font can tell. `beside` is what shares their width. */
function sizeFor(texts: Text[], beside: (string | number | undefined)[]): Size | undefined {
  const rows: Record<string, number> = {};
  for (const text of texts) {
    if (text.font_family ?? text.font_weight ?? text.letter_spacing ?? text.font_size_percent)
      return undefined;
    const shown = text.text_transform === 'none' ? text.content : text.content.toUpperCase();
    const row = rowOf(text.position);
    const [earlier, width] = [rows[row], textWidth(shown)];
    // Texts that share a row may each get only a third of it, less the gaps.
    rows[row] = earlier === undefined ? width : Math.max(earlier, width) * 3 + 1;
  }
  // A length in any unit but pixels gives NaN, which no width reaches.
  const taken = beside.reduce<number>(
    (sum, each) => sum + Number(String(each).replace('px', '')),
    0,
  );
  return {
    width: Math.max(0, ...Object.values(rows)) * FONT_SIZE + taken + 1,
    height: texts.length * LINE_HEIGHT + PADDING_DOWN,
  };
}

/** A title with a size of its own makes its bar higher, or shrinks to a bar whose height is set. */
function fittedToBar(config: ButtonConfig, texts: Text[]): { texts: Text[]; height?: string } {
  const sizeOf = ({ font_size: size }: Text): number => (typeof size === 'number' ? size : 0);
  const { height, min_height: least } = config;
  if (typeof height === 'number') {
    const largest = height * CAPITALS_TO_SIZE;
    const fitted = (text: Text): Text =>
      sizeOf(text) > largest ? { ...text, font_size: undefined } : text;
    return { texts: texts.map(fitted) };
  }
  const needed = Math.max(...texts.map(sizeOf));
  return { texts, height: needed > Number(least) ? `${needed}px` : undefined };
}

/** The icon's area as a zone for texts. */
function iconZone(area: string, size: number | string | undefined): Zones {
  if (!area) return {};
  const extent = area === 'left' || area === 'right' ? 'width' : 'height';
  return { icon: area === 'none' ? {} : { [area]: 0, [extent]: size } };
}

/** A button drawn with CSS alone: an icon area, a divider, and the texts. */
export function presetSurface(
  config: ButtonConfig,
  givenTexts: Text[],
  entity: HassEntity | undefined,
  subject: Subject,
): Surface {
  const { divider } = config;
  const icon = namedIcon(config, subject);
  const isOriginal = config.look === 'original';
  const isBar = !isOriginal && !!config.preset?.startsWith('bar-label');
  const bar = isBar ? fittedToBar(config, givenTexts) : undefined;
  const allTexts = isOriginal
    ? anchoredTexts(givenTexts, config.text?.default)
    : (bar?.texts ?? givenTexts);
  const { card, border = {} } = config.style ?? {};
  const hasIcon =
    config.show_icon !== false && (icon === undefined ? !!config.entity : icon !== '');
  const area = hasIcon ? (config.icon_area ?? 'left') : '';
  const zoned =
    config.debug_zones || allTexts.some(({ zone }) => zone)
      ? renderZones(config, allTexts, subject, iconZone(area, config.icon_area_size))
      : undefined;
  const texts = zoned?.rest ?? allTexts;
  const fill = resolveColor(card?.color?.background, subject) ?? toneOf(subject);
  const ink = inkOn(fill);
  const line = borderColor(config, subject);
  const gap = isBar && texts[0] && `gapped gap-${columnOf(texts[0].position)}`;
  const given = (side: 'top' | 'right' | 'bottom' | 'left') => partOf(config.padding, side);
  const insets = (['right', 'left'] as const).map(
    (end) =>
      given(end) ??
      (area === end ? (config.icon_style?.spacing ?? 10) : insetAt(border.radius, end, texts)),
  );
  const { background_animation, shape_texture, animations, rule_animations, icon_style } = config;
  const extras =
    background_animation ?? shape_texture ?? animations ?? rule_animations ?? icon_style ?? line;
  const isFlat =
    !extras &&
    !isOriginal &&
    !zoned &&
    !gap &&
    ['left', 'right', ''].includes(area) &&
    hasPlainTexts(config, texts);
  const isTwoRows = isFlat && !texts.some(({ position }) => rowOf(position) === 'center');
  // The divider is a gap in the fill. An outlined button has no fill, so there it is a line.
  const dividerColor = (): string =>
    resolveColor(divider?.color, subject) ?? (ink ? undefined : line) ?? 'transparent';
  const iconArea = hasIcon ? renderIconArea(config, entity, subject) : nothing;
  const effects = extras || zoned ? [renderEffects(config, subject), zoned?.layers] : nothing;
  return {
    isFlat,
    fitsAt: isFlat ? sizeFor(texts, [...insets, area ? config.icon_area_size : 0]) : undefined,
    classes: classNames(
      'preset',
      isTwoRows && 'two-rows',
      area && `icon-${area}`,
      scalesWithHeight(texts) && 'scaling',
      gap,
      !gap && !isOriginal && config.padding === undefined && 'can-squeeze',
      isOriginal && 'anchored',
      isOriginal && !!background_animation && 'effects-behind',
    ),
    style: {
      ...fillStyle(fill, card?.color?.background),
      color: ink,
      ...(bar?.height && { 'flex-basis': bar.height, '--height': bar.height }),
      '--inset': cssSides({
        top: given('top') ?? 4,
        right: insets[0],
        bottom: given('bottom') ?? 4,
        left: insets[1],
      }),
      '--icon-area': area && cssLength(config.icon_area_size),
      '--divider': area && `${cssLength(divider?.width ?? 0)} solid ${dividerColor()}`,
    },
    content: html`${iconArea}<div class="texts fill">${renderTexts(texts, subject)}</div>${effects}`,
  };
}
