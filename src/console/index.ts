import { defineElement } from '../base/register.js';
import { strategySettings } from '../hass/dashboard-settings.js';
import { t } from '../i18n/index.js';
import { consoleSettings } from './dashboard-settings.js';
import { ConsoleEditor } from './editor.js';
import { readOptions, STRATEGY_TYPE } from './options.js';
import { ConsoleStrategy, ConsoleViewStrategy, EDITOR_TAG } from './strategy.js';

/** Defines the strategy `custom:lcards`, and lists it in HA's "Add dashboard" dialog. */
export function registerConsole(): void {
  strategySettings.set(STRATEGY_TYPE, (strategy, stored) =>
    consoleSettings(readOptions(strategy).options, stored),
  );
  defineElement(EDITOR_TAG, ConsoleEditor);
  defineElement('ll-strategy-view-lcards', ConsoleViewStrategy);
  if (!defineElement('ll-strategy-dashboard-lcards', ConsoleStrategy)) return;
  ((window as { customStrategies?: object[] }).customStrategies ??= []).push({
    type: 'lcards',
    strategyType: 'dashboard',
    get name() {
      return t('console.name');
    },
    get description() {
      return t('console.description');
    },
  });
}
