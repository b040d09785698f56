import { html } from 'lit';
import { partOf, SIDES } from '../../config/shared-fields.js';
import { renderIcon } from '../../hass/entity-icon.js';
import { renderPicture } from '../../hass/entity-picture.js';
import { haIcon, sharedIcon } from '../../hass/shared-icon.js';
import type { HassEntity } from '../../hass/types.js';
import { forState, inkOn, resolveColor, type Subject } from '../../theme/color.js';
import { cssLength, styleText } from '../../theme/css.js';
import { isPinned, pinnedStyle } from '../shared/shape/text-layer.js';
import type { ButtonConfig } from './schema.js';

type IconStyle = NonNullable<ButtonConfig['icon_style']>;

/** The icon that the config names for the present state. An empty name is no icon. */
export const namedIcon = (config: ButtonConfig, subject: Subject): string | undefined =>
  forState(config.icon_style?.icon, subject) ?? config.icon;

function paddingOf(style: IconStyle): string | undefined {
  const { padding = style.position && 6 } = style;
  const single = [style.padding_top, style.padding_right, style.padding_bottom, style.padding_left];
  const sides = SIDES.map((side, at) => single[at] ?? partOf(padding, side));
  return sides.some(Boolean) ? sides.map((side) => cssLength(side ?? 0)).join(' ') : undefined;
}

export function renderIconArea(
  config: ButtonConfig,
  entity: HassEntity | undefined,
  subject: Subject,
): unknown {
  const { icon_style: iconStyle } = config;
  const icon = namedIcon(config, subject);
  const style = styleText({
    color: resolveColor(iconStyle?.color ?? config.text?.default?.color, subject),
    ...(iconStyle && {
      '--mdc-icon-size': cssLength(iconStyle.size),
      padding: paddingOf(iconStyle),
      ...((isPinned(iconStyle) || iconStyle.position || iconStyle.rotation) &&
        pinnedStyle(iconStyle)),
    }),
  });
  // These options hold CSS selectors, which may name `ha-icon`, so the real element is needed.
  const selectors = config.card_mod ?? config.uix ?? config.animations ?? config.rule_animations;
  const picture = config.show_entity_picture ? renderPicture(entity) : undefined;
  const glyph =
    picture ??
    renderIcon(icon === 'entity' ? undefined : icon, entity, selectors ? haIcon : sharedIcon);
  const content = style ? html`<div style=${style}>${glyph}</div>` : glyph;
  const background = resolveColor(config.icon_area_background, subject);
  if (!background || background === 'transparent')
    return html`<div class="icon fill">${content}</div>`;
  const areaStyle = styleText({ '--fill': background, color: inkOn(background) });
  return html`<div class="icon fill" style=${areaStyle}>${content}</div>`;
}
