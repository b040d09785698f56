import type { DecimalMark } from '../../core/number.js';
import type { HomeAssistant } from '../../hass/types.js';
import { computeCell, computeKey, isEmpty, rawValue, type Cell, type Part } from './cell.js';
import type { Column } from './columns.js';
import { print } from './content.js';
import { entityIdIn, type Source } from './selectors.js';
import type { SortKey } from './sort-key.js';

export interface RowContext {
  columns: readonly Column[];
  hass: HomeAssistant;
  /** One moment for all sort keys, so that ages compare whenever their rows were made. */
  now: number;
  mark?: DecimalMark;
}

/** Case and accents do not matter to a search. */
export const searchable = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Cells and sort keys are worked out when first asked for: most rows are never drawn. */
export class Row {
  readonly key: string;
  /** Goes up when time changes a cell. */
  revision = 0;
  private readonly cells: (Cell | undefined)[] = [];
  private readonly keys: (SortKey | undefined)[] = [];
  private words?: string;

  constructor(
    private readonly context: RowContext,
    readonly source: Source,
    private readonly parts: Part[][],
    /** The row's place among the rows of its source. */
    readonly position = 0,
    /** The entity that the row's actions act on. */
    readonly entityId = source.entityId,
  ) {
    this.key = `${source.key}_${position}`;
  }

  cell(column: Column): Cell {
    const parts = this.parts[column.index] ?? [];
    const { hass } = this.context;
    return (this.cells[column.index] ??= computeCell(column, parts, this.source.entity, hass));
  }

  raw(column: Column): unknown {
    return rawValue(column, this.parts[column.index] ?? []);
  }

  isMissing(column: Column): boolean {
    if (column.fault) return false;
    if (column.modifier) return this.cell(column).missing ?? false;
    return column.selectors.length > 0 && isEmpty(this.raw(column));
  }

  sortKey(index: number): SortKey {
    const known = this.keys[index];
    if (known) return known;
    const column = this.context.columns[index] as Column;
    const { now, mark } = this.context;
    const isState = this.originIn(column) === 'state';
    const unit = isState ? this.source.entity?.attributes.unit_of_measurement : undefined;
    const key = computeKey(column, this.raw(column), () => this.cell(column), { now, mark, unit });
    return (this.keys[index] = key);
  }

  /** A number as HA would write it in this row's cell, if HA writes that cell. */
  formatLikeCell(column: Column, value: number): string | undefined {
    const { entity } = this.source;
    const { hass } = this.context;
    const origin = this.originIn(column);
    if (!entity || !column.autoFormat || column.modifier) return undefined;
    if (origin === 'state') return hass.formatEntityState(entity, String(value));
    if (typeof origin !== 'object') return undefined;
    return hass.formatEntityAttributeValue(entity, origin.attribute, value);
  }

  private originIn(column: Column): Part['origin'] {
    const parts = this.parts[column.index];
    return parts?.length === 1 ? parts[0]?.origin : undefined;
  }

  /** What a filter compares: never a translated state, and never the prefix or suffix. */
  filterText(column: Column): string {
    const isChanged = (column.modifier ?? column.formatter) && !column.config.sort_unmodified;
    return isChanged ? this.cell(column).content.text : print(this.raw(column));
  }

  get searchText(): string {
    return (this.words ??= searchable(
      this.context.columns
        .filter((column) => !column.config.hidden)
        .map((column) => this.cell(column).shown.text)
        .join('\n'),
    ));
  }

  /** Works out the cells that read the clock again. Returns whether one changed. */
  retime(): boolean {
    const { revision } = this;
    for (const column of this.context.columns) {
      const before = column.timed ? this.cells[column.index]?.shown : undefined;
      if (!before) continue;
      this.cells[column.index] = undefined;
      const { text, html } = this.cell(column).shown;
      if (text === before.text && html === before.html) continue;
      this.revision++;
      this.words = undefined;
    }
    return this.revision !== revision;
  }
}

const isList = ({ value, whole }: Part): boolean => Array.isArray(value) && !whole;

/** Lists give a row for each item, and single values repeat beside them. */
export function rowsOf(context: RowContext, source: Source): Row[] {
  const { columns, hass } = context;
  const found = columns.map(({ selectors }) => selectors.map((select) => select(source, hass)));

  // A list before a single value, such as a colour beside a state, is one value itself.
  let expands = false;
  let isForced = false;
  const spreads = (column: Column, part: Part): boolean =>
    column.expands ? Array.isArray(part.value) : column.expands === undefined && isList(part);
  for (const column of columns) {
    for (const part of column.implied ? [] : (found[column.index] ?? [])) {
      if (part.value == null || column.expands === false) continue;
      expands = spreads(column, part);
      isForced ||= expands && column.expands === true;
    }
  }
  if (!expands && !isForced) return [new Row(context, source, found)];

  const lists = columns.flatMap((column) =>
    column.implied ? [] : (found[column.index] ?? []).filter((part) => spreads(column, part)),
  );
  const length = Math.max(...lists.map(({ value }) => (value as unknown[]).length));
  const items = lists[0]?.items ?? (lists[0]?.value as unknown[]);
  return Array.from({ length }, (_, at) => {
    const parts = columns.map((column) =>
      (found[column.index] ?? []).map((part): Part => {
        return spreads(column, part)
          ? { value: (part.value as unknown[])[at], listed: true }
          : part;
      }),
    );
    return new Row(context, source, parts, at, entityIdIn(items[at]));
  });
}
