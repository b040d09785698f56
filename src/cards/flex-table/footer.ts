import { errorMessage } from '../../core/log.js';
import { own } from '../../core/objects.js';
import { formatNumberIn } from '../../data/format.js';
import type { HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import type { Column } from './columns.js';
import { authored, BLANK, joinContent, print, type Content } from './content.js';
import type { Row } from './row.js';
import type { SortKey } from './sort-key.js';
import { totalOf, type Total } from './total.js';

export interface FooterCell {
  column: Column;
  /** The cell's place among the visible columns. */
  position: number;
  span: number;
  content: Content;
  error?: string;
}

const decimalsOf = (number: number): number => /\.(\d+)$/.exec(String(number))?.[1]?.length ?? 0;

/** A total as its column writes numbers: by HA's formatter, in the user's format, or plainly. */
function write(column: Column, total: Total, hass: HomeAssistant | undefined): string {
  const { value, unit, isConverted, rows } = total;
  const keyOf = (row: Row): SortKey => row.sortKey(column.index);
  const places = rows.reduce((most, row) => Math.max(most, decimalsOf(keyOf(row).number)), 2);
  const rounded = column.config.footer_type === 'average' ? Number(value.toFixed(places)) : value;
  // The entity that shows the most decimals loses the least of the total.
  const precisionOf = (row: Row): number =>
    own(hass?.entities, row.source.entityId ?? '')?.display_precision ?? Infinity;
  const model = rows.reduce<Row | undefined>(
    (best, row) =>
      keyOf(row).unit === unit && (!best || precisionOf(row) > precisionOf(best)) ? row : best,
    undefined,
  );
  const asHa = model?.formatLikeCell(column, rounded);
  if (asHa !== undefined) return asHa;
  const isLocal = rows.some((row) => /\d[,\u00a0\u202f’]\d/.test(keyOf(row).text));
  const number =
    isLocal && hass?.locale
      ? formatNumberIn(hass.locale, rounded, 0, Math.min(20, decimalsOf(rounded)))
      : String(value);
  const namesUnit = isConverted || (column.autoFormat && unit);
  return namesUnit ? `${number} ${unit}` : number;
}

function footerContent(column: Column, rows: readonly Row[], hass?: HomeAssistant): Content {
  const { config, footerModifier, footerText, prefix, suffix } = column;
  if (!config.footer_type) return BLANK;
  if (config.footer_type === 'text') {
    if (!footerModifier) return footerText;
    const text = print(footerModifier.run(footerText.html ?? footerText.text));
    // Words that a template made stay text.
    return (footerText.html ?? footerText.text) === config.footer_text ? authored(text) : { text };
  }
  const total: Total | undefined =
    config.footer_type === 'count' ? { value: rows.length, rows: [] } : totalOf(column, rows);
  if (!total) return BLANK;
  if (footerModifier)
    return joinContent(prefix, authored(print(footerModifier.run(total.value))), suffix);
  const content = { text: write(column, total, hass) };
  // A suffix may name a unit that is not the total's.
  return total.isConverted ? content : joinContent(prefix, content, suffix);
}

export function computeFooter(
  visible: readonly Column[],
  rows: readonly Row[],
  hass?: HomeAssistant,
): FooterCell[] {
  const cells: FooterCell[] = [];
  for (let position = 0; position < visible.length;) {
    const column = visible[position] as Column;
    const span = Math.min(Math.floor(column.config.footer_colspan ?? 1), visible.length - position);
    const cell: FooterCell = { column, position, span, content: BLANK, error: column.footerFault };
    try {
      if (!cell.error) cell.content = footerContent(column, rows, hass);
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
