import { html, nothing } from 'lit';
import { colorName } from '../../alerts/conditions.js';
import { errorMessage } from '../../core/log.js';
import { deepEqual } from '../../core/objects.js';
import { alertMode } from '../../hass/alert-mode.js';
import type { ChildCard } from '../../hass/child-card.js';
import { fireEvent } from '../../hass/events.js';
import type { CardConfig, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { baseStyles } from '../../base/card.styles.js';
import { LCARdSCard } from '../../base/card.js';
import { adviceFor } from './advice.js';
import { activeOverlay, claimOverlay } from './host.js';
import { overlayDefinition } from './definition.js';
import type { OverlayConfig } from './schema.js';
import { placeholderStyles } from './styles.js';
import { createVisibilityProbe } from './visibility.js';

/** Whether it is a picture of the card, in the card picker or an editor, and not on a view. */
function isSample(element: Element): boolean {
  for (let at: Node | null = element; at; at = at.parentNode ?? (at as ShadowRoot).host) {
    if (/^HUI-(CARD-PICKER|DIALOG-)/.test(at.nodeName)) return true;
  }
  return false;
}

/** Hands its config to the page's overlay. It is seen only in edit mode, or with an error. */
export class LCARdSAlertOverlay extends LCARdSCard<OverlayConfig> {
  static override definition = overlayDefinition;
  static override styles = [baseStyles, placeholderStyles];

  static getStubConfig(): CardConfig {
    return { type: `custom:${overlayDefinition.tag}`, all_views: true };
  }

  readonly connectedWhileHidden = true;
  private isSample = false;
  /** HA skips the `visibility` of a card that hides itself, so an empty card asks in its place. */
  private probe?: ChildCard;

  /** Never throws: HA would replace the card, and with it every alert. */
  override setConfig(config: CardConfig): void {
    try {
      super.setConfig(config);
    } catch (error) {
      this.configError = errorMessage(error);
      this.requestUpdate();
    }
    this.probe?.remove();
    const visibility = this.rawConfig?.visibility;
    this.probe = visibility
      ? createVisibilityProbe(visibility, this.hass, () => this.sync())
      : undefined;
    // With no slot to show it, it is connected but never drawn.
    if (this.probe) this.append(this.probe);
    this.sync();
  }

  override getCardSize(): number {
    return this.hidden ? 0 : 2;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.isSample = isSample(this);
    this.sync();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sync();
  }

  override get hass(): HomeAssistant {
    return super.hass;
  }

  override set hass(hass: HomeAssistant) {
    super.hass = hass;
    if (this.probe) this.probe.hass = hass;
  }

  protected override _actionsAt(): undefined {
    return undefined;
  }

  protected override _animated(): [] {
    return [];
  }

  protected override shouldUpdate(): boolean {
    this.sync();
    return super.shouldUpdate();
  }

  protected override _renderCard(): unknown {
    if (this.hidden) return nothing;
    const active = this.reads.watch(activeOverlay);
    const mode = this.reads.watch(alertMode);
    const stored = active !== 'dashboard' && active?.visibility ? active.rawConfig : undefined;
    const isInUse = active === this || deepEqual(stored, this.rawConfig);
    const isDuplicate = !this.isSample && !this.probe?.hidden && !!active && !isInUse;
    let status: string;
    if (isDuplicate && active === 'dashboard') status = t('alerts.placeholder.dashboard_in_use');
    else if (isDuplicate) status = t('alerts.placeholder.card_in_use');
    else if (mode === 'green_alert') status = t('alerts.placeholder.idle');
    else status = t('alerts.placeholder.active', { color: colorName(mode) });
    return html`<div class="placeholder ${isDuplicate ? 'duplicate' : ''}">
      <b>${t('alerts.placeholder.title')}</b>
      <p>${status}</p>
      ${isDuplicate ? nothing : html`<p>${this.reach(active === this)}</p>`}
      ${adviceFor(this.config, this.reads).map((line) => html`<p class="advice">${line}</p>`)}
    </div>`;
  }

  /** `isFoundOnView` means that the dashboard's stored config does not have the card. */
  private reach(isFoundOnView: boolean): string {
    if (!this.config.all_views) return t('alerts.placeholder.one_view');
    return isFoundOnView ? t('alerts.placeholder.not_stored') : t('alerts.placeholder.all_views');
  }

  private sync(): void {
    const hidden = !this.preview && !this.isSample && this.configError === undefined;
    if (hidden !== this.hidden) {
      this.hidden = hidden;
      this.requestUpdate();
      fireEvent(this, 'card-visibility-changed', { value: !hidden });
    }
    const isOff = this.isSample || this.rawConfig?.disabled === true || this.probe?.hidden;
    claimOverlay(this, this.isConnected && !!this.rawConfig && !isOff);
  }
}
