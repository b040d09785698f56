import { colorName, type Condition } from '../../alerts/conditions.js';
import { merge } from '../../config/merge.js';
import { errorMessage } from '../../core/log.js';
import { deepEqual, type Dict } from '../../core/objects.js';
import { createChildCard, type ChildCard } from '../../hass/child-card.js';
import type { CardConfig, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import type { LCARdSCard } from '../../base/card.js';
import type { ConditionConfig } from './schema.js';

/** A card that has drawn nothing after this long is taken for broken, until it does. */
const PATIENCE_MS = 1000;

const errorIn = (card: Element | null | undefined): string | undefined =>
  card?.shadowRoot?.querySelector('.lcards-error')?.lastChild?.textContent ?? undefined;

/** The card in the alert: the condition's own if it works, else the alert symbol. */
export class Content {
  card?: ChildCard;
  symbol?: LCARdSCard;
  /** Why the condition's own card or options are not in use. Empty if there is nothing to tell. */
  fault?: string;

  private basis: unknown;
  private condition: Condition = 'red_alert';
  private locals?: Dict;
  private isPatient = true;
  private timer?: ReturnType<typeof setTimeout>;
  /** Swapping the card for the symbol inside the callback would be reported as a resize loop. */
  private readonly resizes = new ResizeObserver(() => requestAnimationFrame(() => this.check()));

  constructor(private readonly host: { readonly hass: HomeAssistant; requestUpdate(): void }) {}

  show(
    condition: Condition,
    { content, alert_button: patch }: ConditionConfig,
    locals: Dict,
  ): void {
    this.locals = locals;
    const basis = [condition, content ?? patch];
    if (!deepEqual(basis, this.basis)) {
      this.clear();
      [this.basis, this.condition] = [basis, condition];
      if (content) this.createCard(content);
      else this.createSymbol(patch);
    }
    for (const card of [this.symbol, this.card?.firstElementChild]) {
      if (card?.localName.startsWith('lcards-')) (card as LCARdSCard).locals = locals;
    }
  }

  passHass(): void {
    if (this.card) this.card.hass = this.host.hass;
    if (this.symbol) this.symbol.hass = this.host.hass;
  }

  clear(): void {
    clearTimeout(this.timer);
    this.resizes.disconnect();
    this.card = this.symbol = this.fault = this.basis = undefined;
  }

  private createSymbol(patch?: Dict): void {
    const usual = { component: 'alert', preset: `condition_${colorName(this.condition)}` };
    const symbol = (this.symbol = document.createElement('lcards-button') as LCARdSCard);
    // A rule for every button must not restyle or hide the alert.
    symbol.takesPatches = false;
    symbol.locals = this.locals;
    try {
      // Only our own symbol wraps a long message.
      symbol.setConfig({ look: 'standard', ...merge(usual, patch), type: 'custom:lcards-button' });
      symbol.hass = this.host.hass;
    } catch (error) {
      if (patch) this.createSymbol();
      this.fault = errorMessage(error);
    }
  }

  private createCard(config: CardConfig): void {
    try {
      const card = (this.card = createChildCard(config, this.host.hass));
      card.addEventListener('card-updated', () => {
        this.check();
        this.host.requestUpdate();
      });
      this.resizes.observe(card);
      this.isPatient = true;
      this.timer = setTimeout(() => {
        this.isPatient = false;
        this.check();
      }, PATIENCE_MS);
      this.check();
    } catch (error) {
      this.createSymbol();
      this.fault = errorMessage(error);
    }
  }

  private check(): void {
    const { card } = this;
    if (!card) return;
    const inner = card.firstElementChild as (Element & { _config?: Dict }) | null;
    const { message, error } = inner?._config ?? {};
    const isBlank = card.hidden || (!this.isPatient && !card.offsetHeight);
    const fault =
      inner?.localName === 'hui-error-card'
        ? String(message ?? error ?? (inner.textContent || t('alerts.content_config_wrong')))
        : (errorIn(inner) ?? (isBlank ? '' : undefined));
    if (fault === this.fault) return;
    this.symbol = undefined;
    if (fault !== undefined) this.createSymbol();
    this.fault = fault;
    this.host.requestUpdate();
  }
}
