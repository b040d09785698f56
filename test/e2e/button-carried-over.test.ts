import { beforeAll, expect, it } from 'vitest';
import { openDashboard, sectionsView, type Screen } from './support/index.js';

const type = 'custom:lcards-button';
const filled = (background) => ({ style: { card: { color: { background } } } });
const CARDS = [
  { type, entity: 'light.ceiling_lights', ...filled({ active: 'match-light' }) },
  { type, icon: 'mdi:star', icon_area_background: '#000080', ...filled('var(--lcars-orange)') },
  {
    type,
    entity: 'sensor.outside_temperature',
    preset: 'bar-label-right',
    text: { value: { content: '{entity.state}', font_size: 44, position: 'center-right' } },
  },
  { type, label: 'Bare' },
  { type, entity: 'light.ceiling_lights', preset: 'lozenge' },
];
const THEME = { 'lcars-card-button-color': '#cc88ff', 'lcars-orange': '#ff7700' };

let screen: Screen;
const part = (card: number, selector: string) =>
  screen.page.locator('lcards-button').nth(card).locator(selector);
const fillOf = (card: number, selector = '.texts') =>
  part(card, selector).evaluate((element) => getComputedStyle(element).backgroundColor);

beforeAll(async () => {
  screen = await openDashboard({ views: [sectionsView(CARDS)] });
  return () => screen.close();
});

it("fills a button with its light's colour, an icon's own, and a theme's that is not there", async () => {
  const color = await screen.page.evaluate(
    () =>
      document.querySelector('home-assistant').hass.states['light.ceiling_lights'].attributes
        .rgb_color,
  );
  expect([await fillOf(0), await fillOf(1, '.icon'), await fillOf(1)]).toEqual([
    `rgb(${color.join(', ')})`,
    'rgb(0, 0, 128)',
    'rgb(255, 103, 83)',
  ]);
});

it("shows a large value whole in a bar's gap", async () => {
  expect(await part(2, '.text').count()).toBe(1);
  const [bar, value] = [await part(2, '.face').boundingBox(), await part(2, '.text').boundingBox()];
  expect(await part(2, '.text').evaluate((text) => getComputedStyle(text).fontSize)).toBe('44px');
  expect(value.y).toBeGreaterThanOrEqual(bar.y);
  expect(value.y + value.height).toBeLessThanOrEqual(bar.y + bar.height);
  expect(bar.x + bar.width - value.x - value.width).toBeCloseTo(24, 0);
});

it("takes the HA-LCARS theme's colours, until the dashboard has a palette", async () => {
  await screen.page.evaluate((theme) => {
    document.querySelector('home-assistant').hass.themes.themes.starship = theme;
  }, THEME);
  const views = [{ ...sectionsView(CARDS), theme: 'starship' }];
  await screen.setConfig({ views });
  await expect.poll(() => fillOf(3)).toBe('rgb(204, 136, 255)');
  expect(await fillOf(1)).toBe('rgb(255, 119, 0)');
  await screen.setConfig({ lcards: { palette: 'cool' }, views });
  await expect.poll(() => fillOf(3)).toBe('rgb(92, 147, 255)');
});

it("is as wide as its section and has no icon with the original's defaults", async () => {
  await screen.setConfig({ lcards: { defaults: 'original' }, views: [sectionsView(CARDS)] });
  await expect.poll(() => part(4, '.icon').count()).toBe(0);
  const widthOf = async (card: number) => (await part(card, '.face').boundingBox()).width;
  await expect.poll(async () => (await widthOf(4)) / (await widthOf(2))).toBe(1);
});
