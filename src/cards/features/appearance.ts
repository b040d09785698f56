import { html, nothing } from 'lit';
import type { Color } from '../../config/shared-fields.js';
import { renderIcon } from '../../hass/entity-icon.js';
import type { HassEntity } from '../../hass/types.js';
import { forState, resolveColor } from '../../theme/color.js';
import { cssLength, styleText } from '../../theme/css.js';
import { keepUnitCase } from '../shared/unit-case.js';
import { valueOf, type KeyOptions } from './entries.js';
import type { EntryConfig } from './schema.js';

/** As an icon, this stands for the entity's own. */
export const ENTITY_ICON = 'entity';

/** The icon and the label. `ink`, a colour readable on the fill, is for those with none to keep. */
export function renderIconAndLabel(
  options: KeyOptions,
  entity: HassEntity | undefined,
  ink?: string,
): unknown {
  const { icon, label, unit_of_measurement: unit } = options;
  const colored = (color: Color | undefined, inverts?: boolean): string =>
    styleText({ color: (ink && inverts ? undefined : resolveColor(color, entity)) ?? ink });
  const iconStyle = colored(options.icon_color, options.invert_icon);
  const labelStyle = colored(options.label_color, options.invert_label);
  const glyph = (): unknown => renderIcon(icon === ENTITY_ICON ? undefined : icon, entity);
  // Jinja prints a missing reading as None.
  const hasLabel = label && !(unit && label === 'None');
  return [
    icon ? html`<div class="glyph" style=${iconStyle}>${glyph()}</div>` : nothing,
    hasLabel
      ? html`<span style=${labelStyle}>${keepUnitCase(label + (unit ?? ''))}</span>`
      : nothing,
  ];
}

export function boxStyle(options: Partial<EntryConfig>, entity: HassEntity | undefined): string {
  const color = resolveColor(options.color, entity);
  const background = forState(options.background_color, entity)?.replace(/\bVALUE\b/g, () =>
    valueOf(options, entity),
  );
  return styleText({
    '--color': color,
    '--strength': color && 1,
    '--behind': resolveColor(background),
    '--behind-opacity': options.background_opacity,
    'flex-basis': cssLength(options.flex_basis),
  });
}
