import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { memoize } from '../../core/memo.js';
import { repeat } from '../../core/repeat.js';
import { sanitizeHtml } from '../../core/sanitize.js';
import { renderIcon } from '../../hass/entity-icon.js';
import { hasGestures } from '../../base/gestures.js';
import type { CellEditor } from './cell-editor.js';
import type { Column } from './columns.js';
import type { Content } from './content.js';
import type { FooterCell } from './footer.js';
import { hasCellActions, rowActions } from './row-actions.js';
import type { RowWindow } from './row-window.js';
import type { Row } from './row.js';
import type { TableConfig } from './schema.js';
import type { TableModel } from './table-model.js';

export interface TableView {
  config: TableConfig;
  model: TableModel;
  rows: readonly Row[];
  window: RowWindow;
  editor: CellEditor;
  onSort(column: Column): void;
}

/** A `<tr>` of the body. */
export type RowElement = HTMLTableRowElement & { row?: Row };

// Columns repeat the same few icons and badges, and scrolling brings the same cells back.
const sanitized = memoize(sanitizeHtml, 300);

const draw = ({ text, html: markup }: Content): unknown =>
  markup === undefined ? text : guard([markup], () => document.importNode(sanitized(markup), true));

const drawFault = (error: string): TemplateResult =>
  html`<span class="fault" role="img" aria-label=${error} title=${error}>!</span>`;

const alignOf = ({ config }: Column): string => config.align ?? 'left unaligned';

function drawHeading(view: TableView, column: Column, position: number): TemplateResult {
  const { heading, config, index, title, names } = column;
  const [leading] = view.model.order;
  const direction = leading?.column === index && (leading.descending ? 'descending' : 'ascending');
  const icon = config.icon ? html`<ha-icon icon=${config.icon}></ha-icon>` : nothing;
  const words = heading.text.trim()
    ? nothing
    : html`<span class="unseen">${names[0] || names[1] || title}</span>`;
  const content = [icon, draw(heading), words];
  const sortClass = direction && (direction === 'descending' ? 'headerSortDown' : 'headerSortUp');
  const onClick = (): void => view.onSort(column);
  const control = view.config.disable_header_sort
    ? content
    : html`<button class="sort" @click=${onClick}>${content}</button>`;
  return html`<th
    scope="col"
    id="Col${position}"
    class="${alignOf(column)} ${sortClass || ''} ${config.icon ? 'with-icon' : ''}"
    aria-sort=${direction || nothing}
  >${control}</th>`;
}

function drawCell({ editor }: TableView, row: Row, column: Column): TemplateResult {
  const { shown, error, stateIcon } = row.cell(column);
  const hasActions = hasCellActions(column);
  let content: unknown;
  if (error) content = drawFault(error);
  else if (stateIcon) {
    content = [draw(column.prefix), renderIcon(undefined, row.source.entity), draw(column.suffix)];
  } else content = draw(shown);
  return html`<td
    class=${alignOf(column) + (hasActions ? ' enable-hover' : '')}
    tabindex=${hasActions ? 0 : nothing}
  >${content}${editor.draw(row, column)}</td>`;
}

function drawRow(view: TableView, row: Row, index: number): unknown {
  const { config, model, window } = view;
  const hasActions = hasGestures(rowActions(config, row));
  const number = window.isPartial ? index + 2 : nothing;
  const cells = model.visible.map((column) => drawCell(view, row, column));
  return html`<tr
    id="entity_row_${row.key}"
    .row=${row}
    tabindex=${hasActions ? 0 : nothing}
    aria-rowindex=${number}
  >${cells}</tr>`;
}

function drawFooterCell({ column, position, span, content, error }: FooterCell): TemplateResult {
  const [id, inner] = [`tfootcol${position}`, error ? drawFault(error) : draw(content)];
  return column.config.footer_type === 'text'
    ? html`<th scope="row" id=${id} class=${alignOf(column)} colspan=${span}>${inner}</th>`
    : html`<td id=${id} class=${alignOf(column)} colspan=${span}>${inner}</td>`;
}

export function drawTable(view: TableView): TemplateResult {
  const { config, model, rows, window, editor } = view;
  const { start, end, isPartial } = window;
  const rowCount = isPartial ? rows.length + (config.display_footer ? 2 : 1) : nothing;
  const headings = model.visible.map((column, at) => drawHeading(view, column, at));
  const body = repeat(
    rows.slice(start, end),
    (row) => row.key,
    (row, at) =>
      guard([row, row.revision, start + at, isPartial, editor.columnIn(row), config], () =>
        drawRow(view, row, start + at),
      ),
  );
  const footer = config.display_footer
    ? html`<tfoot id="flexfoot">
        <tr aria-rowindex=${rowCount}>${model.footer.map(drawFooterCell)}</tr>
      </tfoot>`
    : nothing;
  return html`<table aria-label=${config.title || nothing} aria-rowcount=${rowCount}>
    <thead><tr aria-rowindex=${isPartial ? 1 : nothing}>${headings}</tr></thead>
    <tbody id="flextbl" class=${isPartial ? 'partial' : nothing}>${body}</tbody>
    ${footer}
  </table>`;
}
