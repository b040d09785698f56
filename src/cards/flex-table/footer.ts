import { errorMessage } from '../../core/log.js';
import { t } from '../../i18n/index.js';
import type { Column } from './columns.js';
import { authored, BLANK, joinContent, print, type Content } from './content.js';
import type { Row } from './row.js';
import { Kind } from './sort-key.js';

export interface FooterCell {
  column: Column;
  /** The cell's place among the visible columns. */
  position: number;
  span: number;
  content: Content;
  error?: string;
}

function total(column: Column, rows: readonly Row[]): number | undefined {
  const type = column.config.footer_type;
  if (type === 'count') return rows.length;
  let [count, sum, min, max] = [0, 0, Infinity, -Infinity];
  for (const row of rows) {
    const { kind, number } = row.sortKey(column.index);
    if (kind !== Kind.number) continue;
    count++;
    sum += number;
    min = Math.min(min, number);
    max = Math.max(max, number);
  }
  if (!count && type !== 'sum') return undefined;
  if (type === 'min') return min;
  if (type === 'max') return max;
  // Rounds away what binary fractions add, as in 0.1 + 0.2.
  return Number((type === 'sum' ? sum : sum / count).toPrecision(13));
}

function footerContent(column: Column, rows: readonly Row[]): Content {
  const { config, footerModifier, footerText, prefix, suffix } = column;
  if (!config.footer_type) return BLANK;
  if (config.footer_type === 'text') {
    if (!footerModifier) return footerText;
    const text = print(footerModifier.run(footerText.html ?? footerText.text));
    // Words that a template made stay text.
    return (footerText.html ?? footerText.text) === config.footer_text ? authored(text) : { text };
  }
  const value = total(column, rows);
  if (value === undefined) return BLANK;
  return joinContent(
    prefix,
    authored(print(footerModifier ? footerModifier.run(value) : value)),
    suffix,
  );
}

export function computeFooter(visible: readonly Column[], rows: readonly Row[]): FooterCell[] {
  const cells: FooterCell[] = [];
  for (let position = 0; position < visible.length;) {
    const column = visible[position] as Column;
    const span = Math.min(Math.floor(column.config.footer_colspan ?? 1), visible.length - position);
    const cell: FooterCell = { column, position, span, content: BLANK, error: column.footerFault };
    try {
      if (!cell.error) cell.content = footerContent(column, rows);
    } catch (error) {
      cell.error = t('cards.table.column_failed', {
        column: column.title,
        option: 'footer_modify',
        reason: errorMessage(error),
      });
    }
    cells.push(cell);
    position += span;
  }
  return cells;
}
