import { html, nothing, type TemplateResult } from 'lit';
import { LCARdSCard } from '../../base/card.js';
import { t, type MessageKey } from '../../i18n/index.js';
import type { BreakConfig, GapConfig } from './schema.js';
import { breakDefinition, gapDefinition } from './definition.js';
import { markerStyles } from './styles.js';

/** A card that is blank, except for an outline while the dashboard is edited. */
abstract class Spacer<C extends GapConfig | BreakConfig> extends LCARdSCard<C> {
  static override styles = [LCARdSCard.styles, markerStyles];
  protected abstract readonly labelKey: MessageKey;

  static getStubConfig(): object {
    return {};
  }

  protected override _actionsAt(): undefined {
    return undefined;
  }

  protected override _renderCard(): TemplateResult | typeof nothing {
    return this.preview ? html`<div class="marker">${t(this.labelKey)}</div>` : nothing;
  }
}

export class GapCard extends Spacer<GapConfig> {
  static override definition = gapDefinition;
  protected readonly labelKey = 'cards.layout.gap';

  override getCardSize(): number {
    return this.config?.size ?? Math.ceil(this._toPxInt(this.config?.height) / 50);
  }
}

export class LayoutBreak extends Spacer<BreakConfig> {
  static override definition = breakDefinition;
  protected readonly labelKey = 'cards.layout.break';

  override getCardSize(): number {
    return 0;
  }
}
