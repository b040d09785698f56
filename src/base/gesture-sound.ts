import type { ActionConfig } from '../config/action-fields.js';
import type { CardSoundEvent, CardSounds } from '../effects/sounds/index.js';
import { isOffState } from '../hass/domains/index.js';

/** A tap gets the sound of its action, unless the card names a tap sound and none for that action. */
export function soundOfTap(
  { action }: ActionConfig,
  state: string | undefined,
  sounds: CardSounds | undefined,
): CardSoundEvent {
  if (action !== 'toggle' && action !== 'more-info') return 'tap';
  const toggle = state && isOffState(state) ? 'toggle_on' : 'toggle_off';
  const event = action === 'toggle' ? toggle : 'more_info_open';
  const hasOnlyTapSound = sounds?.card_tap !== undefined && sounds[event] === undefined;
  return hasOnlyTapSound ? 'tap' : event;
}
