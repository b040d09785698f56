import { css, html, nothing, svg } from 'lit';
import { alertApi } from './alerts/api.js';
import { backendApi, startBackend } from './backend/api.js';
import { startAlerts } from './cards/alert-overlay/start.js';
import { LCARdSCard } from './cards/base/card.js';
import type { ElementEntry } from './cards/base/element-entry.js';
import { LCARdSNativeCard } from './cards/base/native-card.js';
import { registerCardSchema } from './cards/base/registry.js';
import { elements as cards } from './cards/elements.js';
import { claimOriginalNames } from './cards/original-names.js';
import { getGlobalLogLevel, lcardsLog, setGlobalLogLevel } from './core/log.js';
import { editorApi } from './editor/api.js';
import { elements as editors } from './editor/elements.js';
import { appElement, followApp } from './hass/latest.js';
import { elements as panel } from './panel/elements.js';
import { installTheme } from './theme/palette.js';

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

function advertise(registry: 'customCards' | 'customCardFeatures', entry: object): void {
  ((window as unknown as Record<string, object[] | undefined>)[registry] ??= []).push(entry);
}

function define({ tag, element, picker, feature }: ElementEntry): void {
  if (customElements.get(tag))
    return lcardsLog.warn(`Another resource has already defined ${tag}.`);
  customElements.define(tag, element);
  if (picker) advertise('customCards', { type: tag, preview: true, ...picker });
  if (feature) advertise('customCardFeatures', { type: tag, ...feature });
}

function start(): void {
  [...cards, ...editors, ...panel].forEach(define);
  // None of these may keep the others from starting.
  for (const step of [installTheme, claimOriginalNames, followApp, startAlerts, startBackend]) {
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
