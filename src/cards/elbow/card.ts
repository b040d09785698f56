import type { PropertyValues } from 'lit';
import type { GestureTarget } from '../../base/gestures.js';
import { deepEqual } from '../../core/objects.js';
import type { GridOptions, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { ShapeCard } from '../shared/shape/shape-card.js';
import { textsOf } from '../shared/shape/texts.js';
import { elbowDefinition } from './definition.js';
import { innerStyles } from './imprint.js';
import { InnerCard } from './inner-card.js';
import type { ElbowConfig } from './schema.js';
import { segmentsOf, type Segment } from './segments.js';
import { elbowStyles } from './styles.js';
import { elbowSurface } from './surface.js';

export class LCARdSElbow extends ShapeCard<ElbowConfig> {
  static override definition = elbowDefinition;
  static override styles = [ShapeCard.styles, elbowStyles];
  static override properties = { preview: { attribute: false } };

  /** Set by HA while the dashboard is edited, when an inner card shows even if it is hidden. */
  declare preview?: boolean;

  private drawnSegments: Segment[] = [];
  private innerCard?: InnerCard;

  static getStubConfig(): Partial<ElbowConfig> {
    return {
      label: t('cards.menu.example_bridge'),
      elbow: { type: 'header-left' },
    } as Partial<ElbowConfig>;
  }

  override getCardSize(): number | Promise<number> {
    if (this.config?.height) return super.getCardSize();
    const inner = this.config && this.hass && this.currentInnerCard();
    return inner ? Promise.resolve(inner.wrapper.getCardSize()).then((size) => size + 1) : 2;
  }

  protected override _gridDefaults(): GridOptions {
    return { columns: 12, rows: 'auto', min_columns: 3, min_rows: 1 };
  }

  protected override _handleHassUpdate(hass: HomeAssistant): void {
    if (this.innerCard) this.innerCard.wrapper.hass = hass;
  }

  protected override _actionsAt(event: Event): GestureTarget | undefined {
    if (this.innerCard && event.composedPath().includes(this.innerCard.wrapper)) return undefined;
    const targets = this.drawnSegments.map(({ actions, entity, isSeparate }) =>
      isSeparate ? { actions, entity } : undefined,
    );
    return this.targetAt(event, '.segment', targets) ?? super._actionsAt(event);
  }

  protected override _renderCard(): unknown {
    const { config, reads, subject } = this;
    // An elbow is a frame: it has an entity for its colour, and shows the name only if asked.
    const showsName = config.show_name ?? !!config.text?.name;
    const texts = textsOf({ ...config, show_name: showsName }, this._entity, reads);
    const segments = (this.drawnSegments = segmentsOf(config, subject, reads));
    const innermost = segments[segments.length - 1] as Segment;
    const inner = this.currentInnerCard();
    if (inner) inner.wrapper.preview = !!this.preview;
    const innerCard = inner?.render(innerStyles(config.symbiont ?? {}, innermost, subject));
    // A button cannot hold other controls.
    const areControls = !!inner || segments.some(({ isSeparate }) => isSeparate);
    const surface = elbowSurface(config, { segments, texts, areControls, innerCard }, subject);
    return this.renderSurface(surface, texts, !areControls);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.innerCard?.imprint();
  }

  private currentInnerCard(): InnerCard | undefined {
    const { card, enabled = true } = this.config.symbiont ?? {};
    if (!card || !enabled) this.innerCard = undefined;
    else if (!deepEqual(card, this.innerCard?.config))
      this.innerCard = new InnerCard(card, this.hass, !!this.preview);
    return this.innerCard;
  }
}
