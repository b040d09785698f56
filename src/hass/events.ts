import { fireEvent } from 'custom-card-helpers';
import type { Dict, Path } from '../core/objects.js';

declare global {
  /** The events we send that custom-card-helpers does not declare, each with its `detail`. */
  interface HASSDomEvents {
    'card-updated': undefined;
    'card-visibility-changed': { value: boolean };
    'config-refresh': undefined;
    'dialog-closed': { dialog: string };
    'hass-action': { config: Dict; action: 'tap' };
    'hass-notification': { message: string };
    'hass-toggle-menu': undefined;
    'll-create-card': undefined;
    'll-edit-card': { path: Path };
  }
}

export { fireEvent };

/** Shows HA's toast. `from` must be inside `<home-assistant>`. */
export function toast(from: HTMLElement, message: string): void {
  fireEvent(from, 'hass-notification', { message });
}
