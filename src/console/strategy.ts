import { getPath, type Dict } from '../core/objects.js';
import { publishHass } from '../hass/latest.js';
import type { HomeAssistant } from '../hass/types.js';
import { t } from '../i18n/index.js';
import { generateDashboard, generateView } from './generate.js';
import { currentSpace, keptCurrent, storedSettings } from './refresh.js';

export const EDITOR_TAG = 'lcards-console-editor';

/** HA's own card for a home that cannot be read yet. HA generates again once it is running. */
function waitingCard({ config }: HomeAssistant): string | undefined {
  if (config.state === 'NOT_RUNNING') return 'starting';
  return config.recovery_mode ? 'recovery-mode' : undefined;
}

export class ConsoleStrategy extends HTMLElement {
  static getConfigElement(): HTMLElement {
    return document.createElement(EDITOR_TAG);
  }

  static getCreateSuggestions(): { title: string; icon: string } {
    return { title: t('console.title'), icon: 'mdi:rocket-launch' };
  }

  static async generate(config: Dict, hass: HomeAssistant): Promise<Dict> {
    publishHass(hass);
    const type = waitingCard(hass);
    const stored = storedSettings(hass);
    if (!type)
      return keptCurrent('dashboard', hass, (now) => generateDashboard(config, now, stored));
    const sections = [{ type: 'grid', cards: [{ type }] }];
    return { views: [{ type: 'custom:lcards-frame', title: t('console.title'), sections }] };
  }
}

export class ConsoleViewStrategy extends HTMLElement {
  static async generate(config: Dict, hass: HomeAssistant): Promise<Dict> {
    const isFullScreen = getPath(config, ['options', 'wall', 'full_screen']) === true;
    const space = currentSpace(hass, isFullScreen);
    return keptCurrent('view', hass, (now) => generateView(config, now, space));
  }
}
