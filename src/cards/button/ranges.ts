import { merge } from '../../config/merge.js';
import { readNumber } from '../../core/number.js';
import type { Dict } from '../../core/objects.js';
import type { Reads } from '../../hass/reads.js';
import { rangeValue } from '../../theme/by-state.js';
import type { ButtonConfig, RangeConfig } from './schema.js';

function fits(
  { above, below, from = above, to = below, equals }: RangeConfig,
  value: unknown,
): boolean {
  const number = readNumber(value);
  return (
    (equals === undefined || equals === String(value)) &&
    (from === undefined || number >= from) &&
    (to === undefined || number < to)
  );
}

/** The options that give a button a range's colour. */
function colorConfig(color: RangeConfig['color'], isAlert: boolean): Dict {
  if (typeof color !== 'string') return color ? { alert: { color } } : {};
  if (!isAlert) return { style: { card: { color: { background: color } } } };
  return color ? { alert: { color: { shape: color } } } : {};
}

/** The config, with the preset, icon and colour of the first range that fits the entity's value. */
export function withRange(config: ButtonConfig, reads: Reads): Dict {
  const { entity: entityId, ranges, ranges_attribute: attribute } = config;
  const entity = entityId ? reads.state(entityId) : undefined;
  const {
    preset,
    custom_preset = '',
    icon,
    color,
  } = ranges?.find((range) => fits(range, rangeValue(entity, range.attribute ?? attribute))) ?? {};
  const isAlert = config.component === 'alert' || /^condition/.test(preset ?? config.preset ?? '');
  const fill = colorConfig(color, isAlert);
  return merge(config, {
    ...fill,
    ...(preset && { preset, custom_preset }),
    ...(icon && { icon }),
  });
}
