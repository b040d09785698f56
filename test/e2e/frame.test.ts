import type { Locator } from 'playwright-core';
import { expect, it } from 'vitest';
import { accessibilityFaults } from './support/axe.js';
import { openDashboard, type Screen } from './support/index.js';
import { EDITING } from './support/stock-pictures.js';

const button = (entity: string) => ({ type: 'custom:lcards-button', entity });
const section = (...entities: string[]) => ({ type: 'grid', cards: entities.map(button) });
const frame = (title: string, more = {}) => ({
  type: 'custom:lcards-frame',
  title,
  path: title.toLowerCase(),
  sections: [section('light.bed_light', 'switch.ac'), section('fan.ceiling_fan')],
  ...more,
});

const boxOf = async (locator: Locator) => (await locator.boundingBox())!;
const title = ({ page }: Screen) => page.locator('lcards-frame h1');
const entries = ({ page }: Screen) => page.locator('lcards-frame nav a');
const litEntry = ({ page }: Screen) => page.locator('lcards-frame nav [aria-current] span');

const untilTitle = (screen: Screen, text: string) =>
  title(screen).getByText(text, { exact: true }).waitFor();

/** How far each section after the first starts from the bar's segment above it, in whole pixels. */
async function misalignment({ page }: Screen): Promise<number[]> {
  const edges = (selector: string) =>
    page.locator(selector).evaluateAll((all) => all.map((each) => each.getBoundingClientRect().x));
  const sections = [...new Set(await edges('lcards-frame hui-section'))].slice(1);
  const segments = await edges('lcards-frame .lower .segment');
  return segments.map((x, at) => Math.round(Math.abs(x - (sections[at] ?? 0))));
}

it('is a console for someone who is no administrator @oldest', async () => {
  const whileOn = [{ condition: 'state', entity: 'sensor.frame_test', state: 'on' }];
  const badges = [
    { type: 'entity', entity: 'sensor.outside_humidity', name: 'Humidity' },
    { type: 'entity', entity: 'switch.ac', name: 'Cooling', visibility: whileOn },
  ];
  const tall = section(...Array<string>(20).fill('switch.ac'));
  const screen = await openDashboard(
    {
      views: [
        frame('Bridge', { badges, sections: [tall, section('switch.ac'), section('switch.ac')] }),
        frame('Secret', { visible: false }),
        frame('Berth', { subview: true, back_path: 'deck30' }),
        ...Array.from({ length: 30 }, (_, at) => frame(`Deck${at + 1}`)),
      ],
    },
    { user: 'crew' },
  );
  const { page } = screen;
  const view = page.locator('lcards-frame');
  await view.locator('hui-sections-view lcards-button').first().waitFor();
  expect(await entries(screen).count()).toBe(31);
  expect(await accessibilityFaults(page, 'lcards-frame')).toEqual([]);

  for (const [width, height, offsets] of [
    [1920, 1080, [0, 0]],
    [800, 1280, [0]],
    [1280, 800, [0, 0]],
  ] as const) {
    await page.setViewportSize({ width, height });
    await expect.poll(() => misalignment(screen)).toEqual(offsets);
    const { y, height: drawn } = await boxOf(view.locator('.frame'));
    expect(Math.round(y + drawn)).toBe(height);
    expect(await page.evaluate('document.documentElement.scrollHeight')).toBe(height);
  }
  await expect.poll(() => view.locator('.hole').count()).toBe(1);

  const readouts = () => view.locator('button.readout small').allTextContents();
  expect(await readouts()).toEqual(['Humidity']);
  await screen.home.setState('sensor.frame_test', 'on');
  await expect.poll(readouts).toEqual(['Humidity', 'Cooling']);

  await view.getByRole('button', { name: 'More views' }).click();
  const entry = view.getByRole('link', { name: 'Deck12', exact: true });
  await entry.focus();
  const before = await boxOf(entry);
  await page.keyboard.press('Enter');
  await untilTitle(screen, 'Deck12');
  await view.locator('a[aria-current=page]:focus').waitFor();
  expect(await boxOf(entry)).toEqual(before);

  await screen.showView('berth');
  await untilTitle(screen, 'Berth');
  expect(await litEntry(screen).textContent()).toBe('Deck30');
  await view.getByRole('button', { name: 'Back' }).click();
  await untilTitle(screen, 'Deck30');

  await entries(screen).first().click();
  await view.getByRole('button', { name: 'Humidity' }).click();
  await page.locator('ha-more-info-dialog ha-more-info-info').waitFor({ state: 'attached' });
});

it("keeps HA's editing of cards and badges, and names a wrong option @oldest", async () => {
  const badges = [{ type: 'entity', entity: 'sensor.outside_humidity' }];
  const screen = await openDashboard(
    frame('Bridge', { badges, frame: { scale: 'huge' } }),
    EDITING,
  );
  const { page, home, urlPath } = screen;
  const view = page.locator('lcards-frame');
  await view.locator('hui-badge-edit-mode hui-entity-badge').waitFor();
  expect(await view.locator('.page > .lcards-error').textContent()).toMatch(/^frame\.scale/);

  const cards = view.locator('hui-card-edit-mode');
  await expect.poll(() => cards.count()).toBe(3);
  await page.waitForFunction(
    (sortable) => !!(sortable as unknown as { _sortable?: object })._sortable,
    await view.locator('hui-grid-section ha-sortable').last().elementHandle(),
  );
  const [from, to] = [await boxOf(cards.first()), await boxOf(cards.last())];
  await page.mouse.move(from.x + 30, from.y + 30);
  await page.mouse.down();
  await page.mouse.move(to.x + 30, to.y + 10, { steps: 8 });
  await expect
    .poll(async () => {
      await page.mouse.move(to.x + 32, to.y + 12, { steps: 2 });
      await page.mouse.move(to.x + 30, to.y + 10, { steps: 2 });
      return view.locator('hui-section').last().locator('hui-card-edit-mode').count();
    })
    .toBe(2);
  await page.mouse.up();
  type Saved = { views: { type: string; sections: { cards: unknown[] }[] }[] };
  const saved = async () => ((await home.readDashboard(urlPath)) as Saved).views[0];
  await expect
    .poll(async () => (await saved()).sections.map((each) => each.cards.length))
    .toEqual([1, 2]);
  expect((await saved()).type).toBe('custom:lcards-frame');

  await screen.setEditMode(false);
  await view.locator('button.readout').waitFor();
  expect(await view.locator('hui-entity-badge').count()).toBe(0);
});
