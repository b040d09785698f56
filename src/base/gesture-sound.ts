import type { ActionConfig } from '../config/action-fields.js';
import type { CardSoundEvent, CardSounds } from '../effects/sounds/index.js';
import { isOffState } from '../hass/domains/index.js';

/** A tap sounds like what it does, unless the card names a sound for taps and none for that. */
export function soundOfTap(
  { action }: ActionConfig,
  state: string | undefined,
  sounds: CardSounds | undefined,
): CardSoundEvent {
  const toggle = state && isOffState(state) ? 'toggle_on' : 'toggle_off';
  const event = action === 'toggle' ? toggle : action === 'more-info' ? 'more_info_open' : 'tap';
  return event === 'tap' || (sounds?.card_tap !== undefined && sounds[event] === undefined)
    ? 'tap'
    : event;
}
