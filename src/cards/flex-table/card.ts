import type { PropertyValues } from 'lit';
import type { ActionConfig, GestureActions } from '../../config/action-fields.js';
import { text } from '../../config/schema.js';
import { isTemplate } from '../../config/template-syntax.js';
import { mapValues } from '../../core/objects.js';
import { missedConfig } from '../../hass/child-card.js';
import { doesSomething, type ActionResult } from '../../hass/actions.js';
import { suggestEntity } from '../../hass/domains/index.js';
import type { CardConfig, GridOptions, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { evaluateValue } from '../../templates/evaluate.js';
import { LCARdSCard, type ActionOptions } from '../../base/card.js';
import { claimEvent, type Gesture, type GestureTarget } from '../../base/gestures.js';
import { drawCard } from './card-view.js';
import { CellEditor, type Edit } from './cell-editor.js';
import { hasReference } from './cell-references.js';
import { LABELS, type Column, type LabelValues, type SortOrder } from './columns.js';
import { tableDefinition } from './definition.js';
import { withRowTarget, GESTURE_KEYS, rowActions, rowLocals } from './row-actions.js';
import type { Row } from './row.js';
import type { TableConfig } from './schema.js';
import { settledEntities } from './selection.js';
import { safeDeclarations } from './styles.js';
import { TableClock } from './table-clock.js';
import { TableData } from './table-data.js';
import type { TableModel } from './table-model.js';
import type { RowElement } from './table-view.js';
import { Viewport } from './viewport.js';

const TEXT = text();
/** Stands for "begin editing" where a gesture needs an action. It is never run. */
const BEGIN_EDIT: ActionConfig = { action: 'fire-dom-event' };
/** These actions change nothing, so the table's rows need no refresh after them. */
const READ_ONLY_ACTIONS = ['more-info', 'navigate', 'url', 'assist'];

interface CellTarget extends GestureTarget {
  row: Row;
  column: Column;
}

/** A table of entities, of an action's response or of static data. */
export class FlexTable extends LCARdSCard<TableConfig> {
  static override definition = tableDefinition;

  static getStubConfig(hass?: HomeAssistant): Omit<CardConfig, 'type'> {
    const hasSensors = !!suggestEntity('read', Object.keys(hass?.states ?? {}));
    // Readings make a better first table than the dates that a home's first sensors have.
    const readings = Object.values(hass?.states ?? {})
      .filter(({ attributes }) => attributes.unit_of_measurement)
      .slice(0, 4)
      .map(({ entity_id }) => entity_id);
    return {
      ...(readings.length > 1
        ? { entities: { include: readings } }
        : { entities: { include: hasSensors ? 'sensor.*' : '*' }, max_rows: 4 }),
      look: 'lcars',
      auto_format: true,
      columns: [
        { name: t('cards.table.example_name'), data: 'name' },
        { name: t('cards.table.example_state'), data: 'state', align: 'right' },
      ],
    };
  }

  private readonly data = new TableData(() => this.requestUpdate());
  private readonly editor = new CellEditor(this, (edit, typed) => this.save(edit, typed));
  private readonly viewport: Viewport = new Viewport(this, () => this.onWindowMove());
  private readonly clock = new TableClock(this, this.data, () => this.drawnRows);
  private drawnRows: readonly Row[] = [];
  private search = '';
  private sort?: SortOrder;

  override getCardSize(): number {
    const { height, max_height, max_rows, title } = this.config ?? {};
    const rows = this.hasUpdated ? this.viewport.rows.count : (max_rows ?? 8);
    const natural = Math.min((rows + 2) * 28 + (title ? 52 : 0), this._toPxInt(max_height) || 5000);
    return Math.ceil((this._toPxInt(height) || natural) / 50);
  }

  override async runAction(action: ActionConfig, options?: ActionOptions): Promise<ActionResult> {
    // A blank cell in place of an entity must not turn the action on the row's own.
    const isFromCell = hasReference(action.entity);
    const result = await super.runAction(action, isFromCell ? { ...options, entity: '' } : options);
    if (result === 'done' && !READ_ONLY_ACTIONS.includes(action.action ?? '')) this.data.refresh();
    return result;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const missed = missedConfig(this, this.rawConfig);
    if (missed) this.setConfig(missed);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.editor.end(false);
    this.data.pause();
  }

  protected override _gridDefaults(): GridOptions {
    return { columns: 12, rows: 'auto', min_columns: 3, min_rows: 2 };
  }

  protected override _handleHassUpdate(hass: HomeAssistant): void {
    if (this.data.update(hass)) this.requestUpdate();
  }

  protected override _actionsAt(event: Event): CellTarget | undefined {
    const path = event.composedPath() as HTMLElement[];
    const at = path.findIndex((element) => (element as RowElement).row);
    const row = (path[at] as RowElement | undefined)?.row;
    if (path[0]?.matches?.('input.editor, input.input')) claimEvent(event);
    if (!row || path[0]?.matches('input.editor')) return undefined;
    const cell = path[at - 1] as HTMLTableCellElement | undefined;
    const model = this.editor.edit?.model ?? this.data.model;
    const column = model.visible[cell?.cellIndex ?? -1];
    // A link in a cell is its own action.
    const isLink = path.slice(0, at).some((element) => element.matches?.('a[href]'));
    const actions: GestureActions = isLink ? {} : rowActions(this.config, row);
    for (const key of GESTURE_KEYS) {
      const action = column?.config[key] ?? actions[key];
      actions[key] = action && withRowTarget(action, row, this.hass);
    }
    if (doesSomething(column?.config.edit_action)) actions.tap_action = BEGIN_EDIT;
    const locals = rowLocals(row, model.columns);
    return { actions, locals, row, column: column as Column, entity: row.entityId, element: cell };
  }

  protected override _handleGesture(
    gesture: Gesture,
    target: GestureTarget,
  ): Promise<ActionResult> | undefined {
    if (gesture !== 'tap' || target.actions.tap_action !== BEGIN_EDIT) {
      return super._handleGesture(gesture, target);
    }
    const { row: pressed, column } = target as CellTarget;
    const { model } = this.data;
    const { rows } = model;
    const row = rows.find(({ key }) => key === pressed.key);
    if (row && model.columns.includes(column)) void this.editor.begin({ row, column, model, rows });
    return undefined;
  }

  protected override _renderCard(): unknown {
    const { config, hass, data, editor, viewport } = this;
    const earlier = data.model;
    const labels = config.columns.map((column) => this.labelsOf(column));
    const entities = settledEntities(config.entities, this.templateScope().config.entities);
    data.configure({ ...config, entities }, labels, hass);
    const model = editor.edit?.model ?? data.model;
    const sorted = (of?: TableModel): unknown => of?.columns[this.sort?.column ?? -1]?.names[1];
    if (config.disable_header_sort || sorted(earlier) !== sorted(data.model)) this.sort = undefined;
    if (!config.enable_search) this.search = '';
    data.model.setQuery({ search: this.search, sort: this.sort, maxRows: config.max_rows });
    const rows = editor.edit?.rows ?? model.rows;
    viewport.rows.setCount(rows.length);
    this.drawnRows = rows.slice(viewport.rows.start, viewport.rows.end);

    const css = mapValues(config.css ?? {}, (written) =>
      isTemplate(written) ? safeDeclarations(this.evaluate(written)) : written,
    );
    return drawCard({
      config,
      css,
      model,
      rows,
      editor,
      window: viewport.rows,
      problems: data.problems,
      uncounted: this.uncounted(),
      isLoading: data.isLoading,
      search: this.search,
      onSort: (column) => this.sortBy(column),
      onSearch: (search) => {
        this.search = search;
        this.showFromTop();
      },
    });
  }

  // A table that is not on the page calls no action. It catches up when it is back.
  protected override shouldUpdate(): boolean {
    return this.isConnected && super.shouldUpdate();
  }

  protected override update(changed: PropertyValues): void {
    const focused = this.shadowRoot?.activeElement as HTMLElement | null;
    super.update(changed);
    // A row that moves to another place loses the focus on its way.
    const isLost = focused?.isConnected && !this.shadowRoot?.activeElement;
    if (isLost) focused.focus({ preventScroll: true });
    this.clock.follow(this.config?.refresh_minutes);
  }

  /** The entities that a total would be short of. While HA starts, they are still arriving. */
  private uncounted(): string[] {
    const { display_footer, columns } = this.config;
    if (!display_footer || columns.every(({ footer_type = 'text' }) => footer_type === 'text'))
      return [];
    const missing = this.data.missingEntities.filter((id) => !this.reads.state(id));
    const isStarting =
      missing.length && (this.reads.get('config').state ?? 'RUNNING') !== 'RUNNING';
    return isStarting ? [] : missing;
  }

  private evaluate(template: string): string {
    return evaluateValue(template, TEXT, this.templateScope(), this.reads);
  }

  private labelsOf(column: TableConfig['columns'][number]): LabelValues {
    const values: LabelValues = {};
    for (const key of LABELS) {
      const written = column[key];
      if (!isTemplate(written)) continue;
      // A result is trimmed, but the space before a unit is meant.
      const [, before, after] = /^( *)[^]*?( *)$/.exec(written) as string[];
      values[key] = `${before}${this.evaluate(written)}${after}`;
    }
    return values;
  }

  private sortBy({ index }: Column): void {
    const [leading] = this.data.model.order;
    this.sort = { column: index, descending: leading?.column === index && !leading.descending };
    this.showFromTop();
  }

  private showFromTop(): void {
    this.viewport.rewind();
    this.requestUpdate();
  }

  private onWindowMove(): void {
    const { edit } = this.editor;
    const { start, end } = this.viewport.rows;
    if (edit && !edit.rows.slice(start, end).includes(edit.row)) this.editor.end(true);
    this.requestUpdate();
  }

  private save({ row, column, model }: Edit, typed: string): void {
    const action = withRowTarget(column.config.edit_action as ActionConfig, row, this.hass);
    const locals = rowLocals(row, model.columns, { column, text: typed });
    void this.runAction(action, { entity: row.entityId, locals, value: typed });
  }
}
