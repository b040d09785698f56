// One entity's past: its recorded states, and before those its long-term statistics.
import { own } from '../core/objects.js';
import { HOUR, DAY } from './calendar.js';
import type { Load } from './feed.js';
import { fetchHistory, fetchStatistics, valueOf } from './recorder.js';
import type { HistoryRow, StatisticRow, Subject } from './recorder.js';
import { serverNow } from './server-clock.js';
import { Trace } from './trace.js';

/** The most states kept of one entity: four weeks of one every ten seconds. */
export const MAX_POINTS = 250_000;
/** A tablet takes in an answer of this many rows without a visible pause. */
const ROWS_PER_REQUEST = 30_000;

/** The states, newest first, in requests that are sized by how busy the entity turns out to be. */
async function fetchStates(subject: Subject, { hass, start, isCurrent }: Load) {
  const parts: HistoryRow[][] = [];
  const now = serverNow();
  let from = now - start < 1.5 * DAY ? start : now - DAY;
  let end: number | undefined;
  for (let count = 0; ;) {
    // The parts overlap by a moment, because HA leaves out a state that lies exactly on an edge.
    const rows = await fetchHistory(hass, subject, from, end && end + 1);
    parts.unshift(rows);
    count += rows.length;
    const isDone = from <= start || !isCurrent();
    if (isDone || count >= MAX_POINTS) return { parts, count, isCut: !isDone };
    const nextSpan = (((end ?? now) - from) * ROWS_PER_REQUEST) / Math.max(1, rows.length);
    end = from;
    from = Math.max(start, from - nextSpan);
  }
}

/** A mean stands in the middle of its hour, and a meter's reading at the end. */
export function addStatistics(trace: Trace, rows: StatisticRow[], statesFrom: number): void {
  let coveredUntil = Infinity;
  for (const { start, end, mean, min, max, state } of rows) {
    const time = mean == null ? end : (start + end) / 2;
    if (time >= statesFrom) break;
    if (start > coveredUntil) trace.addSummary(coveredUntil, NaN);
    trace.addSummary(time, mean ?? state ?? NaN, min ?? undefined, max ?? undefined);
    coveredUntil = end;
  }
  if (statesFrom - coveredUntil > HOUR) trace.addSummary(coveredUntil, NaN);
}

export function addRows(trace: Trace, subject: Subject, rows: HistoryRow[]): void {
  const knownUntil = trace.lastTime;
  for (const { s, a, lu } of rows) {
    if (lu * 1000 > knownUntil) trace.add(lu * 1000, valueOf(subject, s, a));
  }
}

/** `isCut` says that the oldest states were too many, and no statistics stand in for them. */
export async function loadTrace(subject: Subject, load: Load) {
  const { hass, start } = load;
  const { entity, attribute } = subject;
  const { parts, count, isCut } = await fetchStates(subject, load);
  const first = parts.find((rows) => rows.length)?.[0];
  const statesFrom = first ? first.lu * 1000 : serverNow();
  const hasStatistics = !attribute && own(hass.states, entity)?.attributes.state_class;
  const older =
    hasStatistics && statesFrom > start + HOUR
      ? await fetchStatistics(
          hass,
          { entity, period: 'hour', types: ['mean', 'min', 'max', 'state'] },
          start - 2 * HOUR,
          statesFrom,
        )
      : [];
  const trace = new Trace(count + older.length);
  addStatistics(trace, older, statesFrom);
  for (const rows of parts) addRows(trace, subject, rows);
  // The recorder keeps some attributes out of every row.
  const hasValue = ({ s, a }: HistoryRow): boolean => valueOf(subject, s, a) != null;
  const isRecorded = older.length > 0 || parts.some((rows) => rows.some(hasValue));
  return { trace, isRecorded, isCut: isCut && !older.length };
}
