// The way into the dashboard's settings, for layers that may not import the dialog itself.
import { navigate } from 'custom-card-helpers';
import { getPath, type Dict } from '../core/objects.js';
import { t } from '../i18n/index.js';
import { fireEvent } from './events.js';
import { appElement, latestHass } from './latest.js';
import type { HomeAssistant } from './types.js';

export const SETTINGS_DIALOG = 'lcards-settings-dialog';

export interface SettingsRequest {
  /** The view to show unfolded. */
  viewIndex?: number;
  /** The tag of HA's dialog that stays open underneath, and may save an older config later. */
  over?: string;
  /** The console's options as its editor underneath holds them, and the way to change them there. */
  strategy?: { config: Dict; update(config: Dict): void };
}

/** Opens the settings of the dashboard on screen. */
export function openDashboardSettings(request: SettingsRequest = {}): void {
  const app = appElement();
  if (!app) return;
  fireEvent(app, 'show-dialog', {
    dialogTag: SETTINGS_DIALOG,
    dialogImport: () => customElements.whenDefined('ha-dialog'),
    dialogParams: request,
  });
}

/** Goes to a dashboard first: HA has its form controls, and saves a config, only there. */
export async function openSettingsOf(path: string): Promise<void> {
  // With no view in the address, HA would go on to the first one, which closes every dialog.
  navigate(undefined, `/${path}/0`);
  await customElements.whenDefined('ha-panel-lovelace');
  // `hass` names the new panel only once HA has drawn it.
  await new Promise((resolve) => setTimeout(resolve));
  if (latestHass.value?.panelUrl === path) openDashboardSettings();
}

export function listDashboards(panels: HomeAssistant['panels']): { path: string; title: string }[] {
  return Object.entries(panels ?? {})
    .filter(([, panel]) => getPath(panel, ['component_name']) === 'lovelace')
    .filter(([, panel]) => getPath(panel, ['config', 'mode']))
    .map(([path, panel]) => ({
      path,
      title: String(getPath(panel, ['title']) ?? t('settings.default_dashboard')),
    }));
}
