import { ALERT_MODES, type AlertMode } from '../hass/alert-mode.js';
import { PALETTE } from '../theme/palette-colors.js';

/** The modes that raise the overlay, most urgent first. */
export const CONDITIONS = [
  'red_alert',
  'yellow_alert',
  'blue_alert',
  'black_alert',
  'gray_alert',
] as const;
export type Condition = (typeof CONDITIONS)[number];

/** Least urgent first. */
export const PRIORITIES = ['low', 'medium', 'high'] as const;
export type Priority = (typeof PRIORITIES)[number];

export const PRIORITY_CONDITIONS: Record<Priority, Condition> = {
  low: 'blue_alert',
  medium: 'yellow_alert',
  high: 'red_alert',
};

export const mostUrgent = (modes: readonly (AlertMode | undefined)[]): AlertMode =>
  CONDITIONS.find((condition) => modes.includes(condition)) ?? 'green_alert';

/** `red` for `red_alert`. */
export const colorName = (mode: AlertMode): string => mode.replace('_alert', '');

/** An alert's colour comes from our palette, so that it is the same under any theme. */
export const ACCENTS = Object.fromEntries(
  ALERT_MODES.map((mode) => [mode, PALETTE[`alert-${colorName(mode)}`]]),
) as Record<AlertMode, string>;
