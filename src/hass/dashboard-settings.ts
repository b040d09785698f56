import { errorMessage } from '../core/log.js';
import { deepEqual, isDict, toList, type Dict } from '../core/objects.js';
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

async function load(
  connection: Connection,
  path: string,
  visited: Set<string>,
): Promise<DashboardSettings> {
  const result: DashboardSettings = { ...loading(path), status: 'ready' };
  visited.add(path);
  try {
    const { lcards } = await connection.sendMessagePromise<Dict>({
      type: 'lovelace/config',
      url_path: path === DEFAULT_DASHBOARD ? null : path,
    });
    if (isDict(lcards)) result.settings = lcards;
  } catch (error) {
    // A passing fault must not take away the templates and rules that are on show.
    const known = dashboardSettings.value;
    if (known.path === path && (error as Dict).code !== 'config_not_found')
      result.settings = known.settings;
    result.problems.push(`The dashboard "${path}" cannot be read: ${errorMessage(error)}`);
  }
  for (const other of toList(result.settings.import).map(String)) {
    if (visited.has(other)) continue;
    const imported = await load(connection, other, visited);
    result.templates = { ...result.templates, ...imported.templates };
    result.problems.push(...imported.problems);
  }
  const { templates } = result.settings;
  if (isDict(templates)) result.templates = { ...result.templates, ...templates };
  return result;
}

function watchDashboard(connection: Connection, path: string): Unsubscribe {
  let visited = new Set<string>();
  const reload = async (): Promise<void> => {
    const own = (visited = new Set());
    const next = await load(connection, path, own);
    // A load that failed because the socket dropped must not replace the known settings.
    if (own !== visited || !connection.connected) return;
    if (!deepEqual(next, dashboardSettings.value)) dashboardSettings.set(next);
  };
  const stop = keepSubscribed<{ data: { url_path: string | null } }>(connection, {
    message: () => {
      void reload();
      return { type: 'subscribe_events', event_type: 'lovelace_updated' };
    },
    onEvent: ({ data }) => visited.has(data.url_path ?? DEFAULT_DASHBOARD) && void reload(),
  });
  return () => {
    visited = new Set();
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
