// The rows of data mode.
import { isDict, toList } from '../../core/objects.js';
import { displayAttribute, displayStatus } from '../../hass/display.js';
import { Reads } from '../../hass/reads.js';
import { resolveTarget } from '../../hass/targets.js';
import type { HassEntity, HomeAssistant } from '../../hass/types.js';
import { evaluateValue, type Scope } from '../../templates/evaluate.js';
import { withMapOptions } from '../../theme/by-state.js';
import { currentPalette } from '../../theme/palette.js';
import { cellStyle, HEADER_STYLE } from './cell-style.js';
import type { Cell, Row } from './drawing.js';
import {
  cellField,
  rowField,
  styleField,
  type CellConfig,
  type DataGridConfig,
  type RowConfig,
} from './schema.js';

const ENTITY_ID = /^[a-z_]+\.[a-z0-9_]+$/;
/** `{entity}` is short for `{entity.state}`, but not inside Jinja's or JavaScript's own braces. */
const BARE_ENTITY_TOKEN = /(^|[^{$])\{entity\}(?!\})/g;
const MISSING = '—';

/** A row of the config, or one of the repeats of a row with a target. */
export interface PlannedRow {
  key: string;
  written: RowConfig;
  isHeader: boolean;
  entity?: string;
}

export function planRows(config: DataGridConfig, scope: Scope, reads: Reads): PlannedRow[] {
  return (config.rows ?? []).flatMap((given, at) => {
    const written = (isDict(given) ? given : { values: given }) as RowConfig;
    const { header, target, sort, max_items } = written;
    const options = evaluateValue({ header, target, sort, max_items }, rowField, scope, reads);
    const isHeader = options.header ?? (at === 0 && !!config.header_row);
    const row = { key: `${at} ${isHeader}`, written, isHeader };
    if (!options.target) return [row];
    return resolveTarget(reads, options).map(({ entity_id: entity }) => ({
      ...row,
      key: `${row.key} ${entity}`,
      entity,
    }));
  });
}

export const widthOf = (rows: PlannedRow[]): number =>
  rows.reduce((widest, { written }) => Math.max(widest, toList(written.values).length), 0);

function inFullForm(written: CellConfig | string | null | undefined): CellConfig {
  if (isDict(written)) return written;
  return written && ENTITY_ID.test(written) ? { entity: written } : { value: written ?? '' };
}

function stateText(reads: Reads, entity: HassEntity | undefined, attribute?: string): string {
  if (!entity) return MISSING;
  if (!attribute) return displayStatus(reads, entity);
  return entity.attributes[attribute] == null
    ? MISSING
    : displayAttribute(reads, entity, attribute);
}

function readCell(
  config: DataGridConfig,
  row: PlannedRow,
  column: number,
  cardScope: Scope,
  reads: Reads,
): Cell {
  const { values, style: rowStyle, cellStyles, sources } = row.written;
  const cell = inFullForm(toList(values)[column]);
  const rowScope = { ...cardScope, entity: row.entity };
  const entity =
    evaluateValue({ entity: cell.entity }, cellField, rowScope, reads).entity || row.entity;
  const scope = { ...cardScope, entity };
  const followed = entity ?? config.entity;
  const state = followed ? reads.state(followed) : undefined;

  const template = cell.value?.replace(BARE_ENTITY_TOKEN, '$1{entity.state}');
  const { value, attribute } = evaluateValue(
    { value: template, attribute: cell.attribute },
    cellField,
    scope,
    reads,
  );
  const showsState = template === undefined && followed;

  const olderStyle =
    cellStyles?.[column] ?? toList(sources).find((each) => each.column === column)?.style;
  const layers = [
    config.style,
    ...(row.isHeader ? [HEADER_STYLE, config.header_style] : []),
    config.columns?.[column]?.style,
    ...[rowStyle, olderStyle, cell.style].map((each) =>
      evaluateValue(each, styleField, scope, reads),
    ),
  ];
  const { state_classification } = config;
  const subject = followed ? withMapOptions(state ?? null, { state_classification }) : undefined;

  const { hold_action, double_tap_action } = cell;
  const tap_action = cell.tap_action ?? (entity ? config.cell_tap_action : undefined);
  return {
    text: showsState ? stateText(reads, state, attribute) : (value ?? ''),
    style: cellStyle(layers, subject),
    target: { actions: { tap_action, hold_action, double_tap_action }, entity },
  };
}

/** Keeps each cell with what it read, and works it out again only when that has changed. */
export class Table {
  private known = new Map<string, { cell: Cell; reads: Reads }>();
  /** What every cell depends on. */
  private basis: unknown[] = [];

  get reads(): Reads[] {
    return [...this.known.values()].map(({ reads }) => reads);
  }

  isStale(hass: HomeAssistant): boolean {
    return this.reads.some((reads) => reads.isStale(hass));
  }

  clear(): void {
    this.known.clear();
  }

  rows(config: DataGridConfig, planned: PlannedRow[], scope: Scope, cardReads: Reads): Row[] {
    const { style, header_style, columns, entity, state_classification } = config;
    const palette = cardReads.watch(currentPalette);
    const basis = [scope, palette, style, header_style, columns, entity, state_classification];
    if (basis.some((part, at) => part !== this.basis[at])) this.clear();
    this.basis = basis;
    const { hass } = cardReads;
    const earlier = this.known;
    this.known = new Map();
    const length = widthOf(planned);
    return planned.map((row) => ({
      key: row.key,
      isHeader: row.isHeader,
      cells: Array.from({ length }, (_, column) => {
        const key = `${row.key} ${column}`;
        let entry = earlier.get(key);
        if (!entry || entry.reads.isStale(hass)) {
          const reads = new Reads(hass);
          entry = { reads, cell: readCell(config, row, column, scope, reads) };
        }
        this.known.set(key, entry);
        return entry.cell;
      }),
    }));
  }
}
