import type { ToneName } from './tones.js';

/** The original LCARdS's recordings, by a part of their names. The first that fits counts. */
const NEAREST_TONES: [RegExp, ToneName][] = [
  [/^lcards_default_alert_yellow$/, 'warning'],
  [/^(lcards_default_alert_blue|voy_blue_alert)$/, 'chime'],
  [/^lcards_default_alert_gray$/, 'hum'],
  [/^(lcards_default_alert_black|forcefield_powering_down)$/, 'descent'],
  [/^lcards_default_(alert_clear|system_ready)$/, 'all_clear'],
  [
    /^(lcards_default_alert_red|alert_klaxon_\d|(tng|voy)_\w*(red|intruder)_alert(_\d)?)$/,
    'klaxon',
  ],
  [/^(ds9|ent|tng|voy)_(door_?)?chime(_\d|_clean)?$/, 'all_clear'],
  [/^(lcards_default_(toggle_on|dialog_open)|computer_activate|\w+_swoosh_clean)$/, 'rise'],
  [/^(lcards_default_toggle_off|computer_screen_off_button_push|ten_forward_doors)$/, 'fall'],
  [/^(lcards_default_(hold|error)|jefferies_tube)$/, 'low_beep'],
  [/^(lcards_default_(hover|slider_grab)|screen_scroll_\d|short)$/, 'tick'],
  [/^(lcards_default_(tap|slider_release)|key_ok_\d|padd_\d)$/, 'beep'],
  [/^(lcards_default_(double_tap|nav)|\w+_sequence(_\d)?|tng_chirp_\d|sensors_\d)$/, 'double_beep'],
  [/^(astrometrics_controls|ds9_bajoran_comm)$/, 'double_beep'],
];

/** The tone that stands in for one of the original's recordings. */
export const toneForRecording = (name: string): ToneName | undefined =>
  NEAREST_TONES.find(([names]) => names.test(name))?.[1];
