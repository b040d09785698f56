import { html, nothing, type PropertyValues } from 'lit';
import { LCARdSCard } from '../../base/card.js';
import { baseStyles, fillingStyles } from '../../base/card.styles.js';
import type { GestureTarget } from '../../base/gestures.js';
import { deepEqual } from '../../core/objects.js';
import type { Animated } from '../../effects/animations/animator.js';
import { prefersReducedMotion } from '../../effects/motion.js';
import type { Reads } from '../../hass/reads.js';
import type { CardConfig, GridOptions } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { inkOn, resolveColor } from '../../theme/color.js';
import { cssSides, styleText } from '../../theme/css.js';
import type { CascadeOptions } from '../shared/cascade/fields.js';
import { cascadeColors, CascadePlayer } from '../shared/cascade/player.js';
import { Sight } from '../shared/cascade/sight.js';
import { classNames } from '../shared/class-names.js';
import { filterDefinition, filterStyle } from '../shared/shape/filters.js';
import { cascadesOf, isSteadyCascade, targetsByRow } from './cascades.js';
import { Decoration } from './decoration.js';
import { dataGridDefinition } from './definition.js';
import { drawRows, type Row } from './drawing.js';
import { sizeProblem } from './limits.js';
import { Marks } from './marks.js';
import type { DataGridConfig } from './schema.js';
import { gridStyles } from './styles.js';
import { planRows, Table, widthOf } from './table.js';
import { decorationSize, fitFigures, gridStyle, hasEqualColumns, type Room } from './tracks.js';

export class LCARdSDataGrid extends LCARdSCard<DataGridConfig> {
  static override definition = dataGridDefinition;
  static override styles = [baseStyles, fillingStyles, gridStyles];

  static getStubConfig(): Omit<CardConfig, 'type'> {
    return {
      grid: { rows: 6, columns: 6, gap: 0 },
      style: { font_size: 22, padding: 0 },
      cascade: true,
    };
  }

  private rows: Row[] = [];
  private cascades: CascadeOptions[] = [];
  private room?: Room;
  private measuredConfig?: DataGridConfig;
  private readonly table = new Table();
  private readonly decoration = new Decoration(() => this.requestUpdate());
  private readonly marks = new Marks();
  private readonly player = new CascadePlayer();
  private readonly sight = new Sight(this, () => this.measureRoom());

  override getCardSize(): number | Promise<number> {
    if (!this.config || this.config.height) return super.getCardSize();
    const { rows = [], grid } = this.config;
    return this.rows.length || (this.isDecorative ? decorationSize(grid).rows : rows.length) || 1;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.player.stop();
    this.decoration.refreshEvery(0);
  }

  private get isDecorative(): boolean {
    return this.config?.data_mode !== 'data';
  }

  protected override _gridDefaults(): GridOptions {
    return { columns: 12, rows: 'auto', min_columns: 3 };
  }

  /** @internal */
  protected override evaluations(): (Reads | undefined)[] {
    return [...super.evaluations(), ...this.table.reads];
  }

  /** @internal */
  protected override refreshCard(): void {
    super.refreshCard();
    if (this.hass && this.table.isStale(this.hass)) this.requestUpdate();
  }

  protected override _actionsAt(event: Event): GestureTarget {
    const targets = this.rows.flatMap(({ cells }) => cells.map(({ target }) => target));
    return this.targetAt(event, '.grid-cell', targets) ?? { actions: {} };
  }

  protected override _animated(): Animated[] {
    return super._animated().map(({ animations, fromRules, ...rest }) => ({
      ...rest,
      animations: animations?.filter((item) => !isSteadyCascade(item)),
      fromRules: fromRules?.filter((item) => !isSteadyCascade(item)),
    }));
  }

  protected override _renderCard(): unknown {
    this.cascades = cascadesOf(this.config, this.reads);
    return this.isDecorative ? this.renderDecoration() : this.renderTable();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const elements = [...this.renderRoot.querySelectorAll('.grid-row')];
    const { isSeen } = this.sight;
    const isStill = prefersReducedMotion();
    const cascades = this.cascades
      .filter((options) => this.isConnected && (!isStill || options.essential_motion))
      .map((options) => ({ options, rows: targetsByRow(options, this, elements) }));
    const coloured = new Set(cascades.flatMap(({ rows }) => rows.flat()));
    for (const row of elements) row.toggleAttribute('cascading', coloured.has(row));
    this.player.update(cascades, isSeen);

    const config = this.config as DataGridConfig | undefined;
    const refreshes = this.isDecorative && isSeen && !isStill && elements.length;
    this.decoration.refreshEvery(refreshes ? config?.refresh_interval : 0, config?.refresh_cells);
    const highlight = config?.highlight_changes === true ? {} : config?.highlight_changes;
    this.marks.update(this.rows, elements, (isSeen && highlight) || undefined);
    // A new gap or padding need not change the card's size.
    if (this.room && this.measuredConfig !== config) this.measureRoom();
  }

  private renderDecoration(): unknown {
    const { config, room } = this;
    const { rows, columns } = decorationSize(config.grid);
    this.table.clear();
    const problem = sizeProblem(rows, columns);
    if (problem) return this.renderCardError(problem);
    const size = config.style?.font_size;
    const fit =
      room && hasEqualColumns(config.grid)
        ? fitFigures(room, columns, typeof size === 'number' ? size : undefined)
        : undefined;
    this.rows = this.decoration.rows(config, rows, fit?.columns ?? columns, this.subject);
    return this.renderPanel(fit?.largestFont);
  }

  private renderTable(): unknown {
    const { config, reads } = this;
    const scope = this.templateScope();
    const planned = planRows(config, scope, reads);
    const problem = sizeProblem(planned.length, widthOf(planned));
    this.rows = this.table.rows(config, problem ? [] : planned, scope, reads);
    return problem ? this.renderCardError(problem) : this.renderPanel();
  }

  private renderPanel(largestFont?: number): unknown {
    const { config, rows, isDecorative } = this;
    const { filters, padding } = config;
    const [cascade] = this.cascades;
    const background = resolveColor(config.background);
    const style = styleText({
      background,
      padding: cssSides(padding),
      '--cell-color': cascade ? resolveColor(cascadeColors(cascade)[0]) : inkOn(background),
      '--largest-font': largestFont ? `${largestFont}px` : undefined,
    });
    const content = rows[0]?.cells.length
      ? html`<div
          class="grid"
          role="table"
          style=${gridStyle(config.grid, rows[0].cells.length, isDecorative)}
        >${drawRows(rows)}</div>`
      : html`<div class="note">${t(config.rows?.length && !rows.length ? 'data_grid.no_entities' : 'data_grid.no_rows')}</div>`;
    return html`<div
        class=${classNames('panel', isDecorative && 'decorative', !!largestFont && 'fitted', padding === 0 && 'bare')}
        style=${style + filterStyle(filters)}
        aria-hidden=${isDecorative ? 'true' : nothing}
      >${content}</div>
      ${filters && filterDefinition(filters)}`;
  }

  private measureRoom(): void {
    this.measuredConfig = this.config;
    const grid = this.renderRoot.querySelector('.decorative .grid');
    const cell = grid?.lastElementChild?.lastElementChild;
    if (!grid?.clientWidth || !cell) return;
    const { paddingLeft, paddingRight, borderLeftWidth, borderRightWidth } = getComputedStyle(cell);
    const insets = [paddingLeft, paddingRight, borderLeftWidth, borderRightWidth];
    const room = {
      width: grid.clientWidth,
      gap: parseFloat(getComputedStyle(grid).columnGap) || 0,
      inset: insets.reduce((sum, each) => sum + (parseFloat(each) || 0), 0),
    };
    if (deepEqual(room, this.room)) return;
    this.room = room;
    this.requestUpdate();
  }
}
