import type { ToneName } from './tones.js';

export type SoundCategory = 'cards' | 'ui' | 'alerts';

/** The tone of each event. One with `null` is silent until it is given a sound. */
export const DEFAULT_TONES = {
  card_tap: 'beep',
  card_hold: 'low_beep',
  card_double_tap: 'double_beep',
  card_hover: null,
  toggle_on: 'rise',
  toggle_off: 'fall',
  slider_drag_start: 'tick',
  slider_drag_end: 'beep',
  slider_change: null,
  more_info_open: 'double_beep',
  nav_page: 'double_beep',
  dialog_open: 'rise',
  dialog_close: 'fall',
  red_alert: 'klaxon',
  yellow_alert: 'warning',
  blue_alert: 'chime',
  gray_alert: 'hum',
  black_alert: 'descent',
  alert_clear: 'all_clear',
} satisfies Record<string, ToneName | null>;

export type SoundEvent = keyof typeof DEFAULT_TONES;

function categoryOf(event: string): SoundCategory {
  if (event.includes('alert')) return 'alerts';
  return event.startsWith('nav') || event.startsWith('dialog') ? 'ui' : 'cards';
}

export const SOUND_EVENTS = Object.fromEntries(
  Object.keys(DEFAULT_TONES).map((event) => [event, categoryOf(event)]),
) as Record<SoundEvent, SoundCategory>;
