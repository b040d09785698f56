import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { hasGestures, type GestureTarget } from '../../base/gestures.js';
import { repeat } from '../../core/repeat.js';
import { keepUnitCase } from '../shared/unit-case.js';

/** A cell as it is drawn. It stays the same object for as long as it need not be drawn again. */
export interface Cell {
  text: string;
  style: string;
  target?: GestureTarget;
}

export interface Row {
  /** Stays with the row when it moves. */
  key: string;
  isHeader: boolean;
  cells: Cell[];
}

function drawCell(cell: Cell, row: number, column: number, isHeader: boolean): TemplateResult {
  const acts = cell.target && hasGestures(cell.target.actions);
  return html`<div
    class="grid-cell"
    role=${isHeader ? 'columnheader' : 'cell'}
    data-row=${row}
    data-col=${column}
    style=${cell.style}
  ><span
    data-field-id="cell"
    dir="auto"
    role=${acts ? 'button' : nothing}
    tabindex=${acts ? 0 : nothing}
    aria-label=${(acts && !cell.text && cell.target?.entity) || nothing}
  >${keepUnitCase(cell.text)}</span></div>`;
}

export const drawRows = (rows: Row[]): unknown =>
  repeat(
    rows,
    ({ key }) => key,
    ({ cells, isHeader }, row) =>
      html`<div class="grid-row" role="row">${cells.map((cell, column) =>
        guard([cell, row], () => drawCell(cell, row, column, isHeader)),
      )}</div>`,
  );
