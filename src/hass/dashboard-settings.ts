import { errorMessage } from '../core/log.js';
import { deepEqual, isDict, toList, type Dict } from '../core/objects.js';
import { RateLimiter } from '../core/rate-limiter.js';
import { Signal, type Unsubscribe } from '../core/signal.js';
import { latestHass } from './latest.js';
import { keepSubscribed } from './subscription.js';
import type { Connection } from './types.js';

export interface DashboardSettings {
  status: 'loading' | 'ready';
  /** The dashboard's URL path. */
  path?: string;
  /** What stands under the dashboard's root key `lcards:`. */
  settings: Dict;
  /** For a dashboard whose strategy makes settings, those that are stored beside the strategy. */
  stored?: Dict;
  /** Its views as they are stored, for finding a card that is not on screen. */
  views?: unknown;
  /** Its config templates, laid over those it imports. */
  templates: Dict;
  /** Why this dashboard, or one it imports, could not be read. */
  problems: string[];
}

const DEFAULT_DASHBOARD = 'lovelace';
const loading = (path?: string): DashboardSettings => ({
  status: 'loading',
  path,
  settings: {},
  templates: {},
  problems: [],
});

/** How long other screens, and HA's own panel, may take to answer the event that a read caused. */
const ECHO_MS = 5000;

const isYamlDashboard = (path: string): boolean =>
  (latestHass.value?.panels?.[path]?.config as Dict | null | undefined)?.mode === 'yaml';

/** Gives all the settings of a dashboard from its strategy's options and its stored settings. */
type SettingsMaker = (strategy: Dict, stored: Dict) => Dict;

/** By the strategy's type. What a strategy generates is not in the config that HA stores. */
export const strategySettings = new Map<unknown, SettingsMaker>();

async function load(
  read: (path: string) => Promise<Dict>,
  path: string,
  visited: Set<string>,
): Promise<DashboardSettings> {
  const result: DashboardSettings = { ...loading(path), status: 'ready' };
  visited.add(path);
  try {
    const { lcards, strategy, views } = await read(path);
    result.views = views;
    if (isDict(lcards)) result.settings = lcards;
    const make = isDict(strategy) && strategySettings.get(strategy.type);
    if (make) {
      result.stored = result.settings;
      result.settings = make(strategy, result.stored);
    }
  } catch (error) {
    // A passing fault must not take away the templates and rules that are on show.
    const known = dashboardSettings.value;
    if (known.path === path && (error as Dict).code !== 'config_not_found') {
      result.settings = known.settings;
      result.views = known.views;
      if (known.stored) result.stored = known.stored;
    }
    result.problems.push(`The dashboard "${path}" cannot be read: ${errorMessage(error)}`);
  }
  for (const other of toList(result.settings.import).map(String)) {
    if (visited.has(other)) continue;
    const imported = await load(read, other, visited);
    result.templates = { ...result.templates, ...imported.templates };
    result.problems.push(...imported.problems);
  }
  const { templates } = result.settings;
  if (isDict(templates)) result.templates = { ...result.templates, ...templates };
  return result;
}

function watchDashboard(connection: Connection, path: string): Unsubscribe {
  let visited = new Set<string>();
  const beingRead = new Set<string>();
  const echoesUntil = new Map<string, number>();
  const read = (each: string): Promise<Dict> => {
    beingRead.add(each);
    return connection
      .sendMessagePromise<Dict>({
        type: 'lovelace/config',
        url_path: each === DEFAULT_DASHBOARD ? null : each,
      })
      .finally(() => beingRead.delete(each));
  };
  // HA reports a YAML file that is dated ahead as updated at every read, ours included.
  const isEcho = (updated: string): boolean => {
    if (beingRead.has(updated) && isYamlDashboard(updated))
      echoesUntil.set(updated, performance.now() + ECHO_MS);
    return performance.now() < (echoesUntil.get(updated) ?? 0);
  };
  const reload = async (): Promise<void> => {
    const own = (visited = new Set());
    const next = await load(read, path, own);
    // A load that failed because the socket dropped must not replace the known settings.
    if (own !== visited || !connection.connected) return;
    if (!deepEqual(next, dashboardSettings.value)) dashboardSettings.set(next);
  };
  const reloads = new RateLimiter(() => void reload(), { burst: 10 });
  const stop = keepSubscribed<{ data: { url_path: string | null } }>(connection, {
    message: () => {
      reloads.request();
      return { type: 'subscribe_events', event_type: 'lovelace_updated' };
    },
    onEvent: ({ data }) => {
      const updated = data.url_path ?? DEFAULT_DASHBOARD;
      if (visited.has(updated) && !isEcho(updated)) reloads.request();
    },
  });
  return () => {
    visited = new Set();
    reloads.cancel();
    stop();
  };
}

/** The `lcards:` settings of the dashboard on screen, kept current through edits and reconnects. */
export const dashboardSettings: Signal<DashboardSettings> = new Signal(loading(), () => {
  let watched: { connection: Connection; path: string; stop: Unsubscribe } | undefined;
  const followPanel = (): void => {
    if (!latestHass.value) return;
    const { connection, panelUrl: path } = latestHass.value;
    if (watched?.connection === connection && watched.path === path) return;
    const isElsewhere = watched !== undefined || dashboardSettings.value.path !== path;
    watched?.stop();
    watched = { connection, path, stop: watchDashboard(connection, path) };
    if (isElsewhere) dashboardSettings.set(loading(path));
  };
  const stop = latestHass.subscribe(followPanel);
  followPanel();
  return () => {
    stop();
    watched?.stop();
  };
});
