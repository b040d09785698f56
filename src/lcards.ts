import { css, html, nothing, svg } from 'lit';
import { alertApi } from './alerts/api.js';
import { backendApi, startBackend } from './backend/api.js';
import { startAlerts } from './cards/alert-overlay/start.js';
import { LCARdSCard } from './base/card.js';
import { LCARdSNativeCard } from './base/native-card.js';
import { registerCardSchema } from './base/registry.js';
import { claimAliases } from './base/aliases.js';
import { defineElement, registerCard } from './base/register.js';
import { descriptors } from './cards/index.js';
import { registerConsole } from './console/index.js';
import { registerSettings } from './console/settings/index.js';
import { getGlobalLogLevel, lcardsLog, setGlobalLogLevel } from './core/log.js';
import { editorApi } from './editor/api.js';
import { appElement, followApp } from './hass/latest.js';
import { LCARdSEffects } from './effects/canvas/element.js';
import { followPalette } from './look/index.js';
import { ConfigPanel } from './panel/panel.js';
import { installFonts } from './theme/fonts.js';
import { installTheme } from './theme/palette.js';
import { followIdleTime } from './wall/index.js';

export { css, html, LCARdSCard, lcardsLog, LCARdSNativeCard, nothing, svg };
export { LCARdSBaseEditor, type ConfigSection, type EditorTab } from './editor/base-editor.js';
export { Editor } from './editor/form/editor.js';
export type * from './editor/form/types.js';
export type { CardConfig, HassEntity, HomeAssistant } from './hass/types.js';

const api = {
  version: __LCARDS_VERSION__,
  LCARdSCard,
  LCARdSNativeCard,
  html,
  css,
  svg,
  nothing,
  lcardsLog,
  getGlobalLogLevel,
  setGlobalLogLevel,
  ...alertApi,
  ...editorApi,
  ...backendApi,
  core: { ...backendApi.core, configManager: { registerCardSchema } },
};

declare global {
  interface Window {
    lcards: typeof api;
  }
}

function start(): void {
  defineElement('lcards-effects', LCARdSEffects);
  descriptors.forEach(registerCard);
  defineElement('lcards-config-panel', ConfigPanel);
  const steps = [
    registerConsole,
    registerSettings,
    installFonts,
    installTheme,
    () => claimAliases(descriptors),
    followApp,
    startAlerts,
    startBackend,
    followPalette,
    followIdleTime,
  ];
  // None of these may keep the others from starting.
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      lcardsLog.error(error);
    }
  }
}

if (window.lcards) {
  lcardsLog.warn(`Version ${api.version} was not started: the resource is loaded twice.`);
} else {
  window.lcards = api;
  const level = new URLSearchParams(location.search).get('lcards_log_level');
  if (level) setGlobalLogLevel(level);
  // HA swaps the element registry as it starts, and would lose whatever was defined before.
  if (!appElement() || customElements.get('home-assistant')) start();
  else void customElements.whenDefined('home-assistant').then(start);
}
