import { html, nothing } from 'lit';
import { openDashboardSettings, type SettingsRequest } from '../hass/open-settings.js';
import { t } from '../i18n/index.js';
import { Editor } from './form/editor.js';
import { button } from './form/widgets.js';

/** The tag of HA's dialog around an editor. An editor inside another has none of its own. */
function dialogAround(editor: Editor): string | undefined {
  const hostOf = (element: Element): Element | undefined =>
    (element.getRootNode() as Partial<ShadowRoot>).host;
  for (let host = hostOf(editor); host && !(host instanceof Editor); host = hostOf(host)) {
    if (/^(hui-)?dialog-/.test(host.localName)) return host.localName;
  }
  return undefined;
}

/** The button above an editor that opens the dashboard's settings. */
export function settingsLink(editor: Editor, request: () => SettingsRequest): unknown {
  const over = editor.hass?.user?.is_admin && dialogAround(editor);
  if (!over) return nothing;
  const open = (): void => openDashboardSettings({ ...request(), over });
  return html`<div class="buttons settings-link">${button('mdi:cog-outline', t('settings.title'), open)}</div>`;
}
