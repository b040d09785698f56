import { followAlertMode } from '../../alerts/ambience.js';
import { followModeHelper } from '../../alerts/mode.js';
import { startInterfaceSounds } from '../../effects/sounds/interface-sounds.js';
import { followDashboard } from './host.js';

/** Runs once for the page, when HA's app is there. */
export function startAlerts(): void {
  followModeHelper();
  followAlertMode();
  followDashboard();
  startInterfaceSounds();
}
