import { html, nothing } from 'lit';
import type { Color } from '../../config/shared-fields.js';
import { renderIcon } from '../../hass/entity-icon.js';
import type { HassEntity } from '../../hass/types.js';
import { forState, resolveColor } from '../../theme/color.js';
import { cssLength, styleText } from '../../theme/css.js';
import { valueOf, type Look } from './entries.js';
import type { EntryConfig } from './schema.js';

/** On a lit option, the words turn to what is readable there unless they have a colour to keep. */
export function renderFace(look: Look, entity: HassEntity | undefined, ink?: string): unknown {
  const { icon, label, unit_of_measurement: unit } = look;
  const colored = (color: Color | undefined, inverts?: boolean): string =>
    styleText({ color: (ink && inverts ? undefined : resolveColor(color, entity)) ?? ink });
  return [
    icon
      ? html`<div class="glyph" style=${colored(look.icon_color, look.invert_icon)}>${renderIcon(icon, entity)}</div>`
      : nothing,
    // Jinja prints a missing reading as None.
    label && !(unit && label === 'None')
      ? html`<span style=${colored(look.label_color, look.invert_label)}>${label}${unit}</span>`
      : nothing,
  ];
}

export function boxStyle(look: Partial<EntryConfig>, entity: HassEntity | undefined): string {
  const color = resolveColor(look.color, entity);
  const behind = forState(look.background_color, entity)?.replace(/\bVALUE\b/g, () =>
    valueOf(look, entity),
  );
  return styleText({
    '--color': color,
    '--strength': color && 1,
    '--behind': resolveColor(behind),
    '--behind-opacity': look.background_opacity,
    'flex-basis': cssLength(look.flex_basis),
  });
}
