import { beforeAll, expect, it } from 'vitest';
import { accessibilityFaults } from './support/axe.js';
import { openDashboard, sectionsView, type Screen } from './support/index.js';

const type = 'custom:lcards-data-grid';
const LIGHT = 'light.bed_light';

let screen: Screen;
beforeAll(async () => {
  const rows = [
    ['System', 'State'],
    ['Outside', 'sensor.outside_temperature'],
    ['Bed', { entity: LIGHT, tap_action: 'toggle' }],
  ];
  const cards = [
    { type, data_mode: 'data', header_row: true, rows },
    { type, grid: { rows: 3 }, cascade: { pattern: 'fast' } },
  ];
  const frame = { type: 'custom:lcards-frame', title: 'Bridge', frame: { cascade: true } };
  screen = await openDashboard(sectionsView(cards, frame));
});

it('is one table to a screen reader, whose cells act by keyboard', async () => {
  const table = screen.page.getByRole('table');
  await table.getByRole('cell', { name: /°C/ }).waitFor();
  expect(await table.count()).toBe(1);
  expect(await table.getByRole('columnheader').allTextContents()).toEqual(['System', 'State']);
  expect(await accessibilityFaults(screen.page, 'lcards-data-grid')).toEqual([]);
  const button = table.getByRole('button');
  for (const _ of ['there', 'back']) {
    const before = await button.textContent();
    await button.press('Enter');
    await expect.poll(() => button.textContent(), { timeout: 20_000 }).not.toBe(before);
  }
  expect((await screen.takeCalls()).map(({ data }) => data.entity_id)).toEqual([LIGHT, LIGHT]);
});

it.each(['.decorative .grid-cell', 'lcards-frame-cascade span'])(
  'cascades in %s',
  async (selector) => {
    const figure = screen.page.locator(selector).first();
    const colors = new Set<string>();
    const countColors = async (): Promise<number> =>
      colors.add(await figure.evaluate((element) => getComputedStyle(element).color)).size;
    await expect.poll(countColors, { interval: 30, timeout: 30_000 }).toBeGreaterThanOrEqual(3);
  },
);

it('follows the alert mode, also in its cascade', async () => {
  const figure = screen.page.locator('.decorative .grid-cell').first();
  const isReddish = async (): Promise<boolean> => {
    const color = await figure.evaluate((element) => getComputedStyle(element).color);
    const [red = 0, , blue = 0] = color.match(/[\d.]+/g)?.map(Number) ?? [];
    return red > blue * 1.3;
  };
  expect(await isReddish()).toBe(false);
  await screen.page.evaluate(`void lcards.setAlertMode('red_alert')`);
  try {
    await expect.poll(isReddish).toBe(true);
  } finally {
    await screen.page.evaluate(`void lcards.setAlertMode('green_alert')`);
    await screen.settle();
  }
});
