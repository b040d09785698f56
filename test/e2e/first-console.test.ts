// A newcomer's whole way, by mouse and keyboard. The websocket only sets up the home, sets off the
// smoke sensor, and reads back what HA has stored.
import type { Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { furnish } from '../../scripts/ha/furnish.js';
import { HOME_PLANS } from '../../scripts/ha/home-plans.js';
import { openPage, sharedHome, type Home } from './support/index.js';
import { EDITING } from './support/stock-pictures.js';

/** The address that HA gives a dashboard with the suggested title. */
const URL_PATH = 'dashboard-console';
const SMOKE = 'binary_sensor.lounge_smoke';

interface Stored {
  strategy?: object;
  lcards?: object;
  views: {
    type?: string;
    title?: string;
    sections: { cards: { label?: string; template?: unknown }[] }[];
  }[];
}

let home: Home;
let page: Page;

const stored = () => home.readDashboard<Stored>(URL_PATH);
const frame = () => page.locator('lcards-frame');
const card = (text: string) =>
  frame()
    .locator('lcards-button', { has: page.getByText(text, { exact: true }) })
    .first();
const sidebarEntry = (name: string) => frame().getByRole('link', { name, exact: true });
const untilTitle = (title: string) =>
  frame().locator('h1').getByText(title, { exact: true }).waitFor();
const press = (name: string, within: Page | Locator = page) =>
  within.getByRole('button', { name, exact: true }).click();

async function openView(title: string): Promise<void> {
  await sidebarEntry(title).click();
  await untilTitle(title);
}

async function addDashboard(): Promise<void> {
  await press('Add dashboard');
  await page.getByText('LCARdS console').click();
  await press('Create', page.locator('dialog-lovelace-dashboard-detail'));
  // The dialog closes once the config is saved. HA can lose that first save to a read beside it.
  await page.locator('dialog-lovelace-dashboard-detail ha-dialog').waitFor({ state: 'detached' });
  expect(await stored()).toEqual({ strategy: { type: 'custom:lcards' } });
  await page.locator(`#sidebar-panel-${URL_PATH}`).click();
  await untilTitle('Bridge');
  await frame().locator('.label', { hasText: 'Console' }).waitFor();
}

async function switchLightInRoom(): Promise<void> {
  await card('Bathroom').click();
  await untilTitle('Bathroom');
  expect(await home.state('light.bathroom_spots')).toBe('off');
  await card('Spots').click();
  await home.untilState('light.bathroom_spots', 'on');
  await press('Back', frame());
  await card('Bathroom').getByText('1 on').waitFor();
}

async function seeSmokeAlarm(): Promise<void> {
  const alarm = page.locator('lcards-alert-layer').getByText('Lounge Smoke').first();
  await home.setState(SMOKE, 'on');
  await alarm.waitFor();
  await home.setState(SMOKE, 'off');
  await alarm.waitFor({ state: 'hidden' });
}

async function hideRoom(name: string): Promise<void> {
  await card(name).waitFor();
  await press('Edit dashboard');
  const editor = page.locator('lcards-console-editor');
  await editor.getByRole('tab', { name: 'Hide' }).click();
  await editor.locator('ha-selector-area ha-area-picker').last().click();
  await page.locator('ha-combo-box-item').getByText(name, { exact: true }).first().click();
  await editor.locator('ha-area-picker').nth(1).waitFor();
  await press('Save');
  await editor.waitFor({ state: 'detached' });
  await card(name).waitFor({ state: 'detached' });
  await card('Lounge').waitFor();
}

async function takeControl(): Promise<void> {
  await press('Edit dashboard');
  const dialog = page.locator('dialog-dashboard-strategy-editor');
  await dialog.getByRole('tab').first().waitFor();
  await press('Menu', dialog);
  await dialog.getByText('Take control').click();
  await press('Take control', page.locator('hui-dialog-save-config'));
  await frame().locator('hui-card-edit-mode').first().waitFor();
  await page.locator('dialog[open]').waitFor({ state: 'detached' });
  expect(await stored()).not.toHaveProperty('strategy');
}

/** The heading above the Bridge's card with this label, as HA has stored it. */
async function storedSectionOf(label: string): Promise<string | undefined> {
  const { sections = [] } = (await stored()).views[0] ?? {};
  const cards = sections.flatMap((section) => section.cards);
  const above = cards.slice(
    0,
    cards.findIndex((each) => each.label === label),
  );
  return above.filter(({ template }) => /heading/.test(String(template))).at(-1)?.label;
}

async function dragCard(label: string, heading: string): Promise<void> {
  const editable = (text: string) =>
    frame().locator('hui-card-edit-mode', { has: page.getByText(text, { exact: true }) });
  const isUnderHeading = async (): Promise<boolean> => {
    const [above, dragged] = await Promise.all(
      [heading, label].map((text) => editable(text).first().boundingBox()),
    );
    const distance = dragged!.y - above!.y;
    return Math.abs(dragged!.x - above!.x) < 20 && distance > 0 && distance < 60;
  };
  // HA loads its drag library only after it has drawn the edit mode.
  await expect
    .poll(() =>
      frame()
        .locator('hui-grid-section ha-sortable')
        .evaluateAll((all) => all.every((each) => (each as { _sortable?: object })._sortable)),
    )
    .toBe(true);

  await editable(label)
    .first()
    .hover({ position: { x: 40, y: 30 } });
  await page.mouse.down();
  await expect
    .poll(async () => {
      if (await isUnderHeading()) return true;
      // The cards make way for the dragged one, so the target is looked for anew each time.
      const { x, y, height } = (await editable(heading).boundingBox())!;
      await page.mouse.move(x + 44, y + height - 6, { steps: 2 });
      await page.mouse.move(x + 40, y + height - 4, { steps: 2 });
      return false;
    })
    .toBe(true);
  await page.mouse.up();
  await expect.poll(() => storedSectionOf(label)).toBe(heading);
}

async function addView(title: string): Promise<void> {
  await page.locator('hui-root #add-view').click();
  const dialog = page.locator('hui-dialog-edit-view');
  await dialog.getByRole('textbox', { name: 'Title' }).click();
  await page.keyboard.type(title);
  await press('Save', dialog);
  await expect.poll(async () => (await stored()).views.at(-1)?.title).toBe(title);
  await page.locator('dialog[open]').waitFor({ state: 'detached' });
  await frame().waitFor({ state: 'detached' });
}

/** Opens the dashboard's settings from the frame, which is in edit mode, and saves what `change` does. */
async function changeSettings(
  tab: string,
  change: (dialog: Locator) => Promise<void>,
): Promise<void> {
  const dialog = page.locator('lcards-settings-dialog');
  await press('Dashboard settings', frame());
  await dialog.getByRole('tab', { name: tab }).click();
  await change(dialog);
  await press('Save', dialog);
  await dialog.locator('ha-dialog').waitFor({ state: 'detached' });
}

async function frameView(title: string): Promise<void> {
  await press('Frame this view');
  await untilTitle(title);
  await page.locator('lcards-frame-offer').waitFor({ state: 'detached' });
  await expect
    .poll(async () => (await stored()).views.at(-1))
    .toMatchObject({ title, type: 'custom:lcards-frame' });
}

async function changePalette(): Promise<void> {
  const litEntry = frame().locator('nav [aria-current]');
  const fill = () => litEntry.evaluate((entry) => getComputedStyle(entry).backgroundColor);
  await expect.poll(fill).toMatch(/^rgb\(/);
  const classic = await fill();
  await changeSettings('Look', (dialog) =>
    dialog.getByRole('radio', { name: 'Cool blue' }).check(),
  );
  expect((await stored()).lcards).toMatchObject({ palette: 'cool' });
  // An entry that is being replaced has no colour at all.
  await expect.poll(fill).toSatisfy((color: string) => /^rgb\(/.test(color) && color !== classic);
}

beforeAll(async () => {
  home = await sharedHome();
  await furnish(home, HOME_PLANS.flat);
});

afterAll(async () => {
  const all = await home.ws<{ id: string; url_path: string }[]>({
    type: 'lovelace/dashboards/list',
  });
  for (const { id } of all.filter((each) => each.url_path === URL_PATH))
    await home.ws({ type: 'lovelace/dashboards/delete', dashboard_id: id });
  await home.restoreStates();
  await furnish(home, HOME_PLANS.demo);
});

it('takes a newcomer from "Add dashboard" to a console of their own, with no YAML', async () => {
  const screen = await openPage('/config/lovelace/dashboards', {
    ...EDITING,
    viewport: { width: 1536, height: 900 },
    storage: { dockedSidebar: '"docked"' },
  });
  page = screen.page;

  await addDashboard();
  await switchLightInRoom();
  await openView('Media');
  await seeSmokeAlarm();
  await openView('Bridge');
  await hideRoom('Bedroom');
  await takeControl();
  await dragCard('Lounge', 'Who is home');
  await addView('Holodeck');
  await frameView('Holodeck');
  await changePalette();

  await press('Done');
  await frame().getByRole('button', { name: 'Full screen' }).waitFor();
  await seeSmokeAlarm();
  await openView('Bridge');
  await card('Lounge').waitFor();
  expect(await card('Bedroom').count()).toBe(0);
  await screen.screenshot('first-console');
});
