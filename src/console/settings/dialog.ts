import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { errorMessage } from '../../core/log.js';
import { deepEqual, formatPath, type Dict } from '../../core/objects.js';
import { commaList } from '../../editor/comma-list.js';
import { formStyles } from '../../editor/form/styles.js';
import { hint, iconButton, notice } from '../../editor/form/widgets.js';
import { fireEvent } from '../../hass/events.js';
import type { SettingsRequest } from '../../hass/open-settings.js';
import type { HomeAssistant } from '../../hass/types.js';
import { t, type MessageKey } from '../../i18n/index.js';
import { draftOf, isConsole, withDraft } from './draft.js';
import { applyEdit, hasChanges, type Edit, type Merged } from './edits.js';
import { FORM_TAG, type SettingsForm } from './form.js';
import { pasteText } from './paste-text.js';
import { DashboardStore, keepThrough } from './store.js';
import { dialogStyles } from './styles.js';

/** All that the dialog holds from one opening to its close. */
interface Visit {
  request: SettingsRequest;
  store: DashboardStore;
  step: 'editing' | 'saving' | 'leaving' | 'pasting' | 'copied' | 'closing';
  edit?: Edit;
  /** The draft as the form first showed it, if the console's editor had a part in it. */
  handedDraft?: Dict;
  form?: SettingsForm;
  error?: string;
  /** What the last try at saving ran into. Saving again accepts just that. */
  clash?: string;
}

function describeClash({ conflicts, skippedViews }: Merged): string {
  const names = commaList(conflicts.map(formatPath));
  return [
    ...(names ? [t('settings.conflict', { names })] : []),
    ...skippedViews.map((title) => t('settings.view_changed', { title })),
  ].join(' ');
}

/** The settings of the dashboard on screen. HA's dialog manager opens it and gives it `hass`. */
export class SettingsDialog extends LitElement {
  static override styles = [formStyles, dialogStyles];
  static override properties = { hass: { attribute: false } };

  hass!: HomeAssistant;
  private visit?: Visit;

  showDialog(request: SettingsRequest): void {
    if (this.visit && this.visit.step !== 'closing') return;
    const visit: Visit = { request, store: new DashboardStore(this.hass), step: 'editing' };
    this.visit = visit;
    this.requestUpdate();
    if (this.hass.user?.is_admin) void this.load(visit);
    else visit.error = t('settings.admins_only');
  }

  /** False, which keeps the dialog open, while there are changes to ask about. */
  closeDialog(): boolean {
    if (!this.visit) return true;
    const mayClose = !this.isUnsaved;
    this.change({ step: mayClose ? 'closing' : 'leaving' });
    return mayClose;
  }

  private get isUnsaved(): boolean {
    const { edit, handedDraft, step = '' } = this.visit ?? {};
    if (!edit || !['editing', 'saving', 'leaving'].includes(step)) return false;
    return handedDraft ? !deepEqual(edit.draft, handedDraft) : hasChanges(edit);
  }

  private change(changes: Partial<Visit>, visit = this.visit): void {
    if (visit) Object.assign(visit, changes);
    this.requestUpdate();
  }

  private async load(visit: Visit): Promise<void> {
    try {
      const opened = await visit.store.read();
      const handed = isConsole(opened) && visit.request.strategy;
      const draft = draftOf(handed ? { ...opened, strategy: handed.config } : opened);
      if (handed) visit.handedDraft = draft;
      const form = document.createElement(FORM_TAG) as SettingsForm;
      Object.assign(form, {
        hass: this.hass,
        lovelace: opened,
        viewIndex: visit.request.viewIndex,
      });
      form.setConfig(draft);
      form.addEventListener('config-changed', (event) => {
        event.stopPropagation();
        const edit = { opened, draft: (event as CustomEvent<{ config: Dict }>).detail.config };
        this.change({ edit, step: 'editing', clash: undefined, error: undefined }, visit);
      });
      this.change({ form, edit: { opened, draft } }, visit);
    } catch (error) {
      this.change({ error: t('settings.not_read', { reason: errorMessage(error) }) }, visit);
    }
  }

  private async save(visit: Visit, edit: Edit): Promise<void> {
    const { store, request } = visit;
    this.change({ step: 'saving', error: undefined }, visit);
    try {
      const merged = applyEdit(await store.read(), edit, 'edit');
      const clash = describeClash(merged);
      if (clash && clash !== visit.clash) return this.change({ step: 'editing', clash }, visit);
      await store.save(merged.config);
      let { opened } = edit;
      if (request.strategy && visit.handedDraft) {
        const { config, update } = request.strategy;
        update(withDraft({ ...opened, strategy: config }, edit.draft).strategy as Dict);
        // From here on the strategy is the editor's to save, and to change again.
        opened = { ...opened, strategy: merged.config.strategy };
      }
      if (request.over) keepThrough(request.over, store, { ...edit, opened });
      this.change({ step: 'closing' }, visit);
    } catch (error) {
      const message = t('settings.not_saved', { reason: errorMessage(error) });
      this.change({ step: 'editing', error: message }, visit);
    }
  }

  private copy(): void {
    // The clipboard API is missing on plain HTTP, which most homes use.
    this.renderRoot.querySelector('textarea')?.select();
    if (document.execCommand('copy')) this.change({ step: 'copied' });
  }

  private onClosed(event: Event): void {
    // Menus inside the dialog send an event of the same name.
    if (event.target !== event.currentTarget) return;
    this.visit = undefined;
    this.requestUpdate();
    fireEvent(this, 'dialog-closed', { dialog: this.localName });
  }

  /** Listens on each part, because HA's dialog lets no Escape out. */
  private onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.isUnsaved) return;
    event.preventDefault();
    event.stopPropagation();
    this.closeDialog();
  }

  /** HA keeps a closed dialog on the page, and goes on handing it every `hass`. */
  protected override shouldUpdate(changed: PropertyValues): boolean {
    return !!this.visit || !changed.has('hass') || !!this.renderRoot.querySelector('ha-dialog');
  }

  protected override render(): unknown {
    const { visit, isUnsaved } = this;
    if (!visit) return nothing;
    if (visit.form) visit.form.hass = this.hass;
    // Newer releases of HA have another dialog, with other names for the same things.
    const isOlder = !('headerTitle' in (customElements.get('ha-dialog')?.prototype ?? {}));
    const closeAction = isUnsaved ? '' : 'close';
    return html`<ha-dialog
      class=${isOlder ? 'older' : ''}
      .open=${visit.step !== 'closing'}
      .headerTitle=${t('settings.title')}
      .heading=${t('settings.title')}
      .preventScrimClose=${isUnsaved}
      .scrimClickAction=${closeAction}
      .escapeKeyAction=${closeAction}
      @closed=${this.onClosed}
    >
      <span class="close" slot="headerNavigationIcon" @keydown=${this.onKeyDown}>
        ${iconButton('mdi:close', t('settings.close'), () => this.closeDialog())}
      </span>
      <div class="content stack" @keydown=${this.onKeyDown}>${this.renderContent(visit)}</div>
      <div class="footer stack" @keydown=${this.onKeyDown} slot=${isOlder ? 'primaryAction' : 'footer'}>
        ${this.renderMessage(visit)}
        <div class="buttons">${this.renderButtons(visit)}</div>
      </div>
    </ha-dialog>`;
  }

  private renderContent({ edit, form, store, step, error }: Visit): unknown {
    if (!edit) return error ? nothing : hint(t('settings.loading'));
    if (step !== 'pasting' && step !== 'copied')
      return html`${store.isYaml ? notice('info', t('settings.yaml_dashboard')) : nothing}${form}`;
    return html`<p class="label">${t('settings.yaml_help')}</p>
      <label class="box">
        <span>${t('settings.yaml_label')}</span>
        <textarea readonly dir="ltr" rows="14" .value=${pasteText(edit)}></textarea>
      </label>`;
  }

  private renderMessage({ step, error, clash }: Visit): unknown {
    if (step === 'leaving') return notice('error', t('settings.unsaved'));
    if (step === 'copied') return notice('success', t('settings.copied'));
    const message = error ?? clash;
    return message ? notice('error', message) : nothing;
  }

  private renderButtons(visit: Visit): unknown {
    const { edit, step, store, clash } = visit;
    const goTo = (next: Visit['step']) => (): void => this.change({ step: next });
    type Choice = [label: MessageKey, act: () => unknown];
    const pair = (
      [label, act]: Choice,
      [mainLabel, mainAct]: Choice,
      isReady = true,
    ): unknown => html`
      <button class="pill" @click=${act}>${t(label)}</button>
      <button class="pill main" ?disabled=${!isReady} @click=${mainAct}>${t(mainLabel)}</button>
    `;
    if (step === 'leaving')
      return pair(
        ['settings.discard', goTo('closing')],
        ['settings.keep_editing', goTo('editing')],
      );
    if (step === 'copied')
      return pair(['settings.back', goTo('editing')], ['settings.close', goTo('closing')]);
    if (step === 'pasting')
      return pair(['settings.back', goTo('editing')], ['settings.copy', () => this.copy()]);
    const save = (): unknown => edit && step === 'editing' && this.save(visit, edit);
    const finish: Choice = store.isYaml
      ? ['settings.show_yaml', goTo('pasting')]
      : [clash ? 'settings.save_anyway' : 'settings.save', save];
    return pair(['settings.cancel', goTo('closing')], finish, this.isUnsaved);
  }
}
