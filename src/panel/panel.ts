import { html, LitElement, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { companionAvailable } from '../backend/integration.js';
import { errorMessage } from '../core/log.js';
import type { Unsubscribe } from '../core/signal.js';
import { fireEvent } from '../hass/events.js';
import { publishHass } from '../hass/latest.js';
import { Reads } from '../hass/reads.js';
import { SourceFollower } from '../hass/source-follower.js';
import type { HomeAssistant } from '../hass/types.js';
import { t } from '../i18n/index.js';
import { alertsTab } from './alerts-tab.js';
import type { Context, Tab } from './context.js';
import { controlStyles } from './controls.styles.js';
import { dashboardsTab } from './dashboards-tab.js';
import { devicesTab } from './devices-tab.js';
import { frameStyles } from './frame.styles.js';
import { setupTab } from './setup-tab.js';
import { soundTab } from './sound-tab.js';

/** The sidebar panel: an LCARS frame around one tab at a time. */
export class ConfigPanel extends LitElement {
  static override styles = [frameStyles, controlStyles];
  static override properties = { narrow: { attribute: false }, route: { attribute: false } };

  narrow = false;
  route?: { prefix: string; path: string };

  private readonly tabs = [setupTab(), alertsTab(), soundTab(), devicesTab(), dashboardsTab()];
  private chosen?: Tab;
  private reads?: Reads;
  private failure?: string;
  private stopWatching?: Unsubscribe;
  private readonly follower = new SourceFollower(() => this.requestUpdate());

  set hass(hass: HomeAssistant) {
    publishHass(hass);
    if (this.reads && !this.reads.isStale(hass)) return;
    this.reads ??= new Reads(hass);
    this.requestUpdate();
  }

  private get tab(): Tab {
    const linked = this.tabs.find(({ path }) => this.route?.path === `/${path}`);
    return this.chosen ?? linked ?? (this.tabs[0] as Tab);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.stopWatching = companionAvailable.subscribe(() => this.load());
    this.load();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stopWatching?.();
    this.follower.release();
  }

  private context(reads: Reads): Context {
    return {
      reads,
      isAdmin: !!reads.get('user')?.is_admin,
      hasCompanion: companionAvailable.value,
      run: (task) => void this.run(task),
    };
  }

  private async run(task: () => unknown): Promise<void> {
    this.failure = undefined;
    try {
      await task();
    } catch (error) {
      this.failure = errorMessage(error);
    }
    this.requestUpdate();
  }

  private load(): void {
    this.requestUpdate();
    void this.run(() => this.reads && this.tab.load?.(this.context(this.reads)));
  }

  private show(tab: Tab): void {
    this.chosen = tab;
    if (this.route) history.replaceState(history.state, '', `${this.route.prefix}/${tab.path}`);
    this.load();
  }

  override render(): unknown {
    if (!this.reads) return nothing;
    const reads = (this.reads = new Reads(this.reads.hass));
    const { tab, failure } = this;
    const content = tab.render(this.context(reads));
    const hidesSidebar = this.narrow || reads.get('dockedSidebar') === 'always_hidden';
    if (this.isConnected) this.follower.follow([reads]);
    const tabButtons = this.tabs.map(
      (each) =>
        html`
          <button
            aria-current=${each === tab && 'page'}
            @click=${() => this.show(each)}>${each.label()}</button>
        `,
    );
    const toggleMenu = (): void => void fireEvent(this, 'hass-toggle-menu');
    const main = html`
      <main tabindex="0" aria-label=${tab.label()}>
        ${failure ? html`<p role="alert">${failure}</p>` : nothing}${content}
      </main>
    `;
    return html`
      <header>
        <div class="elbow">
          <button ?hidden=${!hidesSidebar} @click=${toggleMenu}>${t('panel.menu')}</button>
        </div>
        <h1>${t('panel.title')}</h1>
      </header>
      <nav aria-label="LCARdS">${tabButtons}</nav>
      ${keyed(tab, main)}
      <footer><div class="elbow"></div></footer>
    `;
  }
}
