import { html, nothing, type CSSResultGroup } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { wantsOriginalDefaults } from '../../base/original-defaults.js';
import { field } from '../../cards/shared/card-editor.js';
import type { Problem } from '../../config/errors.js';
import { getPath, isDict, toList, type Dict, type Path } from '../../core/objects.js';
import type { FormContext } from '../../editor/form/context.js';
import { Editor } from '../../editor/form/editor.js';
import { slotAt } from '../../editor/form/slot.js';
import { formStyles } from '../../editor/form/styles.js';
import type { FormItem } from '../../editor/form/types.js';
import { selectorInput } from '../../editor/form/widgets.js';
import { tabStyles } from '../../editor/tabs/styles.js';
import { tabBar, type EditorTab } from '../../editor/tabs/tab-bar.js';
import { problemList } from '../../editor/tabs/utility-tabs.js';
import { dashboardSettings } from '../../hass/dashboard-settings.js';
import { listDashboards } from '../../hass/open-settings.js';
import type { HomeAssistant } from '../../hass/types.js';
import { t, type MessageKey } from '../../i18n/index.js';
import { alertRows, isOverlayOn } from './alerts-tab.js';
import { isConsole, withValue } from './draft.js';
import { draftSchema, problemsIn } from './form-schema.js';
import { baseColor, lookRows } from './look-tab.js';
import { settingsFormStyles } from './styles.js';
import { viewRows } from './views-tab.js';

export const FORM_TAG = 'lcards-settings-form';

const OVERLAY = ['lcards', 'alert_overlay'];
const PALETTE = ['lcards', 'palette'];

const wallRows = (): FormItem[] => [
  field('lcards.wall.full_screen', { label: t('settings.full_screen') }),
  field('lcards.wall.idle_minutes', { label: t('settings.idle') }),
];

function importInput(context: FormContext): unknown {
  const { panels, panelUrl } = context.hass;
  const slot = slotAt(context.root, ['lcards', 'import']);
  const chosen = toList(slot.get()).map(String);
  const others = listDashboards(panels).filter(({ path }) => path !== panelUrl);
  // A dashboard that is gone stays listed, so that it can be taken out.
  const options = [...new Set([...others.map(({ path }) => path), ...chosen])].map((value) => ({
    value,
    label: others.find(({ path }) => path === value)?.title ?? value,
  }));
  if (!options.length) return nothing;
  const selector = { select: { multiple: true, mode: 'dropdown', options } };
  return selectorInput(context, selector, { label: t('settings.import') }, chosen, (next) =>
    slot.set(toList(next).length ? next : undefined),
  );
}

function defaultsSwitch(context: FormContext): unknown {
  const slot = slotAt(context.root, ['lcards', 'defaults']);
  const caption = { label: t('settings.defaults'), helper: t('settings.defaults_help') };
  const isOn = wantsOriginalDefaults({ settings: { defaults: slot.get() } });
  return selectorInput(context, { boolean: {} }, caption, isOn, (on) =>
    slot.set(on ? 'original' : undefined),
  );
}

const advancedRows = (context: FormContext, lovelace: Dict): FormItem[] => [
  field('lcards.rules', {
    label: t('settings.rules'),
    first: ['name', 'conditions', 'targets', 'patches'],
  }),
  field('lcards.templates', { label: t('settings.templates'), first: ['preset', 'text', 'style'] }),
  { type: 'Custom', render: () => importInput(context) },
  { type: 'Custom', render: () => (isConsole(lovelace) ? nothing : defaultsSwitch(context)) },
];

/** Edits a draft of a dashboard's settings, and reports it through `config-changed`. */
export class SettingsForm extends Editor {
  static override styles: CSSResultGroup = [formStyles, tabStyles, settingsFormStyles];

  /** The dashboard's whole config, which the draft was made from. */
  declare lovelace: Dict;
  viewIndex?: number;

  private openTab = 0;
  private checked?: { draft: Dict; problems: Problem[] };

  private get problems(): Problem[] {
    const draft = this._config ?? {};
    if (this.checked?.draft !== draft)
      this.checked = { draft, problems: problemsIn(draft, dashboardSettings.value.templates) };
    return this.checked.problems;
  }

  protected override _setConfigValue(changed: Dict): void {
    let draft = changed;
    // Clearing the overlay's last option must not switch the alerts off.
    if (isOverlayOn(getPath(this._config, OVERLAY)) && getPath(draft, OVERLAY) === undefined)
      draft = withValue(draft, OVERLAY, true);
    const palette = getPath(draft, PALETTE);
    if (isDict(palette) && Object.keys(palette).join() === 'base')
      draft = withValue(draft, PALETTE, palette.base);
    super._setConfigValue(draft);
  }

  protected override formName(): string {
    return `#tab${this.openTab}`;
  }

  protected override formContext(hass: HomeAssistant): FormContext {
    const context = super.formContext(hass);
    const schema = draftSchema();
    const inherited = ([group, member, key, ...rest]: Path): unknown => {
      if (member === 'palette') return baseColor(getPath(this._config, PALETTE), key);
      // A view's frame follows the dashboard's.
      const isViewFrame = group === 'views' && key === 'frame';
      return isViewFrame ? getPath(this._config, ['lcards', 'frame', ...rest]) : undefined;
    };
    return {
      ...context,
      root: { ...context.root, field: schema },
      card: {
        options: { kind: 'settings', schema },
        problems: this.problems,
        isBroken: false,
        inherited,
        tryTemplate: () => nothing,
      },
    };
  }

  protected override render(): unknown {
    if (!this.hass || !this._config) return nothing;
    const context = this.formContext(this.hass);
    const tab = (label: MessageKey, rows: () => FormItem[]): EditorTab => ({
      label: t(label),
      content: () => this.generateForm(rows()),
    });
    const tabs = [
      tab('settings.tab_look', () => lookRows(context)),
      tab('settings.tab_views', () => viewRows(context, this.lovelace, this.viewIndex)),
      tab('settings.tab_alerts', () => alertRows(context, this.lovelace)),
      tab('settings.tab_wall', wallRows),
      tab('editor.tab_advanced', () => advancedRows(context, this.lovelace)),
    ];
    const open = tabs[this.openTab] as EditorTab;
    const select = (chosen: EditorTab): void => {
      this.openTab = tabs.indexOf(chosen);
      this.requestUpdate();
    };
    const content = html`${keyed(this.openTab, open.content())}${problemList('error', this.problems)}`;
    return tabBar(tabs, open, select, content);
  }
}
