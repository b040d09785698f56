import { didYouMean } from '../../config/suggest.js';
import { errorMessage } from '../../core/log.js';
import { readNumber } from '../../core/number.js';
import { t } from '../../i18n/index.js';
import { findColumn, type Column } from './columns.js';
import { compileRegex } from './patterns.js';
import type { Row } from './row.js';
import type { Condition } from './schema.js';
import { Kind } from './sort-key.js';

export type RowTest = (row: Row) => boolean;

// YAML's true and false reach us as on and off.
const AS_STATE = new Map([
  ['true', 'on'],
  ['false', 'off'],
]);
const comparable = (text: string): string | number =>
  AS_STATE.get(text) ?? (text.trim() && Number.isFinite(Number(text)) ? Number(text) : text);

function compileComparison(condition: Condition, columns: readonly Column[]): RowTest[] {
  const { column: name, equals, not_equals, above, below, not_in, regex, exists } = condition;
  if (name === undefined) {
    if (condition.any) return [];
    throw new Error(t('cards.table.filter_needs_column'));
  }
  const column = findColumn(columns, name);
  if (!column) {
    const names = columns.flatMap((each) => each.names.filter((it) => it !== undefined));
    throw new Error(t('cards.table.no_such_column', { name }) + didYouMean(name, names));
  }
  // A broken column shows its own error. Filtering by it would hide every row as well.
  if (column.fault) return [];

  const numberIn = (row: Row): number => {
    const { kind, number, text } = row.sortKey(column.index);
    // A time such as 12:30 sorts by its first digits, but is no number.
    return kind === Kind.number && !(text && Number.isNaN(readNumber(text))) ? number : NaN;
  };
  const isOneOf = (values: string[]): RowTest => {
    const wanted = values.map(comparable);
    return (row) => wanted.includes(comparable(row.filterText(column)));
  };
  const not = (test: RowTest) => (row: Row) => !test(row);
  const pattern = regex === undefined ? undefined : compileRegex(regex);
  const tests: (RowTest | false | undefined)[] = [
    equals !== undefined && isOneOf([equals]),
    not_equals !== undefined && not(isOneOf([not_equals])),
    condition.in && isOneOf(condition.in),
    not_in && not(isOneOf(not_in)),
    above !== undefined && ((row) => numberIn(row) > above),
    below !== undefined && ((row) => numberIn(row) < below),
    pattern && ((row) => pattern.test(row.filterText(column))),
    exists !== undefined && ((row) => (row.sortKey(column.index).kind !== Kind.absent) === exists),
  ];
  return tests.filter((test) => !!test);
}

/** A test that cannot work adds to `problems` and lets every row pass. */
export function compileFilter(
  conditions: readonly Condition[],
  columns: readonly Column[],
  problems: string[],
): RowTest {
  const compile = (condition: Condition, path: string): RowTest => {
    const tests: RowTest[] = [];
    try {
      tests.push(...compileComparison(condition, columns));
    } catch (error) {
      problems.push(`${path}: ${errorMessage(error)}`);
    }
    const any = condition.any?.map((each, at) => compile(each, `${path}.any[${at}]`));
    if (any?.length) tests.push((row) => any.some((test) => test(row)));
    return (row) => tests.every((test) => test(row));
  };
  const all = conditions.map((each, at) => compile(each, `filter[${at}]`));
  return (row) => all.every((test) => test(row));
}
