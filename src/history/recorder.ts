// The requests to HA's recorder. Times are milliseconds since 1970, unless they say otherwise.
import { getPath, own, type Dict } from '../core/objects.js';
import type { HomeAssistant } from '../hass/types.js';

/** An entity's state, or one of its attributes. */
export interface Subject {
  entity: string;
  attribute?: string;
}

/** A state, its attributes, and when it was last updated, in seconds. */
export interface HistoryRow {
  s: string;
  a?: Dict;
  lu: number;
}

export type StatisticType = 'mean' | 'min' | 'max' | 'sum' | 'state' | 'change';
export type StatisticRow = { start: number; end: number } & {
  [Type in StatisticType]?: number | null;
};
export interface StatisticQuery {
  entity: string;
  period: '5minute' | 'hour';
  types: StatisticType[];
}

/** Windows that start this close together count as the same. */
export const SAME_START_MS = 5000;

const iso = (time: number): string => new Date(time).toISOString();

export const valueOf = ({ attribute }: Subject, state?: string, attributes?: Dict): unknown =>
  attribute ? (own(attributes, attribute) ?? getPath(attributes, attribute.split('.'))) : state;

/** Once HA has started, an unknown command means a home with no recorder. */
export const meansNoRecorder = (error: unknown, hass: HomeAssistant): boolean =>
  (error as Dict | undefined)?.code === 'unknown_command' && hass.config.state === 'RUNNING';

const underWay = new Map<string, { start: number; rows: Promise<HistoryRow[]> }>();

/** The first row is the state that held at `start`. Callers who ask together share one request. */
export function fetchHistory(
  hass: HomeAssistant,
  { entity, attribute }: Subject,
  start: number,
  end?: number,
): Promise<HistoryRow[]> {
  const key = `${entity} ${!attribute} ${end}`;
  const shared = underWay.get(key);
  if (shared && Math.abs(shared.start - start) < SAME_START_MS) return shared.rows;
  const rows = hass
    .callWS<Record<string, HistoryRow[]>>({
      type: 'history/history_during_period',
      entity_ids: [entity],
      start_time: iso(start),
      ...(end && { end_time: iso(end) }),
      significant_changes_only: false,
      minimal_response: !attribute,
      no_attributes: !attribute,
    })
    .then((answer) => own(answer, entity) ?? [])
    .finally(() => underWay.delete(key));
  underWay.set(key, { start, rows });
  return rows;
}

export async function fetchStatistics(
  hass: HomeAssistant,
  { entity, period, types }: StatisticQuery,
  start: number,
  end?: number,
): Promise<StatisticRow[]> {
  const answer = await hass.callWS<Record<string, StatisticRow[]>>({
    type: 'recorder/statistics_during_period',
    statistic_ids: [entity],
    start_time: iso(start),
    ...(end && { end_time: iso(end) }),
    period,
    types,
  });
  return own(answer, entity) ?? [];
}
