import { css, html, nothing, type TemplateResult } from 'lit';
import { LCARdSCard } from '../../base/card.js';
import { breakDefinition, gapDefinition, type BreakConfig, type GapConfig } from './definition.js';

const markerStyles = css`
  .marker {
    display: grid;
    place-content: center;
    box-sizing: border-box;
    height: 100%;
    overflow: hidden;
    border: 1px dashed;
    color: var(--secondary-text-color);
  }
`;

/** Blank, but for an outline while editing. */
abstract class Spacer<C extends GapConfig | BreakConfig> extends LCARdSCard<C> {
  static override styles = [LCARdSCard.styles, markerStyles];
  protected abstract readonly label: string;

  static getStubConfig(): object {
    return {};
  }

  protected override _actionsAt(): undefined {
    return undefined;
  }

  protected override _renderCard(): TemplateResult | typeof nothing {
    return this.preview ? html`<div class="marker">${this.label}</div>` : nothing;
  }
}

export class GapCard extends Spacer<GapConfig> {
  static override definition = gapDefinition;
  protected readonly label = 'Gap';

  override getCardSize(): number {
    return this.config?.size ?? Math.ceil(this._toPxInt(this.config?.height) / 50);
  }
}

export class LayoutBreak extends Spacer<BreakConfig> {
  static override definition = breakDefinition;
  protected readonly label = 'Break';

  override getCardSize(): number {
    return 0;
  }
}
