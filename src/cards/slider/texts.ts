import { displayStatus } from '../../hass/display.js';
import { classifyState, type Control } from '../../hass/domains/index.js';
import type { Reads } from '../../hass/reads.js';
import type { HassEntity } from '../../hass/types.js';
import { own } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import type { Position } from '../shared/shape/text-fields.js';
import type { Text } from '../shared/shape/texts.js';
import type { Track } from '../shared/sliding/track.js';

/** The value on show in words, or the entity's state where it has no value. */
export function describeValue(track: Track, entity: HassEntity | undefined, reads: Reads): string {
  if (!entity) return t('cards.entity.not_found');
  const text = classifyState(entity) === 'unavailable' ? undefined : track.text;
  return text ?? displayStatus(reads, entity);
}

/** A thermostat that is off keeps its target, which alone would read as if it were working. */
export const withOffState = (
  text: string,
  { value, attribute }: Control,
  entity: HassEntity | undefined,
  reads: Reads,
): string =>
  entity?.state === 'off' && attribute && value
    ? `${displayStatus(reads, entity)} · ${text}`
    : text;

export const isName = ({ id }: Text): boolean => id === 'name' || id === 'label';

/** The name goes at one end and the value at the other. */
export function withDefaultPosition(text: Text, isVertical: boolean): Text {
  const [name, value] = isVertical
    ? (['bottom-center', 'top-center'] as const)
    : (['top-left', 'top-right'] as const);
  return { position: isName(text) ? name : value, ...text };
}

/** In a block at the side the value stands over the name, and in a strip they share its row. */
export function placedInBlock(text: Text, zone: string): Text {
  const [name, value] =
    zone === 'left' || zone === 'right'
      ? (['bottom-right', 'top-right'] as const)
      : (['center-left', 'center-right'] as const);
  return { position: isName(text) ? name : value, ...text };
}

const ON_TRACK: Record<string, Position> = { name: 'top-left', state: 'bottom-right' };

/** With `under_text`, texts start from the places that the original LCARdS gives them. */
export const placedOnTrack = (text: Text): Text => ({
  position: own(ON_TRACK, text.id) ?? 'center',
  ...text,
});
