import { Signal } from '../core/signal.js';

export const ALERT_MODES = [
  'green_alert',
  'red_alert',
  'yellow_alert',
  'blue_alert',
  'gray_alert',
  'black_alert',
] as const;
export type AlertMode = (typeof ALERT_MODES)[number];

/** The alert mode of this screen. The alerts layer sets it; rules and cards read it. */
export const alertMode = new Signal<AlertMode>('green_alert');
