import { randomUUID } from 'node:crypto';
import { load } from 'js-yaml';
import type { BrowserContextOptions, Page, ViewportSize } from 'playwright-core';
import {
  loggedInStorage,
  originOf,
  presetStorage,
  untilAppShown,
  untilViewShown,
  watchErrors,
} from '../../../scripts/ha/frontend.js';
import type { Dict, Home } from '../../../scripts/ha/home.js';
import type { UserName } from '../../../scripts/ha/users.js';
import { openTab } from './contexts.js';
import { isOurs } from './error-log.js';
import { sharedHome } from './homes.js';
import { onScopeEnd } from './scope.js';
import { Screen } from './screen.js';

export const VIEWPORTS = {
  phone: { width: 375, height: 740 },
  tablet: { width: 1280, height: 800 },
};

export interface ScreenOptions {
  /** By default the shared one. */
  home?: Home;
  user?: UserName;
  viewport?: keyof typeof VIEWPORTS | ViewportSize;
  dark?: boolean;
  touch?: boolean;
  reducedMotion?: boolean;
  /** Keys to put in `localStorage` before the page loads. */
  storage?: Record<string, string>;
  /** Console errors to expect, from the first moment until the first test ends. */
  allowErrors?: RegExp[];
  /** Parts of URLs that the page may not load. What HA logs about those is no error. */
  blockUrls?: string[];
  /** Runs before the page loads: for `addInitScript`, `route` or `clock`. */
  prepare?(page: Page): unknown;
  /** Gives the page a context that is not used again, so the test may change it. */
  context?: BrowserContextOptions;
}

export interface DashboardOptions extends ScreenOptions {
  edit?: boolean;
  /** What follows the dashboard in the URL: a view's path or index, perhaps with a query. */
  path?: string;
  /** The dashboard's own URL path, with a hyphen. By default a new one. */
  urlPath?: string;
}

/** A dashboard, one view, or a list of cards for a masonry view; as data or as YAML. */
export type DashboardSource = string | object;

export const masonryView = (cards: unknown[], view?: Dict): Dict => ({ cards, ...view });
export const panelView = (card: unknown, view?: Dict): Dict => ({
  type: 'panel',
  cards: [card],
  ...view,
});
export const sectionsView = (cards: unknown[], view?: Dict): Dict => ({
  type: 'sections',
  sections: [{ type: 'grid', cards }],
  ...view,
});

export function toDashboard(source: DashboardSource): Dict {
  const config = (typeof source === 'string' ? load(source) : source) as Dict | unknown[];
  if (Array.isArray(config)) return { views: [masonryView(config)] };
  return 'views' in config || 'strategy' in config ? config : { views: [config] };
}

/** Unlike a route, this leaves the HTTP cache on. */
async function block(page: Page, urlParts: string[]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.setBlockedURLs', { urls: urlParts.map((part) => `*${part}*`) });
}

async function open(home: Home, url: string, options: ScreenOptions, urlPath?: string) {
  const { viewport = 'tablet', touch = false, context, blockUrls = [] } = options;
  const tab = await openTab(
    { timezoneId: 'UTC', locale: 'en-US', hasTouch: touch, ...context },
    !context,
  );
  const screen = new Screen(tab, home, urlPath);
  onScopeEnd(() => screen.close());
  screen.allowErrors(...(options.allowErrors ?? []));
  const { page } = screen;
  await watchErrors(page, (text) => {
    const isBlocked = !isOurs(text) && blockUrls.some((part) => text.includes(part));
    if (!isBlocked) screen.errorLog.add(text);
  });
  if (blockUrls.length) await block(page, blockUrls);
  await page.setViewportSize(typeof viewport === 'string' ? VIEWPORTS[viewport] : viewport);
  await page.emulateMedia({
    colorScheme: options.dark ? 'dark' : 'light',
    reducedMotion: options.reducedMotion ? 'reduce' : null,
  });
  await presetStorage(page, {
    ...loggedInStorage(home, options.user ?? 'admin'),
    ...options.storage,
  });
  await options.prepare?.(page);
  await page.goto(originOf(home) + url, { waitUntil: 'commit' });
  return screen;
}

/** Opens any page of HA, such as a panel. It closes with the test, or else with the file. */
export async function openPage(url: string, options: ScreenOptions = {}): Promise<Screen> {
  const home = options.home ?? (await sharedHome());
  const screen = await open(home, url, options);
  await untilAppShown(screen.page);
  return screen;
}

/**
 * Saves a dashboard and opens it; given another screen, opens that one's dashboard a second time.
 * It closes with the test, or else with the file.
 */
export async function openDashboard(
  source: DashboardSource | Screen,
  options: DashboardOptions = {},
): Promise<Screen> {
  const twin = source instanceof Screen ? source : undefined;
  const home = options.home ?? twin?.home ?? (await sharedHome());
  const urlPath = twin?.urlPath ?? options.urlPath ?? `test-${randomUUID().slice(0, 8)}`;
  if (!twin) await home.saveDashboard(urlPath, toDashboard(source));

  const url = new URL(`/${urlPath}/${options.path ?? 0}`, home.url);
  if (options.edit) url.searchParams.set('edit', '1');
  const screen = await open(home, url.pathname + url.search + url.hash, options, urlPath);
  await untilViewShown(screen.page, home.bundleUrl);
  return screen;
}
