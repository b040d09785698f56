import { html, nothing, type CSSResultGroup } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { CardDefinition } from '../base/definition.js';
import type { Inspection } from '../base/inspect.js';
import { definitionOf } from '../base/registry.js';
import type { Field } from '../config/field.js';
import { errorMessage, logIfBug } from '../core/log.js';
import { toList, type Dict } from '../core/objects.js';
import { publishHass } from '../hass/latest.js';
import type { SettingsRequest } from '../hass/open-settings.js';
import type { HomeAssistant } from '../hass/types.js';
import { t } from '../i18n/index.js';
import type { FormContext } from './form/context.js';
import { Editor, OPEN_SECTIONS } from './form/editor.js';
import { requireHaElement } from './form/ha-elements.js';
import { formStyles } from './form/styles.js';
import type { FormItem } from './form/types.js';
import { notice } from './form/widgets.js';
import { Inspector } from './inspector.js';
import { withPartial } from './partial-update.js';
import { settingsLink } from './settings-link.js';
import { tabStyles } from './tabs/styles.js';
import { tabBar, type EditorTab } from './tabs/tab-bar.js';
import { templateResult } from './tabs/templates-tab.js';
import { problemBar, utilityTabs } from './tabs/utility-tabs.js';

export type { EditorTab };

/** A part of a tab: a group, a template of your own, or anything the form builder takes. */
export type ConfigSection =
  | {
      type: 'section';
      header: string;
      description?: string;
      icon?: string;
      expanded?: boolean;
      children: ConfigSection[];
    }
  | { type: 'custom'; render: () => unknown }
  | FormItem;

function toFormItem(part: ConfigSection): FormItem {
  if (typeof part !== 'object' || !part || Array.isArray(part)) return part;
  if (part.type === 'custom') return { type: 'Custom', render: () => part.render() };
  if (part.type !== 'section') return part;
  const { header: label, description: secondary, icon, expanded = true, children } = part;
  return {
    type: 'Section',
    label,
    secondary,
    icon,
    expanded,
    rows: toList(children).map(toFormItem),
  };
}

/** An editor with tabs. Extend it, and list the tabs in `_getTabDefinitions()`. */
export class LCARdSBaseEditor extends Editor {
  static override styles: CSSResultGroup = [formStyles, tabStyles];

  // The names of private members are long so that those of a subclass do not collide with them.
  private readonly cardInspector = new Inspector(this);
  private readonly editSources = new Map<unknown, string>();
  private currentInspection!: Inspection;
  private openTabIndex = 0;

  override connectedCallback(): void {
    super.connectedCallback();
    void requireHaElement('ha-selector');
  }

  /** By default, one tab with every option of the card's schema. */
  protected _getTabDefinitions(): EditorTab[] {
    const entries = Object.entries(this.formSchema().entries ?? {});
    const keys = entries.flatMap(([key, field]) => (field.hidden ? [] : [key]));
    return [
      { label: t('editor.tab_config'), content: () => this.generateForm(keys) },
      ...this._getUtilityTabs(),
    ];
  }

  protected _getUtilityTabs(): EditorTab[] {
    const now = (): [FormContext, Inspection] => [
      this.formContext(this.hass as HomeAssistant),
      this.currentInspection,
    ];
    return utilityTabs(now, this.editSources);
  }

  protected _buildConfigTab({ modeSections = [] }: { modeSections?: ConfigSection[] }): FormItem[] {
    return modeSections.map(toFormItem);
  }

  protected _renderFromConfig(sections: ConfigSection[]): unknown {
    return this.generateForm(sections.map(toFormItem));
  }

  /** Replaces top-level keys. `source` is shown beside them in the Provenance tab. */
  protected _updateConfig(partial: Dict, source?: string): void {
    for (const key of Object.keys(partial)) this.editSources.set(key, source ?? '');
    this._setConfigValue(withPartial(this._config ?? {}, partial));
  }

  protected override update(changed: Map<PropertyKey, unknown>): void {
    const { hass, _config: config } = this;
    if (hass && config) {
      publishHass(hass);
      this.currentInspection = this.cardInspector.inspect(this.cardDefinition(), config, hass);
    }
    super.update(changed);
  }

  protected override render(): unknown {
    if (!this.hass || !this._config) return nothing;
    const inspection = this.currentInspection;
    const tabs = this._getTabDefinitions();
    const open = tabs[this.openTabIndex] ?? tabs[0];
    if (!open) return nothing;
    const select = (tab: EditorTab): void => {
      this.openTabIndex = tabs.indexOf(tab);
      this.formMemory.forget([], OPEN_SECTIONS);
    };
    let content: unknown;
    try {
      content = open.content();
    } catch (error) {
      logIfBug(this.localName, error);
      content = notice('error', errorMessage(error));
    }
    const problems = open.utility ? nothing : problemBar(inspection);
    const panel = keyed(this.openTabIndex, content);
    const link = settingsLink(this, () => this.dashboardSettingsRequest());
    return html`${link}${tabBar(tabs, open, select, panel)}${problems}`;
  }

  /** @internal What the dashboard's settings must know of this editor, when opened over it. */
  protected dashboardSettingsRequest(): SettingsRequest {
    return {};
  }

  /** @internal */
  protected cardDefinition(): CardDefinition {
    const type = this.cardType?.replace(/^(custom:)?(lcards-)?/, 'lcards-');
    const isKnown = type && (customElements.get(type) || !this._config?.type);
    return definitionOf(isKnown ? type : String(this._config?.type));
  }

  /** @internal The schema that controls are made from. */
  protected formSchema(): Field {
    return this.cardDefinition().schema;
  }

  /** @internal */
  protected override formName(): string {
    return `#tab${this.openTabIndex}`;
  }

  /** @internal */
  protected override formContext(hass: HomeAssistant): FormContext {
    const context = super.formContext(hass);
    const definition = this.cardDefinition();
    const inspection = this.currentInspection;
    return {
      ...context,
      root: { ...context.root, field: this.formSchema() },
      card: {
        options: { kind: definition.kind, schema: this.formSchema() },
        problems: [...inspection.errors, ...inspection.warnings],
        isBroken: inspection.errors.length > 0,
        inherited: (path) => this.cardInspector.inherited(definition, this._config ?? {}, path),
        tryTemplate: (template) => templateResult(inspection.tryTemplate(template)),
      },
    };
  }
}
