import {
  html,
  LitElement,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from 'lit';
import { ConfigError } from '../config/errors.js';
import { errorMessage, logBugOnce } from '../core/log.js';
import { isDict, type Dict } from '../core/objects.js';
import type { CardSounds } from '../effects/sounds/index.js';
import { publishHass } from '../hass/latest.js';
import { Reads } from '../hass/reads.js';
import { SourceFollower } from '../hass/source-follower.js';
import type { CardConfig, GridOptions, HassEntity, HomeAssistant } from '../hass/types.js';
import { Watchlist } from '../hass/watchlist.js';
import { t } from '../i18n/index.js';
import { canMixColors, inkSnapshotCount } from '../theme/color.js';
import { cssLength } from '../theme/css.js';
import { currentPalette } from '../theme/palette.js';
import { preloadFont } from '../theme/preload-font.js';
import { baseStyles } from './card.styles.js';

/** The options that the base classes themselves read. */
export interface BaseConfig {
  entity?: string;
  id?: string;
  tags?: string[];
  height?: number | string;
  width?: number | string;
  grid_options?: unknown;
  sounds?: CardSounds;
}

const formatsDiffer = (a: HomeAssistant, b: HomeAssistant): boolean =>
  a.formatEntityState !== b.formatEntityState || a.locale !== b.locale || a.themes !== b.themes;

let cardsMade = 0;

/** Binds a card to `hass`, renders it only when something it read changed, and contains its errors. */
export class LCARdSNativeCard<C = Dict> extends LitElement {
  static override styles: CSSResultGroup = baseStyles;
  static override properties: PropertyDeclarations = {
    preview: { attribute: false },
    layout: { attribute: false },
  };

  /** Missing until `setConfig`; `_renderCard` never runs without it. */
  config!: C & BaseConfig;
  /** The config as it was written. */
  rawConfig?: CardConfig;
  /** True in edit mode and in the editor's preview. */
  preview?: boolean;
  layout?: string;
  readonly _cardGuid = `lcards-${++cardsMade}`;
  _entity?: HassEntity;

  /** The way to read the home while rendering. */
  protected reads!: Reads;
  /** Shown in place of the card until a config works. */
  protected configError?: string;

  // The names of private members are long so that those of a subclass do not collide with them.
  private boundHass?: HomeAssistant;
  private caughtFault?: string;
  private hasDrawnCard = false;
  private hostSize = '';
  private readonly cardWatchlist = new Watchlist();
  private readonly sourceFollower = new SourceFollower(
    () => this.isConnected && this.refreshCard(),
  );

  get hass(): HomeAssistant {
    return this.boundHass as HomeAssistant;
  }

  set hass(hass: HomeAssistant) {
    const old = this.boundHass;
    if (hass === old || !hass) return;
    this.boundHass = hass;
    publishHass(hass);
    if (!this.cardWatchlist.isUnaffectedBy(hass)) this.takeHass(hass, old);
    if (this.config) this.guarded(() => this._handleHassUpdate(hass, old));
  }

  setConfig(config: CardConfig): void {
    if (!isDict(config)) throw new Error(t('config.not_a_map'));
    preloadFont();
    this._onConfigSet(config);
    this.rawConfig = config;
    this.adoptConfig(config);
    this.requestUpdate();
    this.refreshCard();
  }

  getCardSize(): number | Promise<number> {
    return Math.ceil(this._toPxInt(this.config?.height) / 50) || 1;
  }

  /** HA reads `grid_options` from the config as written, so those of a config template go here. */
  getGridOptions(): GridOptions {
    const given = this.config?.grid_options;
    return { ...this._gridDefaults(), ...(isDict(given) ? given : {}) };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.parentElement?.classList.contains('preview')) this.toggleAttribute('in-picker', true);
    this.refreshCard();
    this.followSources();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sourceFollower.release();
  }

  /** Runs in `setConfig`, before anything else sees the config. */
  protected _onConfigSet(_config: CardConfig): void {}

  /** Runs for every new `hass`, so keep it cheap. */
  protected _handleHassUpdate(_newHass: HomeAssistant, _oldHass?: HomeAssistant): void {}

  /** Runs once, after the card is first drawn. */
  protected _handleFirstUpdate(_changed: PropertyValues): void {}

  protected _renderCard(): unknown {
    return nothing;
  }

  protected _gridDefaults(): GridOptions {
    return { columns: 12, rows: 'auto' };
  }

  /** Whole pixels in `200` or `200px`; 0 for any other length. */
  protected _toPxInt(length: unknown): number {
    return /^\s*[\d.]+(px)?\s*$/.test(String(length)) ? parseInt(String(length), 10) || 0 : 0;
  }

  /** @internal */
  protected adoptConfig(config: CardConfig): void {
    this.config = config as unknown as C & BaseConfig;
  }

  /** @internal Whatever has been evaluated and may watch a source. */
  protected evaluations(): (Reads | undefined)[] {
    return [this.reads];
  }

  /** @internal */
  protected followSources(): void {
    if (this.isConnected) this.sourceFollower.follow(this.evaluations());
  }

  /** @internal Asks for a render if anything that the last one showed has changed. */
  protected refreshCard(): void {
    const hass = this.boundHass;
    this.cardWatchlist.forget();
    if (!hass || !this.config) return;
    const entity = this.config.entity ? hass.states[this.config.entity] : undefined;
    if (entity === this._entity && !this.reads?.isStale(hass)) return;
    this._entity = entity;
    this.requestUpdate();
  }

  /** @internal Runs a subclass's hook. HA would replace a card that throws, for good. */
  protected guarded(hook: () => void): void {
    try {
      hook();
    } catch (error) {
      this.showFault(error);
    }
  }

  protected override shouldUpdate(): boolean {
    return this.configError !== undefined || (!!this.config && !!this.boundHass);
  }

  protected override render(): unknown {
    const message = this.configError ?? this.caughtFault;
    return message === undefined ? this._renderCard() : this.renderCardError(message);
  }

  /** @internal What a card draws in place of itself. Unlike throwing, this logs no bug. */
  protected renderCardError(message: string): unknown {
    return html`<div class="lcards-error" role="alert"><b>${this.localName}</b><br />${message}</div>`;
  }

  protected override update(changed: PropertyValues): void {
    const isShowingFault = this.caughtFault !== undefined;
    this.cardWatchlist.forget();
    if (this.boundHass && !isShowingFault) {
      this.reads = new Reads(this.boundHass);
      if (!canMixColors()) this.reads.watch(currentPalette);
    }
    try {
      this.sizeHost();
      const inksBefore = inkSnapshotCount();
      super.update(changed);
      if (this.boundHass && inkSnapshotCount() > inksBefore) this.reads.watch(currentPalette);
      if (!this.hasDrawnCard && !isShowingFault && this.configError === undefined) {
        this.hasDrawnCard = true;
        this._handleFirstUpdate(changed);
      }
    } catch (error) {
      this.showFault(error);
      super.update(changed);
    }
    // The next change tries the card again.
    if (!this.isUpdatePending) this.caughtFault = undefined;
    this.followSources();
  }

  private takeHass(hass: HomeAssistant, old: HomeAssistant | undefined): void {
    if (!old || formatsDiffer(old, hass)) this.requestUpdate();
    this.refreshCard();
    if (this.isUpdatePending || !this.config) return;
    const { entity } = this.config;
    this.cardWatchlist.gather(hass, this.evaluations(), entity ? [entity, this._entity] : []);
  }

  private showFault(error: unknown): void {
    this.caughtFault = errorMessage(error);
    if (!(error instanceof ConfigError)) logBugOnce(this.localName, error);
    this.requestUpdate();
  }

  private sizeHost(): void {
    const [width = '', height = ''] = [this.config?.width, this.config?.height].map(cssLength);
    if (this.hostSize === width + (height && ` ${height}`)) return;
    this.hostSize = width + (height && ` ${height}`);
    Object.assign(this.style, { width, height });
  }
}
