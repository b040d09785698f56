import type { SortOrder } from './columns.js';
import type { Row } from './row.js';
import { compareKeys } from './sort-key.js';

/** Beyond this many, sorting afresh is cheaper than moving rows one at a time. */
const MAX_MOVES = 64;

/** Rows in order. Replacing a few of them costs two binary searches each, not a sort. */
export class SortedRows {
  rows: Row[] = [];
  private order: readonly SortOrder[] = [];
  /** The place of each source, which settles ties. */
  private ranks = new Map<string, number>();

  private readonly compare = (a: Row, b: Row): number => {
    for (const { column, descending } of this.order) {
      const difference = compareKeys(a.sortKey(column), b.sortKey(column), descending);
      if (difference) return difference;
    }
    const { ranks } = this;
    return (
      (ranks.get(a.source.key) ?? 0) - (ranks.get(b.source.key) ?? 0) || a.position - b.position
    );
  };

  reset(rows: Row[], sourceKeys: Iterable<string>, order: readonly SortOrder[]): void {
    this.ranks = new Map(Array.from(sourceKeys, (key, rank) => [key, rank]));
    this.rows = rows;
    this.sortBy(order);
  }

  sortBy(order: readonly SortOrder[]): void {
    this.order = order;
    this.rows.sort(this.compare);
  }

  replace(removed: readonly Row[], added: readonly Row[]): void {
    if (removed.length + added.length > MAX_MOVES) {
      const leaving = new Set(removed);
      this.rows = this.rows.filter((row) => !leaving.has(row)).concat(added);
      this.rows.sort(this.compare);
      return;
    }
    for (const row of removed) this.rows.splice(this.placeOf(row), 1);
    for (const row of added) this.rows.splice(this.placeOf(row), 0, row);
  }

  private placeOf(row: Row): number {
    let [low, high] = [0, this.rows.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.compare(this.rows[middle] as Row, row) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
