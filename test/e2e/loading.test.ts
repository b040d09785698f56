import { describe, expect, it } from 'vitest';
import { openDashboard, sharedHome } from './support/index.js';

const CARDS = [
  {
    type: 'custom:lcards-button',
    entity: 'light.ceiling_lights',
    style: { card: { color: { background: 'darken(var(--lcards-amber), 0.5)' } } },
  },
  { type: 'custom:lcards-select-menu', entity: 'input_select.ship_mode' },
  {
    type: 'custom:lcards-flex-table',
    entities: { include: 'sensor.outside_*' },
    columns: [{ data: 'name' }],
  },
  { type: 'custom:lcards-button', label: '{{ [3, 1] | sort | last }} decks' },
  { type: 'custom:lcards-alert-overlay' },
];

async function expectCardsDrawn(page) {
  for (const text of ['Ceiling Lights', 'Cruise', 'Outside Humidity', '3 decks'])
    await page.getByText(text).waitFor();
  expect(await page.locator('hui-error-card, .lcards-error').count()).toBe(0);
}

describe('the bundle @oldest', () => {
  it("draws once when loaded twice, the first time before HA's own code", async () => {
    const { bundleUrl } = await sharedHome();
    const { page } = await openDashboard(CARDS, {
      context: {},
      async prepare(page) {
        await page.addInitScript(
          `addEventListener('DOMContentLoaded', () => { window.early = import('${bundleUrl}?early') })`,
        );
        await page.route(/\/frontend_latest\/app\.[^/]*js$/, async (route) => {
          await page.waitForFunction('window.lcards');
          await route.continue();
        });
      },
    });
    await expectCardsDrawn(page);
    const types = await page.evaluate('customCards.map((card) => card.type)');
    expect(types).toEqual([...new Set(types)]);
    expect(types).toContain('lcards-button');
  });

  it('draws without the newer APIs and without color-mix', async () => {
    const { bundleUrl } = await sharedHome();
    const { page } = await openDashboard(CARDS, {
      context: {},
      // HA's own code needs these, so they are only missing for ours.
      prepare: (page) =>
        page.addInitScript((url) => {
          const isOurs = () => new Error().stack.split('\n')[3]?.includes(url);
          for (const [owner, name] of [
            [window, 'structuredClone'],
            [Array.prototype, 'at'],
            [Array.prototype, 'findLast'],
            [Object, 'hasOwn'],
          ]) {
            const real = owner[name];
            Object.defineProperty(owner, name, {
              get: () => (isOurs() ? undefined : real),
              set() {},
            });
          }
          const { supports } = CSS;
          CSS.supports = (...query) => !query.join().includes('color-mix') && supports(...query);
        }, bundleUrl),
    });
    await expectCardsDrawn(page);
    expect(await page.locator('.face').first().getAttribute('style')).toContain(
      '--fill:rgba(128, 80, 26, 1)',
    );
  });
});
