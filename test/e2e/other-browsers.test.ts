import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { loggedInStorage } from '../../scripts/ha/frontend.js';
import {
  ALL_ELEMENTS,
  saveExamples,
  SHOWN_VIEW,
  VIEW_REPORT,
  type ViewReport,
} from './support/examples.js';
import { inProject, sectionsView, sharedHome } from './support/index.js';
import { openFirefox, openWebKit } from './support/other-browsers.js';

const LIGHT = 'light.bed_light';
const CARDS = [
  { type: 'custom:lcards-button', entity: LIGHT },
  { type: 'custom:lcards-alert-overlay' },
];
const first = (selector: string): string =>
  `${ALL_ELEMENTS}.find((each) => each.matches('${selector}'))`;
const COLLECT_ERRORS = `(() => {
  window.logged = [];
  console.error = (...parts) => logged.push(parts.join(' '));
  addEventListener('error', ({ message }) => logged.push(message));
  addEventListener('unhandledrejection', ({ reason }) => logged.push(reason?.message ?? String(reason)));
})()`;

it.for([
  ['Firefox', openFirefox],
  ['WebKit', openWebKit],
] as const)(
  '%s takes a tap, raises an alert and shows every example',
  { timeout: 900_000 },
  async ([name, open], { skip }) => {
    const browser = await open();
    if (!browser) return skip(`${name} is not installed`);
    onTestFinished(async () => void (await browser.close()));
    console.log(browser.version);
    const poll = <T>(expression: string) =>
      expect.poll(() => browser.evaluate<T>(expression), { timeout: 120_000, interval: 250 });
    const folder = inProject('test-results/screenshots', name);
    await mkdir(folder, { recursive: true });

    const home = await sharedHome();
    await home.call('light.turn_off', { entity_id: LIGHT });
    await home.saveDashboard('other-browser', { views: [sectionsView(CARDS)] });
    await writeFile(join(home.server.folder, 'www/blank.html'), '<!doctype html>');
    await browser.goto(`${home.url}/local/blank.html`);
    await browser.evaluate(
      `void Object.assign(localStorage, ${JSON.stringify(loggedInStorage(home, 'crew', home.url))})`,
    );
    await browser.goto(`${home.url}/other-browser/0`);
    await browser.evaluate(COLLECT_ERRORS);

    await poll(
      `${first('lcards-button')}?.offsetHeight > 0 && !document.querySelector('#ha-launch-screen')`,
    ).toBe(true);
    const box = await browser.evaluate<DOMRect>(
      `${first('lcards-button')}.getBoundingClientRect().toJSON()`,
    );
    await browser.click(box.x + box.width / 2, box.y + box.height / 2);
    await home.untilState(LIGHT, 'on');

    const isAlertShown = `!!${first('dialog[role=alertdialog][open]')}`;
    await browser.evaluate('void lcards.redAlert()');
    await poll(isAlertShown).toBe(true);
    await browser.screenshot(join(folder, 'alert.png'));
    await browser.evaluate(`void lcards.setAlertMode('green_alert')`);
    await poll(isAlertShown).toBe(false);

    for (const path of await saveExamples(home)) {
      await poll(
        `'${path.split('/')[1]}' in document.querySelector('home-assistant').hass.panels`,
      ).toBe(true);
      await browser.evaluate(
        `void (history.pushState(null, '', '${path}'), dispatchEvent(new CustomEvent('location-changed')))`,
      );
      await poll(SHOWN_VIEW).toBe(path);
      await poll(`${VIEW_REPORT}.drawn`).toBeGreaterThan(0);
      await browser.screenshot(join(folder, `${path.slice(1).replace('/', '-')}.png`));
      expect((await browser.evaluate<ViewReport>(VIEW_REPORT)).errors, path).toEqual([]);
    }
    // HA's own sections view raises this notice, with stock cards too.
    const logged = await browser.evaluate<string[]>('logged');
    expect(logged.filter((line) => !line.startsWith('ResizeObserver loop'))).toEqual([]);
  },
);
