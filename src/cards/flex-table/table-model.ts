import { warnOnce } from '../../core/log.js';
import { decimalMarkOf } from '../../data/format.js';
import type { HomeAssistant } from '../../hass/types.js';
import { compileColumn, resolveSortBy } from './columns.js';
import type { Column, LabelValues, SortOrder } from './columns.js';
import { compileFilter, type RowTest } from './filter.js';
import { computeFooter, type FooterCell } from './footer.js';
import { REGISTRIES } from './registry.js';
import { rowsOf, searchable, type Row, type RowContext } from './row.js';
import type { TableConfig } from './schema.js';
import type { Source } from './selectors.js';
import { SortedRows } from './sorted-rows.js';

export const MODEL_KEYS = ['columns', 'sort_by', 'filter', 'strict', 'auto_format'] as const;
export type ModelConfig = Pick<TableConfig, (typeof MODEL_KEYS)[number]>;

const FORMATTING = ['formatEntityState', 'formatEntityAttributeValue'] as const;

/** What the viewer has chosen, and what limits the result. */
export interface Query {
  search?: string;
  /** From a heading. The config's order then settles ties. */
  sort?: SortOrder;
  maxRows?: number;
}

/** Turns sources into filtered, sorted rows, and keeps them so at the cost of what changed. */
export class TableModel {
  readonly columns: Column[];
  readonly visible: Column[];
  readonly timed: boolean;
  /** The members of `hass`, besides its states, that cells are made from. */
  readonly hassParts: (keyof HomeAssistant)[];
  private readonly configOrder: SortOrder[];
  private readonly faults: string[];
  private readonly passes: RowTest;
  private readonly sorted = new SortedRows();
  private groups = new Map<string, { source: Source; rows: Row[] }>();
  /** By source, what `modify` threw in each column. */
  private readonly errors = new Map<string, Map<Column, string>>();
  private context?: RowContext;
  private query: Query = {};
  private shownRows?: readonly Row[];
  private footerCells?: FooterCell[];

  constructor(config: ModelConfig, labels: readonly LabelValues[] = []) {
    const columns = config.columns.map((each, at) =>
      compileColumn(each, at, config.auto_format, labels[at]),
    );
    const required = config.strict ? [...columns] : [];
    this.faults = columns.flatMap((column) => column.fault ?? []);
    const filter = compileFilter(config.filter ?? [], columns, this.faults);
    this.passes = (row) => required.every((column) => !row.isMissing(column)) && filter(row);
    this.configOrder = resolveSortBy(columns, config.sort_by ?? []);
    this.columns = columns;
    this.visible = columns.filter((column) => !column.config.hidden);
    this.timed = columns.some((column) => column.timed);
    this.hassParts = [
      'locale',
      ...(columns.some((column) => column.usesRegistries) ? REGISTRIES : []),
      ...(config.auto_format ? FORMATTING : []),
    ];
  }

  /** The keys in force, the leading one first. */
  get order(): SortOrder[] {
    const { sort } = this.query;
    return sort && this.columns[sort.column] ? [sort, ...this.configOrder] : this.configOrder;
  }

  get rows(): readonly Row[] {
    if (this.shownRows) return this.shownRows;
    const { search = '', maxRows = -1 } = this.query;
    const words = searchable(search).split(/\s+/).filter(Boolean);
    let { rows } = this.sorted;
    if (words.length) rows = rows.filter((row) => words.every((it) => row.searchText.includes(it)));
    return (this.shownRows = rows.slice(0, maxRows < 0 ? undefined : maxRows));
  }

  get footer(): FooterCell[] {
    return (this.footerCells ??= computeFooter(this.visible, this.rows, this.context?.hass));
  }

  /** At most one for each column, however many of its cells fail. */
  get problems(): string[] {
    const byColumn = new Map<Column, string>();
    for (const errors of this.errors.values()) {
      for (const [column, error] of errors) if (!byColumn.has(column)) byColumn.set(column, error);
    }
    return [...this.faults, ...byColumn.values()];
  }

  setQuery(query: Query): void {
    const before = this.query;
    this.query = query;
    if (query.sort !== before.sort) this.sorted.sortBy(this.order);
    else if (query.search === before.search && query.maxRows === before.maxRows) return;
    this.changed();
  }

  /** Takes a new list of sources. Those it has already keep their rows, unless `afresh`. */
  reset(sources: Iterable<Source>, hass: HomeAssistant, afresh: boolean): void {
    const known = afresh || !this.context ? undefined : this.groups;
    const mark = hass.locale && decimalMarkOf(hass.locale);
    if (!known) this.context = { columns: this.columns, hass, mark, now: Date.now() };
    (this.context as RowContext).hass = hass;
    this.groups = new Map();
    for (const source of sources) {
      const group = known?.get(source.key);
      this.groups.set(source.key, group?.source === source ? group : this.build(source));
    }
    for (const key of this.errors.keys()) if (!this.groups.has(key)) this.errors.delete(key);
    const rows = [...this.groups.values()].flatMap((group) => group.rows);
    this.sorted.reset(rows, this.groups.keys(), this.order);
    for (const column of this.columns) {
      if (!column.implied || !rows.length || rows.some((row) => !row.isMissing(column))) continue;
      warnOnce(
        `sort_by: the table has no column, and its rows no data, named "${column.config.data}".`,
      );
    }
    this.changed();
  }

  /** Takes new versions of sources it has. */
  replace(sources: readonly Source[], hass: HomeAssistant): void {
    if (this.context) this.context.hass = hass;
    const removed = sources.flatMap(({ key }) => this.groups.get(key)?.rows ?? []);
    const added = sources.flatMap((source) => {
      const group = this.build(source);
      this.groups.set(source.key, group);
      return group.rows;
    });
    this.sorted.replace(removed, added);
    this.changed();
  }

  private build(source: Source): { source: Source; rows: Row[] } {
    const rows = rowsOf(this.context as RowContext, source);
    let errors: Map<Column, string> | undefined;
    for (const column of this.columns) {
      // Running code at once lets its faults be named even for rows that are out of sight.
      for (const row of column.modifier ? rows : []) {
        const { error } = row.cell(column);
        if (error && !errors?.has(column)) (errors ??= new Map()).set(column, error);
      }
    }
    if (errors) this.errors.set(source.key, errors);
    else this.errors.delete(source.key);
    return { source, rows: rows.filter(this.passes) };
  }

  private changed(): void {
    this.shownRows = this.footerCells = undefined;
  }
}
