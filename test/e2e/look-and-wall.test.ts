import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, it } from 'vitest';
import { openDashboard, sectionsView, type Screen } from './support/index.js';

const CARDS = [
  { type: 'tile', entity: 'light.ceiling_lights' },
  { type: 'custom:lcards-button', entity: 'light.ceiling_lights' },
];
const framed = (path: string) =>
  sectionsView(CARDS, { type: 'custom:lcards-frame', path, title: path });
const dashboard = (lcards: object) => ({
  lcards,
  views: [framed('first'), framed('second'), sectionsView(CARDS, { path: 'plain' })],
});

let screen: Screen;
let page: Page;
/** While this is a list, the network is dead, and what was sent either way waits in it. */
let stuck: (() => void)[] | undefined;

beforeAll(async () => {
  screen = await openDashboard(dashboard({}), {
    path: 'plain',
    context: {},
    prepare: (tab) =>
      tab.routeWebSocket(/websocket/, (socket) => {
        const server = socket.connectToServer();
        const pass = (send: () => void) => (stuck ? stuck.push(send) : send());
        socket.onMessage((message) => pass(() => server.send(message)));
        server.onMessage((message) => pass(() => socket.send(message)));
      }),
  });
  page = screen.page;
});

const soon = <T>(read: () => T) => expect.poll(read, { timeout: 30_000 });
const styleOf = (selector: string, name: string) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, property) => getComputedStyle(element).getPropertyValue(property), name);
const pageColors = async () => [
  await styleOf('html', 'background-color'),
  await styleOf('html', '--primary-color'),
  await styleOf('hui-tile-card ha-card', 'background-color'),
  await styleOf('hui-tile-card', 'font-family'),
  await page.locator('meta[name=theme-color]').getAttribute('content'),
];
const openMoreInfo = async () => {
  await page.locator('hui-tile-card').click();
  await page.locator('ha-more-info-info').waitFor();
};

describe('the look', () => {
  it('is black from frame to frame, and leaves no trace after a theme change @oldest', async () => {
    const light = await pageColors();
    await page.emulateMedia({ colorScheme: 'dark' });
    await soon(() => styleOf('html', 'background-color')).toBe('rgb(17, 17, 17)');

    await screen.showView('first');
    await soon(() => styleOf('html', 'background-color')).toBe('rgb(0, 0, 0)');
    const look = await pageColors();
    expect(look[3]).toContain('Antonio');
    await page.emulateMedia({ colorScheme: 'light' });
    await soon(() =>
      page.evaluate('document.querySelector("home-assistant").hass.themes.darkMode'),
    ).toBe(false);

    await page.evaluate(`(window.seen = new Set()), (function note() {
      seen.add(getComputedStyle(document.documentElement).backgroundColor);
      window.noting = requestAnimationFrame(note);
    })()`);
    await screen.showView('second');
    expect(await pageColors()).toEqual(look);
    expect(await page.evaluate('cancelAnimationFrame(noting), [...seen]')).toEqual([look[0]]);

    await screen.showView('plain');
    await soon(pageColors).toEqual(light);
  });

  it('gives its palette to unframed cards, and names a bad colour', async () => {
    await screen.setConfig(dashboard({ palette: { active: '#00ff88', frame: 'blurple' } }));
    await soon(() => styleOf('lcards-button', '--lcards-amber')).toBe('rgba(0, 255, 136, 1)');
    await page.getByText('lcards.palette.frame: "blurple"').first().waitFor();
  });
});

describe('on the wall', () => {
  const header = () => page.locator('hui-root .header').first();

  it('fills the screen, under dialogs, and always has a way back @oldest', async () => {
    const storedSidebar = () => page.evaluate('localStorage.dockedSidebar');
    const before = await storedSidebar();
    await screen.setConfig(dashboard({ wall: { full_screen: true }, alert_overlay: true }));
    await screen.showView('first');
    await header().waitFor({ state: 'hidden' });
    expect(await page.locator('ha-sidebar').isVisible()).toBe(false);
    const frame = page.locator('lcards-frame');
    expect(await frame.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });

    await openMoreInfo();
    await page
      .locator('ha-more-info-dialog')
      .getByRole('button', { name: /close|dismiss/i })
      .first()
      .click();
    await soon(() => page.evaluate('history.state?.dialog')).toBeUndefined();

    await page.evaluate('void lcards.setAlertMode("red_alert")');
    await page.locator('lcards-alert-layer').getByRole('button').first().click({ trial: true });
    await page.evaluate('void lcards.setAlertMode("green_alert")');

    await screen.showView('plain');
    await header().waitFor();
    await screen.showView('first');
    await header().waitFor({ state: 'hidden' });
    await screen.setEditMode(true);
    await header().waitFor();
    await screen.setEditMode(false);
    await frame.getByRole('button', { name: /(exit|leave) full screen/i }).click();
    await header().waitFor();
    expect(await storedSidebar()).toBe(before);
  });

  it("closes an entity's dialog and returns to the first view when idle @oldest", async () => {
    await screen.showView('plain');
    await openMoreInfo();
    await screen.setConfig(dashboard({ wall: { idle_minutes: 0.02 } }));
    await page.waitForURL(/\/first$/);
    await screen.setConfig(dashboard({}));
  });

  it('shows a network that has died with the socket still open', async () => {
    await screen.showView('first');
    const warning = page.locator('lcards-frame').getByRole('alert');
    stuck = [];
    await warning.waitFor();
    const waiting = stuck;
    stuck = undefined;
    waiting.forEach((send) => send());
    await warning.waitFor({ state: 'hidden' });
    expect(await warning.count()).toBe(0);
  });
});
