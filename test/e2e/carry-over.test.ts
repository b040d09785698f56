import { expect, it } from 'vitest';
import { openDashboard } from './support/index.js';

const button = (label: string, more = {}) => ({ type: 'custom:lcards-button', label, ...more });

const view = {
  type: 'custom:lcards-layout-view',
  layout: {
    'grid-template-columns': '200px 1fr',
    'grid-template-rows': '60px 1fr',
    'grid-template-areas': '"top top" "side main"',
    areas: { side: { background: '#223355' }, top: { margin: 10 } },
  },
  cards: [
    button('Top', { preset: 'no-such-preset', view_layout: { 'grid-area': 'top' } }),
    {
      type: 'custom:lcards-layout-card',
      view_layout: { 'grid-area': 'main' },
      cards: [button('One'), button('Two')],
    },
  ],
};

it("draws the original's view, a card with an unknown look, and its defaults once asked", async () => {
  const screen = await openDashboard({
    views: [view, { type: 'custom:lcards-frame', sections: [] }],
  });
  const { page } = screen;
  const top = page.locator('lcards-button', { hasText: 'Top' });
  await top.waitFor();
  const grid = await page.locator('lcards-layout-view #root').first().boundingBox();
  expect(grid.y + grid.height).toBeCloseTo(page.viewportSize().height, 0);
  expect(await top.boundingBox()).toMatchObject({ x: grid.x + 10, y: grid.y + 10, height: 40 });
  const side = page.locator('.backing').first();
  expect(await side.boundingBox()).toMatchObject({ x: grid.x, y: grid.y + 65, width: 200 });
  expect(await side.evaluate((el) => getComputedStyle(el).backgroundColor)).toBe('rgb(34, 51, 85)');
  expect(await page.locator('.lcards-error, hui-error-card').count()).toBe(0);
  expect(screen.warnings.join()).toContain('"no-such-preset" is not accepted');

  await page.locator('lcards-layout-card #columns').waitFor();
  await screen.showView(1);
  await screen.setEditMode(true);
  await page.getByRole('button', { name: 'Dashboard settings' }).click();
  const dialog = page.locator('lcards-settings-dialog');
  await dialog.getByRole('tab', { name: 'Advanced' }).click();
  await dialog
    .locator('ha-selector-boolean', { hasText: 'original LCARdS' })
    .locator('ha-switch')
    .click();
  await dialog.getByRole('button', { name: 'Save', exact: true }).click();
  await dialog.locator('ha-dialog').waitFor({ state: 'detached' });
  await screen.setEditMode(false);
  await screen.showView(0);
  await page.locator('lcards-layout-card #root').waitFor();
  await screen.setConfig({ views: [view] });
  await page.locator('lcards-layout-card #columns').waitFor();
});
