import { html, nothing } from 'lit';
import { LCARdSCard } from '../../base/card.js';
import { baseStyles, fillingStyles } from '../../base/card.styles.js';
import { hasGestures, type GestureTarget } from '../../base/gestures.js';
import { RateLimiter } from '../../core/rate-limiter.js';
import { suggestEntity } from '../../hass/domains/index.js';
import { Reads } from '../../hass/reads.js';
import type { CardConfig, GridOptions, HomeAssistant } from '../../hass/types.js';
import { HistoryReader } from '../../history/reader.js';
import { t } from '../../i18n/index.js';
import { resolveColor } from '../../theme/color.js';
import { styleText } from '../../theme/css.js';
import { frameColor } from './colors.js';
import { Cursor } from './cursor.js';
import { chartDefinition } from './definition.js';
import type { Canvas, Figure } from './draw/figure.js';
import { drawFigure } from './draw/index.js';
import { buildModel, notesOf, type Model } from './model.js';
import { drawHeader, drawLegend, drawToolbar, titleOf } from './parts.js';
import type { ChartConfig } from './schema.js';
import { Sight } from './sight.js';
import { chartStyles } from './styles.js';
import { summarize } from './summary.js';
import { zoomWindow } from './time-window.js';
import { groupViewpoint, Viewpoint } from './viewpoint.js';

const FADE_MS = {
  none: 0,
  lcars_realtime: 0,
  lcars_minimal: 400,
  lcars_alert: 600,
  lcars_standard: 800,
  lcars_dramatic: 1200,
};
/** Anything smaller has no room inside its axes. */
const SMALLEST = { width: 120, height: 48 };

export class LCARdSChart extends LCARdSCard<ChartConfig> {
  static override definition = chartDefinition;
  static override styles = [baseStyles, fillingStyles, chartStyles];

  static getStubConfig(hass?: HomeAssistant): Omit<CardConfig, 'type'> {
    const measuring = Object.values(hass?.states ?? {})
      .filter(({ attributes }) => attributes.unit_of_measurement)
      .map(({ entity_id }) => entity_id);
    const entity = suggestEntity('read', measuring);
    return entity ? { entity } : {};
  }

  private readonly reader = new HistoryReader(() => this.requestUpdate());
  private readonly cursor = new Cursor(this);
  private readonly sight: Sight = new Sight(this, () => this.onSight());
  private readonly ownViewpoint = new Viewpoint();
  private readonly hiddenSeries = new Set<number>();
  private headerTarget?: GestureTarget;
  private isDrawDue = false;
  /** Busy sensors draw the chart a few times a second, however many of them there are. */
  private readonly pace = new RateLimiter(
    () => {
      this.isDrawDue = true;
      this.requestUpdate();
    },
    { burst: 20, gapMs: 250 },
  );

  override getCardSize(): number {
    return Math.ceil((this._toPxInt(this.config?.height) || 250) / 50);
  }

  protected override _gridDefaults(): GridOptions {
    return { columns: 12, rows: this.config?.height ? 'auto' : 4, min_columns: 6, min_rows: 2 };
  }

  protected override _onConfigSet(): void {
    this.hiddenSeries.clear();
  }

  /** The figure has the cursor, so the actions are the header's. */
  protected override _actionsAt(event: Event): GestureTarget | undefined {
    return this.targetAt(event, '.header', [this.headerTarget]);
  }

  protected override shouldUpdate(): boolean {
    if (!super.shouldUpdate()) return false;
    if (!this.hasUpdated || this.configError !== undefined) return true;
    if (this.sight.isInSight && !this.isDrawDue) this.pace.request();
    const isDue = this.isDrawDue && this.sight.isInSight;
    this.isDrawDue = false;
    return isDue;
  }

  protected override renderCardError(message: string): unknown {
    this.reader.releaseAll();
    return super.renderCardError(message);
  }

  protected override _renderCard(): unknown {
    const { config, sight, cursor } = this;
    const model = buildModel(this.reads, config, sight.isInSight ? this.reader : undefined);
    this.reader.releaseUnused();
    const { style, series } = model;
    const { sync_group: group } = config;
    const viewpoint = group && !model.isPresent ? groupViewpoint(group) : this.ownViewpoint;
    const canvas = this.canvasOf(model, viewpoint);
    const figure = canvas && drawFigure(canvas);
    const hasCursor = canvas && figure && style.display?.tooltip?.show !== false;
    const place = (figure?.probe.isTime ? viewpoint : this.ownViewpoint).cursor;
    cursor.follow(hasCursor ? { canvas, probe: figure.probe, place } : undefined);

    const entity =
      config.entity ?? (series.length === 1 ? series[0]?.entity?.entity_id : undefined);
    const actions = {
      tap_action: entity ? { action: 'more-info' as const } : undefined,
      ...config,
    };
    this.headerTarget = { entity, actions };

    const notes = notesOf(model);
    const legend = drawLegend(model, figure?.keys, this.hiddenSeries, (at) =>
      this.toggleSeries(at),
    );
    const position = style.legend?.position ?? 'bottom';
    const look = styleText({
      '--elbow': figure?.spineColor,
      '--frame': frameColor(style),
      '--fade': `${FADE_MS[style.animation?.preset ?? 'none']}ms`,
      background: resolveColor(style.colors?.background),
      color: resolveColor(style.colors?.foreground),
      'font-family': style.typography?.font_family,
    });
    return html`
      <div class="chart legend-${position} ${model.isOffline ? 'offline' : ''}" style=${look}>
        <div class="panel">
          ${config.show_header ? drawHeader(model, sight.width, figure?.spine ?? 0, hasGestures(actions)) : nothing}
          <div class="middle">
          <div
            class="stage"
            role="figure"
            aria-label=${canvas ? summarize(canvas, titleOf(model)) : titleOf(model)}
            tabindex=${hasCursor ? 0 : nothing}
            @pointerdown=${cursor}
            @pointermove=${cursor}
            @pointerleave=${cursor}
            @keydown=${cursor}
            @blur=${cursor}
          >
            ${canvas && figure ? this.drawCanvas(canvas, figure) : this.drawNotice(model, notes)}
            ${figure && model.isOffline ? html`<p class="lost" role="status">${t('chart.offline')}</p>` : nothing}
            <div class="cursor"></div>
          </div>
          ${position === 'right' ? legend : nothing}
          </div>
          ${figure ? notes.map((note) => html`<p class="note">${note}</p>`) : nothing}
          ${style.display?.toolbar ? drawToolbar(canvas ?? model, viewpoint) : nothing}
        </div>
        ${position === 'right' ? nothing : legend}
      </div>
    `;
  }

  /** There is none until every series has loaded, so that the figure is drawn once. */
  private canvasOf(model: Model, { zoom }: Viewpoint): Canvas | undefined {
    const { width, height } = this.sight;
    const series = model.series.filter(
      ({ problem, index }) => !problem && !this.hiddenSeries.has(index),
    );
    const isReady = !model.problem && series.length && !series.some(({ isLoading }) => isLoading);
    if (!isReady || width < SMALLEST.width || height < SMALLEST.height) return undefined;
    const window = zoomWindow(model.window, this.reads.watch(zoom));
    return {
      ...model,
      series,
      window,
      width,
      height,
      fontSize: model.style.typography?.font_size ?? 14,
    };
  }

  private drawCanvas({ width, height, fontSize, style }: Canvas, { body }: Figure): unknown {
    const fades = FADE_MS[style.animation?.preset ?? 'none'] > 0;
    return html`<svg class="figure ${fades ? 'fades' : ''}" width=${width} height=${height} viewBox="0 0 ${width} ${height}" font-size=${fontSize} aria-hidden="true">${body}</svg>`;
  }

  private drawNotice({ series, isOffline, problem }: Model, all: string[]): unknown {
    const notes = isOffline && !problem ? [t('chart.offline')] : all;
    const isLoading = !isOffline && series.some((each) => each.isLoading);
    return html`<div class="notice" role="status" aria-label=${isLoading ? t('chart.loading') : nothing}>${notes.map((note) => html`<p>${note}</p>`)}</div>`;
  }

  private toggleSeries(index: number): void {
    if (!this.hiddenSeries.delete(index)) this.hiddenSeries.add(index);
    this.requestUpdate();
  }

  /** Out of sight it keeps its picture, and follows neither the recorder, the clock nor its series. */
  private onSight(): void {
    if (this.sight.isInSight) {
      // A picture made for another size must not wait for the pace that limits new readings.
      this.isDrawDue = true;
      return this.requestUpdate();
    }
    this.pace.cancel();
    this.reader.releaseAll();
    this.cursor.follow(undefined);
    if (this.hass) this.reads = new Reads(this.hass);
    this.followSources();
  }
}
