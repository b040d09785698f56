import { alertMode, type AlertMode } from '../hass/alert-mode.js';
import { setAlertMode } from './mode.js';

const setter = (mode: AlertMode) => (): Promise<void> => setAlertMode(mode);
const getAlertMode = (): AlertMode => alertMode.value;

const alert = {
  set: setAlertMode,
  get: getAlertMode,
  red: setter('red_alert'),
  yellow: setter('yellow_alert'),
  blue: setter('blue_alert'),
  gray: setter('gray_alert'),
  black: setter('black_alert'),
  green: setter('green_alert'),
  off: setter('green_alert'),
};

/** What alerts add to `window.lcards`. */
export const alertApi = {
  alert,
  setAlertMode,
  getAlertMode,
  redAlert: alert.red,
  yellowAlert: alert.yellow,
  blueAlert: alert.blue,
  grayAlert: alert.gray,
  blackAlert: alert.black,
  greenAlert: alert.green,
};
