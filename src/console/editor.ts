import type { CSSResultGroup } from 'lit';
import type { CardDefinition } from '../base/definition.js';
import { selectionRows } from '../cards/shared/selection-rows.js';
import { LCARdSBaseEditor, type EditorTab } from '../editor/base-editor.js';
import { slotAt } from '../editor/form/slot.js';
import type { FormItem } from '../editor/form/types.js';
import { dashboardSettings } from '../hass/dashboard-settings.js';
import type { SettingsRequest } from '../hass/open-settings.js';
import type { HomeAssistant } from '../hass/types.js';
import { t, type MessageKey } from '../i18n/index.js';
import { consoleSchema } from './options.js';
import { palettePicker } from './settings/look-tab.js';
import { settingsFormStyles } from './settings/styles.js';

const definition: CardDefinition = {
  tag: 'lcards-console',
  kind: 'console',
  schema: consoleSchema,
};

const entityPicker = (configValue: string, label: MessageKey, options = {}): FormItem => ({
  type: 'Selector',
  configValue,
  label: t(label),
  selector: { entity: { multiple: true, ...options } },
});

export class ConsoleEditor extends LCARdSBaseEditor {
  static override styles: CSSResultGroup = [LCARdSBaseEditor.styles, settingsFormStyles];

  /** Both forms edit the palette, the alerts and the wall, so each must see what the other chose. */
  protected override dashboardSettingsRequest(): SettingsRequest {
    return {
      strategy: { config: this._config ?? {}, update: (config) => this._setConfigValue(config) },
    };
  }

  protected override cardDefinition(): CardDefinition {
    return definition;
  }

  protected override _getTabDefinitions(): EditorTab[] {
    const hass = this.hass as HomeAssistant;
    const tab = (label: MessageKey, rows: () => FormItem[]): EditorTab => ({
      label: t(label),
      content: () => this.generateForm(rows()),
    });
    const palette = (): unknown =>
      palettePicker(
        slotAt(this.formContext(hass).root, ['palette']),
        dashboardSettings.value.stored?.palette,
      );
    const alarming = {
      filter: { domain: ['binary_sensor', 'alarm_control_panel', 'alert', 'alert2'] },
    };
    return [
      tab('editor.tab_config', () => [
        { type: 'Custom', render: palette },
        entityPicker('favorites', 'console.favorites', { reorder: true }),
      ]),
      tab('console.editor.hide', () => [...selectionRows('hide', hass), 'show_unassigned']),
      tab('console.editor.order', () => selectionRows('order', hass)),
      tab('console.editor.alerts', () => [
        'alerts',
        entityPicker('alerts_exclude', 'console.editor.alerts_exclude', alarming),
      ]),
      tab('console.editor.wall', () => ['wall.full_screen', 'wall.idle_minutes']),
    ];
  }
}
