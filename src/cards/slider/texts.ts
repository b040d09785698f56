import { displayState } from '../../hass/display.js';
import type { Reads } from '../../hass/reads.js';
import type { HassEntity } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import type { Text } from '../shared/shape/texts.js';
import { type Control, classifyState } from '../../hass/domains/index.js';
import type { SliderConfig } from './schema.js';
import { withUnit } from '../shared/sliding/track.js';

/** The value on show, in words. A plain reading is left to HA, which knows its precision. */
export function describeValue(
  { control: given = {}, style }: SliderConfig,
  entity: HassEntity | undefined,
  { value, unit, action }: Control,
  reads: Reads,
): string {
  if (!entity) return t('cards.entity.not_found');
  const ownUnit = style?.track?.display?.unit;
  const isReading = !action && !given.attribute && !given.invert_value && ownUnit === undefined;
  return value === undefined ||
    classifyState(entity) === 'unavailable' ||
    (isReading && value === Number(entity.state))
    ? displayState(reads, entity)
    : withUnit(reads, value, ownUnit ?? unit);
}

export const isName = ({ id }: Text): boolean => id === 'name' || id === 'label';

/** The name goes at one end and the value at the other. */
export function withDefaultPosition(text: Text, isVertical: boolean): Text {
  const [name, value] = isVertical
    ? (['bottom-center', 'top-center'] as const)
    : (['top-left', 'top-right'] as const);
  return { position: isName(text) ? name : value, ...text };
}
