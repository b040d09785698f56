import { merge } from '../../config/merge.js';
import { own, type Dict } from '../../core/objects.js';
import type { Reads } from '../../hass/reads.js';
import type { ButtonConfig, RangeConfig } from './schema.js';

function fits(
  { above, below, from = above, to = below, equals }: RangeConfig,
  value: unknown,
): boolean {
  const number = parseFloat(String(value));
  return (
    (equals === undefined || equals === String(value)) &&
    (from === undefined || number >= from) &&
    (to === undefined || number < to)
  );
}

/** The config as the first range that fits the entity's value changes it. */
export function withRange(config: ButtonConfig, reads: Reads): Dict {
  const { entity: entityId, ranges, ranges_attribute: attribute } = config;
  const entity = entityId ? reads.state(entityId) : undefined;
  const value: unknown = attribute ? own(entity?.attributes, attribute) : entity?.state;
  const { preset, icon, color } = ranges?.find((range) => fits(range, value)) ?? {};
  const isAlert = config.component === 'alert' || /^condition/.test(preset ?? config.preset ?? '');
  const fill =
    typeof color === 'string' && !isAlert
      ? { style: { card: { color: { background: color } } } }
      : color && { alert: { color: typeof color === 'string' ? { shape: color } : color } };
  return merge(config, { ...fill, ...(preset && { preset }), ...(icon && { icon }) });
}
