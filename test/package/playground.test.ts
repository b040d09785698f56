import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { nextFrames, watchErrors } from '../../scripts/ha/frontend.js';
import { launchChromium } from '../../scripts/lib/chromium.js';
import { readExamples } from '../../scripts/lib/examples.js';
import { inProject } from '../../scripts/lib/paths.js';
import { servePlayground } from '../../scripts/playground/server.js';

/** HA's own frontend needs these, so only here can the bundle be run without them. */
const AS_AN_OLD_BROWSER = `
  delete window.structuredClone; delete window.requestIdleCallback; delete window.reportError;
  delete Object.hasOwn; delete Object.groupBy; delete Promise.withResolvers;
  delete Crypto.prototype.randomUUID; delete Document.prototype.adoptedStyleSheets;
  delete ShadowRoot.prototype.adoptedStyleSheets; delete CSSStyleSheet.prototype.replace;
  delete CSSStyleSheet.prototype.replaceSync;
  delete String.prototype.at;
  for (const name of ['at', 'findLast', 'findLastIndex', 'toSorted', 'toReversed', 'with']) delete Array.prototype[name];
  for (const name of ['showPopover', 'hidePopover', 'popover']) delete HTMLElement.prototype[name];
  const supports = CSS.supports;
  CSS.supports = (...parts) => !/color-mix|from /.test(parts.join()) && supports(...parts);`;

describe('the playground, in a browser without newer APIs', () => {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof servePlayground>>;
  let page: Page;
  const errors: string[] = [];
  const poll = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 20_000 });
  const write = (yaml: string): Promise<void> => page.getByLabel('Dashboard YAML').fill(yaml);

  beforeAll(async () => {
    server = await servePlayground({ bundle: inProject('dist/lcards.js') });
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.setDefaultTimeout(60_000);
    await watchErrors(page, (text) => errors.push(text));
    await page.addInitScript(AS_AN_OLD_BROWSER);
    await page.goto(server.url);
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  it('opens on the console, whose rooms, controls, sidebar and alarms work', async () => {
    const frame = page.locator('lcards-frame');
    const card = (text: string) =>
      frame.locator('lcards-button', { has: page.getByText(text, { exact: true }) }).first();
    const untilTitle = (title: string) => frame.locator('h1').getByText(title).waitFor();
    await card('Utility').getByText('1 on').waitFor();
    const lefts = () =>
      frame
        .locator('hui-section')
        .evaluateAll((all) => new Set(all.map((each) => each.getBoundingClientRect().x)).size);
    await poll(lefts).toBe(3);
    await page.screenshot({ path: inProject('test-results/screenshots/playground/console.png') });

    await card('Utility').click();
    await untilTitle('Utility');
    await card('Spots').click();
    await frame.getByRole('button', { name: 'Back' }).click();
    await card('Utility').getByText('2 on').waitFor();
    for (const name of ['Lights', 'Climate', 'Security', 'Power', 'Media', 'Other']) {
      await frame.getByRole('link', { name }).click();
      await untilTitle(name);
      await poll(() => page.locator('hui-error-card, .lcards-error').allTextContents()).toEqual([]);
    }

    await page.getByRole('button', { name: 'YAML and states' }).click();
    const smoke = page.getByLabel('binary_sensor.hall_smoke');
    const alarm = page.locator('lcards-alert-layer').getByText('Hall Smoke').first();
    await smoke.selectOption('on');
    await alarm.waitFor();
    await smoke.selectOption('off', { force: true });
    await alarm.waitFor({ state: 'hidden' });

    await frame.getByRole('link', { name: 'Bridge' }).click();
    await card('Garage').waitFor();
    await write('strategy: {type: custom:lcards, hide: {areas: [garage]}}');
    await poll(() => frame.getByText('Garage', { exact: true }).count()).toBe(0);
  });

  it.each(readExamples())('shows every view of $name', async ({ name, config }) => {
    await page.getByLabel('Example', { exact: true }).selectOption(name);
    for (const index of config.views.filter((view) => !view.subview).keys()) {
      await page.locator('body > header nav button').nth(index).click();
      await page.locator('home-assistant hui-card').first().waitFor({ state: 'attached' });
      await nextFrames(page);
      await page.screenshot({
        path: inProject(`test-results/screenshots/playground/${name}-${index}.png`),
      });
      await poll(() => page.locator('hui-error-card, .lcards-error').allTextContents()).toEqual([]);
    }
  });

  it('follows edits to the YAML and to states, and keeps the last good dashboard', async () => {
    const card = page.locator('lcards-button');
    await write(
      `type: custom:lcards-button\nentity: switch.ac\ntext: {state: {show: true, content: "is {{ states('switch.ac') }}"}}`,
    );
    await card.getByText('is off').waitFor();
    await card.click();
    await card.getByText('is on').waitFor();
    await page
      .locator('#entities label', { hasText: 'switch.ac' })
      .locator('select')
      .selectOption('unavailable');
    await card.getByText('is unavailable').waitFor();

    await write('type: [');
    expect(await page.locator('#problem').textContent()).toContain('unexpected end');
    expect(await card.count()).toBe(1);
  });

  it('raises an alert', async () => {
    await write('type: custom:lcards-alert-overlay');
    await page.getByRole('button', { name: 'red', exact: true }).click();
    await poll(() => page.getByRole('alertdialog').isVisible()).toBe(true);
  });
});
