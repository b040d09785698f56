import { html, nothing, type LitElement } from 'lit';
import type { Column } from './columns.js';
import type { Row } from './row.js';
import type { TableModel } from './table-model.js';

export interface Edit {
  row: Row;
  column: Column;
  /** The table when the edit began. It stands still until the edit ends. */
  model: TableModel;
  rows: readonly Row[];
}

/** The one cell that is being typed in. */
export class CellEditor {
  edit?: Edit;

  constructor(
    private readonly host: LitElement,
    private readonly onSave: (edit: Edit, text: string) => void,
  ) {}

  private get input(): HTMLInputElement | null {
    return this.host.renderRoot.querySelector('td > input.editor');
  }

  columnIn(row: Row): Column | undefined {
    return this.edit?.row === row ? this.edit.column : undefined;
  }

  async begin(edit: Edit): Promise<void> {
    this.end(true);
    this.edit = edit;
    this.host.requestUpdate();
    await this.host.updateComplete;
    this.input?.focus();
    this.input?.select();
  }

  end(saves: boolean): void {
    const { edit } = this;
    if (!edit) return;
    const { input } = this;
    this.edit = undefined;
    this.host.requestUpdate();
    // An input drops line breaks, so its first value is compared as it would have read it.
    const isChanged = input && input.value !== input.defaultValue.replace(/[\r\n]/g, '');
    if (saves && isChanged) this.onSave(edit, input.value);
  }

  draw(row: Row, column: Column): unknown {
    if (this.columnIn(row) !== column) return nothing;
    const onKey = (event: KeyboardEvent): void => {
      if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      // Enter would go on to answer a confirmation, and Escape to close a dialog around the card.
      event.preventDefault();
      event.stopPropagation();
      const cell = this.input?.parentElement;
      this.end(event.key === 'Enter');
      cell?.focus();
    };
    return html`<input
      class="editor"
      enterkeyhint="done"
      aria-label=${column.heading.text || column.title}
      value=${row.cell(column).content.text}
      @keydown=${onKey}
      @blur=${() => this.end(true)}
    />`;
  }
}
