import type { CardDefinition } from '../base/definition.js';
import { selectionRows } from '../cards/shared/selection-rows.js';
import { LCARdSBaseEditor, type EditorTab } from '../editor/base-editor.js';
import type { FormItem } from '../editor/form/types.js';
import type { HomeAssistant } from '../hass/types.js';
import { t, type MessageKey } from '../i18n/index.js';
import { consoleSchema } from './options.js';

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
  protected override cardDefinition(): CardDefinition {
    return definition;
  }

  protected override _getTabDefinitions(): EditorTab[] {
    const hass = this.hass as HomeAssistant;
    const tab = (label: MessageKey, rows: () => FormItem[]): EditorTab => ({
      label: t(label),
      content: () => this.generateForm(rows()),
    });
    const alarming = {
      filter: { domain: ['binary_sensor', 'alarm_control_panel', 'alert', 'alert2'] },
    };
    return [
      tab('editor.tab_config', () => [
        'palette',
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
