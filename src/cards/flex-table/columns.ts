import { errorMessage } from '../../core/log.js';
import { t } from '../../i18n/index.js';
import { authored, BLANK, type Content } from './content.js';
import { FORMATTERS, type Formatter } from './formats.js';
import { compileModifier, type Modifier } from './modify.js';
import type { ColumnConfig } from './schema.js';
import { compileSelector, readsRegistry, selectorsOf, type Selector } from './selectors.js';

export const LABELS = ['name', 'prefix', 'suffix', 'footer_text', 'multi_delimiter'] as const;

/** What the templates among a column's labels came to. That is text, whatever it looks like. */
export type LabelValues = Partial<Record<(typeof LABELS)[number], string>>;

export interface Column {
  config: ColumnConfig;
  index: number;
  /** How error messages name the column. */
  title: string;
  /** What `sort_by` and `filter` may call the column, in order of precedence. */
  names: (string | undefined)[];
  heading: Content;
  prefix: Content;
  suffix: Content;
  footerText: Content;
  delimiter: Content;
  selectors: Selector[];
  formatter?: Formatter;
  modifier?: Modifier;
  footerModifier?: Modifier;
  autoFormat: boolean;
  /** The column exists only because `sort_by` names data that no column shows. */
  implied?: boolean;
  /** Whether a list gives a row for each item. If unset, it does when the row's last value is a list. */
  expands?: boolean;
  sortAs?: 'text' | 'version';
  timed: boolean;
  usesRegistries: boolean;
  /** Why the column's cells cannot be worked out. */
  fault?: string;
  footerFault?: string;
}

export function compileColumn(
  config: ColumnConfig,
  index: number,
  autoFormat = false,
  values: LabelValues = {},
): Column {
  const label = (key: keyof LabelValues): Content | undefined => {
    const [value, written] = [values[key], config[key]];
    if (value !== undefined) return { text: value };
    return written === undefined ? undefined : authored(written);
  };
  const written = selectorsOf(config);
  const keys = written.map(([, key = '']) => key);
  const selectorText = config.data ?? keys.join(',');
  const heading = label('name') ?? { text: config.id ?? selectorText };
  const formatter = config.fmt && FORMATTERS[config.fmt];
  const column: Column = {
    config,
    index,
    title: heading.text.trim()
      ? t('cards.table.column_named', { name: heading.text.trim() })
      : t('cards.table.column_numbered', { number: index + 1 }),
    names: [config.id, selectorText, heading.text],
    heading,
    prefix: label('prefix') ?? BLANK,
    suffix: label('suffix') ?? BLANK,
    footerText: label('footer_text') ?? BLANK,
    delimiter: label('multi_delimiter') ?? { text: ' ' },
    selectors: [],
    formatter,
    autoFormat: autoFormat && !config.no_auto_format && !formatter,
    expands: config.expand ?? (written[0]?.[0] === 'attr_as_list' ? true : undefined),
    sortAs: config.sort_as ?? (/(version|firmware)$/i.test(selectorText) ? 'version' : undefined),
    timed: formatter?.timed ?? false,
    usesRegistries: keys.some(readsRegistry),
  };
  if (formatter?.whole) column.expands = config.expand ?? false;

  const attempt = (option: string, work: () => void): string | undefined => {
    try {
      work();
      return undefined;
    } catch (error) {
      return t('cards.table.column_failed', {
        column: column.title,
        option,
        reason: errorMessage(error),
      });
    }
  };
  const { modify, footer_modify } = config;
  column.fault =
    attempt(config.multi ? 'multi' : 'attr', () => {
      column.selectors = written.map(compileSelector);
    }) ??
    attempt('modify', () => {
      column.modifier = modify?.trim() ? compileModifier(modify) : undefined;
      column.timed ||= column.modifier?.timed ?? false;
    });
  column.footerFault = attempt('footer_modify', () => {
    column.footerModifier = footer_modify?.trim() ? compileModifier(footer_modify) : undefined;
  });
  if (!written.length && !modify && !config.prefix && !config.suffix) {
    column.fault = t('cards.table.column_empty', { column: column.title });
  }
  return column;
}

export function findColumn(columns: readonly Column[], name: string): Column | undefined {
  for (const rank of [0, 1, 2]) {
    const found = columns.find(({ names }) => names[rank] === name);
    if (found) return found;
  }
  return undefined;
}

export interface SortOrder {
  column: number;
  descending: boolean;
}

/** Reads `sort_by`, adding a hidden column to `columns` for each key that names none. */
export function resolveSortBy(columns: Column[], sortBy: readonly string[]): SortOrder[] {
  return sortBy.flatMap((written) => {
    const asWritten = findColumn(columns, written);
    const name = written.replace(/\s*[-+]\s*$/, '');
    if (!name) return [];
    let column = asWritten ?? findColumn(columns, name);
    if (!column) {
      column = { ...compileColumn({ data: name, hidden: true }, columns.length), implied: true };
      columns.push(column);
    }
    return { column: column.index, descending: !asWritten && /-\s*$/.test(written) };
  });
}
