import { convert, exactUnit } from '../../data/units.js';
import type { Column } from './columns.js';
import type { Row } from './row.js';
import { Kind } from './sort-key.js';

export interface Total {
  value: number;
  unit?: string;
  /** The rows have several units, so the total must name its own. */
  isConverted?: boolean;
  /** The rows whose numbers it is made of. */
  rows: readonly Row[];
}

/** The unit that most rows have, and of equally common ones the smallest. */
function commonUnit(counts: Map<string, number>): string | undefined {
  const sizeOf = (unit: string): number => exactUnit(unit)?.size ?? 0;
  return [...counts].sort(([a, inA], [b, inB]) => inB - inA || sizeOf(a) - sizeOf(b))[0]?.[0];
}

/** A column's sum, average, least or greatest number. Units that cannot be added give none. */
export function totalOf(column: Column, all: readonly Row[]): Total | undefined {
  const type = column.config.footer_type;
  const rows = all.filter((row) => row.sortKey(column.index).kind === Kind.number);
  if (!rows.length) return type === 'sum' ? { value: 0, rows } : undefined;
  const keys = rows.map((row) => row.sortKey(column.index));
  const counts = new Map<string, number>();
  for (const { unit } of keys) if (unit) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  const unit = commonUnit(counts);

  let [sum, min, max] = [0, Infinity, -Infinity];
  for (const key of keys) {
    let { number } = key;
    if (key.unit && key.unit !== unit) {
      const [from, to] = [exactUnit(key.unit), exactUnit(unit)];
      if (!from || from.family !== to?.family) return undefined;
      number = convert(number, from, to);
    }
    sum += number;
    min = Math.min(min, number);
    max = Math.max(max, number);
  }
  // Rounds away what binary fractions add, as in 0.1 + 0.2.
  let value = Number((type === 'sum' ? sum : sum / rows.length).toPrecision(13));
  if (type === 'min') value = min;
  if (type === 'max') value = max;
  return { value, unit, isConverted: counts.size > 1, rows };
}
