import type { Page } from 'playwright-core';
import { PLAIN_HTTP_HOST } from '../lib/chromium.js';
import type { Home } from './home.js';
import type { UserName } from './users.js';

/** Where Chromium finds this home. */
export const originOf = (home: Home): string => `http://${PLAIN_HTTP_HOST}:${home.server.port}`;

/** The `localStorage` of a browser that is logged in. */
export function loggedInStorage(
  home: Home,
  user: UserName,
  origin = originOf(home),
): Record<string, string> {
  const year = 365 * 24 * 3600;
  return {
    hassTokens: JSON.stringify({
      access_token: home.users[user].token,
      hassUrl: origin,
      clientId: `${origin}/`,
      expires: Date.now() + year * 1000,
      expires_in: year,
      refresh_token: '',
    }),
    dockedSidebar: '"always_hidden"',
  };
}

/** Sets these keys before each document's scripts run, unless the page has set them itself. */
export async function presetStorage(page: Page, storage: Record<string, string>): Promise<void> {
  await page.addInitScript(`
    if (location.hostname === '${PLAIN_HTTP_HOST}') {
      for (const [key, value] of Object.entries(${JSON.stringify(storage)})) {
        if (localStorage.getItem(key) === null) localStorage.setItem(key, value);
      }
    }`);
}

/** Calls `onError` with each console error, exception and unhandled rejection. */
export async function watchErrors(page: Page, onError: (text: string) => void): Promise<void> {
  page.on('pageerror', (error) => onError(error.stack || error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') onError(`${message.text()} (${message.location().url})`);
  });
  // HA rejects with plain objects, which would be reported as just "Object".
  await page.addInitScript(`addEventListener('unhandledrejection', (event) => {
    if (event.reason instanceof Error) return;
    event.preventDefault();
    console.error('Unhandled rejection: ' + JSON.stringify(event.reason));
  })`);
}

export const nextFrames = (page: Page): Promise<void> =>
  page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');

export async function untilAppShown(page: Page): Promise<void> {
  await page.locator('home-assistant-main').waitFor({ state: 'attached' });
  await page.locator('#ha-launch-screen').waitFor({ state: 'detached' });
}

/** Resolves when the view is there, and the bundle has run and had two frames to draw in. */
export async function untilViewShown(page: Page, bundleUrl?: string): Promise<void> {
  await page.locator('hui-view > *').first().waitFor({ state: 'attached' });
  await untilAppShown(page);
  if (bundleUrl) await page.evaluate(`import(${JSON.stringify(bundleUrl)}).then(() => {})`);
  await nextFrames(page);
}

/** Goes to a path as a link inside HA would, without a page load. */
export async function navigate(page: Page, path: string): Promise<void> {
  await page.evaluate((to) => {
    history.pushState(null, '', to);
    window.dispatchEvent(new CustomEvent('location-changed', { detail: { replace: false } }));
  }, path);
}

export async function showView(page: Page, path: string): Promise<void> {
  await navigate(page, path);
  await nextFrames(page);
  await untilViewShown(page);
}

export async function setEditMode(page: Page, editMode: boolean): Promise<void> {
  type Root = HTMLElement & { lovelace: { setEditMode(on: boolean): void } };
  await page
    .locator('hui-root')
    .evaluate((root: Root, on) => root.lovelace.setEditMode(on), editMode);
  await nextFrames(page);
}

/** The page's websocket connection, as an expression. */
export const CONNECTION = `document.querySelector('home-assistant').hass.connection`;
/**
 * What HA's own frontend logs while its server is away. It fetches some things seconds after an
 * event and catches no failure, which in the oldest HA is a bare 3.
 */
export const CONNECTION_ERRORS =
  /WebSocket|ERR_(CONNECTION|EMPTY_RESPONSE|CONTENT_LENGTH|INCOMPLETE_CHUNKED)|Failed to fetch|ChunkLoadError|Connection lost|^Unhandled rejection: 3 /;

/** Closes the page's websocket, and resolves when it has a new one. */
export async function dropConnection(page: Page): Promise<void> {
  await page.evaluate(`new Promise((done) => {
    const connection = ${CONNECTION};
    const onReady = () => done(connection.removeEventListener('ready', onReady));
    connection.addEventListener('ready', onReady);
    connection.socket.close();
  })`);
}
