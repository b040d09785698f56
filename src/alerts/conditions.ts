import type { AlertMode } from '../hass/alert-mode.js';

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

/** Fixed, so that an alert keeps its colour under any theme and any palette shift. */
export const ACCENTS: Record<AlertMode, string> = {
  green_alert: '#4fd68a',
  red_alert: '#ff4a3d',
  yellow_alert: '#ffcc33',
  blue_alert: '#5aa9ff',
  black_alert: '#d9dcf0',
  gray_alert: '#aab0bb',
};
