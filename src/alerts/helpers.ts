export const MODE_HELPER = 'input_select.lcards_alert_mode';
export const MESSAGE_HELPER = 'input_text.lcards_alert_message';
export const TRANSITION_HELPER = 'input_select.lcards_alert_transition_style';

export const TRANSITION_STYLES = [
  'off',
  'blur_fade',
  'fade_only',
  'flash',
  'color_bleed',
  'flicker',
  'static',
  'wipe',
] as const;
export type TransitionStyle = (typeof TRANSITION_STYLES)[number];
