import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { furnish } from '../../scripts/ha/furnish.js';
import { HOME_PLANS } from '../../scripts/ha/home-plans.js';
import { openDashboard, sharedHome, type Home, type Screen } from './support/index.js';

const CONSOLE = { strategy: { type: 'custom:lcards' } };
const ODD_NAMES = ['{{ 7*7 }}', '[[[ x ]]]', '{entity.state}'];
const SMOKE = 'binary_sensor.lounge_smoke';

let home: Home;

const button = ({ page }: Screen, text: string) =>
  page.locator('lcards-button', { hasText: text }).first();
const title = ({ page }: Screen) => page.locator('lcards-frame h1');
const textOf = (screen: Screen, text: string) => async () =>
  (await button(screen, text).locator('.text').allTextContents()).map((each) =>
    each.replace(/\s/g, ' '),
  );

async function expectAlarm(screen: Screen): Promise<void> {
  const alarm = screen.page.locator('lcards-alert-layer').getByText('Lounge Smoke').first();
  await home.setState(SMOKE, 'on');
  await alarm.waitFor();
  await home.setState(SMOKE, 'off');
  await alarm.waitFor({ state: 'hidden' });
}

beforeAll(async () => {
  home = await sharedHome();
  const odd = ODD_NAMES.map((name, at) => ({
    name,
    entities: [{ id: `switch.odd_${at}`, name: `${name} ${name}!`, values: { is_on: true } }],
  }));
  await furnish(home, { ...HOME_PLANS.flat, rooms: [...HOME_PLANS.flat.rooms, ...odd] });
});

afterAll(async () => {
  await home.restoreStates();
  await furnish(home, HOME_PLANS.demo);
});

describe('the console', () => {
  it('works for a user who is no administrator, and stays live @oldest', async () => {
    const screen = await openDashboard(CONSOLE, { user: 'crew' });
    await expect.poll(textOf(screen, 'Lounge')).toEqual(['2 on', '21.5 °C', 'Lounge']);
    expect(await screen.page.locator('lcards-frame').count()).toBe(1);
    const attention = screen.page.locator('lcards-attention');
    await attention.getByText('Bedroom · Window').waitFor();

    await home.setState('binary_sensor.bedroom_window', 'off');
    await home.setState('sensor.lounge_temperature', 23.5);
    await home.setState('person.crew_1', 'not_home');
    await attention.getByText('Bedroom · Window').waitFor({ state: 'detached' });
    await expect.poll(textOf(screen, 'Captain')).toEqual(['Away', 'Captain']);

    await button(screen, 'Lounge').click();
    await title(screen).getByText('Lounge').waitFor();
    await button(screen, 'All off').click();
    expect(await screen.takeCalls()).toEqual([
      {
        action: 'light.turn_off',
        data: { entity_id: ['light.lounge_ceiling', 'light.lounge_lamp'] },
      },
    ]);
    await screen.page.locator('lcards-frame .back').click();
    await expect.poll(textOf(screen, 'Lounge')).toEqual(['23.5 °C', 'Lounge']);
    await screen.showView('media');
    await expectAlarm(screen);
    expect(screen.sent.filter(({ type }) => type === 'render_template')).toEqual([]);

    await screen.showView('bridge');
    const refreshes = () =>
      screen.sent.filter(({ type, force }) => type === 'lovelace/config' && force).length;
    expect(refreshes()).toBe(0);
    await screen.page.setViewportSize({ width: 800, height: 1280 });
    await expect.poll(refreshes).toBe(1);

    await home.ws({
      type: 'config/area_registry/update',
      area_id: 'bathroom',
      name: 'Sonic shower',
    });
    await button(screen, 'Sonic shower').waitFor();
    await button(screen, 'Sonic shower').click();
    await button(screen, 'Spots').waitFor();
    await home.ws({
      type: 'config/entity_registry/update',
      entity_id: 'light.bathroom_spots',
      hidden_by: 'user',
    });
    await screen.page.locator('lcards-button', { hasText: 'Spots' }).waitFor({ state: 'detached' });
    await home.ws({
      type: 'config/entity_registry/update',
      entity_id: 'light.bathroom_spots',
      hidden_by: null,
    });
  });

  it('is set up in its editor, and keeps text, settings and alerts through "Take control" @oldest', async () => {
    const screen = await openDashboard({ ...CONSOLE, lcards: { frame: { label: 'Deck 7' } } });
    const { page } = screen;
    const expectOddNames = async (): Promise<void> => {
      for (const name of ODD_NAMES) {
        await button(screen, name).click();
        await title(screen).getByText(name).waitFor();
        await expect.poll(textOf(screen, `${name}!`)).toContain(`${name}!`);
        await screen.showView('bridge');
      }
    };
    const openEditor = async (): Promise<void> => {
      await page.getByRole('button', { name: 'Edit dashboard' }).click();
      await page.locator('lcards-console-editor').getByRole('tab').first().waitFor();
    };
    await page.locator('lcards-frame').getByText('Deck 7').waitFor();
    await expectOddNames();

    await openEditor();
    const editor = page.locator('lcards-console-editor');
    await editor.getByRole('tab', { name: 'Hide' }).click();
    await editor.locator('ha-selector-area ha-area-picker').last().click();
    await page
      .locator('ha-combo-box-item, vaadin-combo-box-item')
      .getByText('Bedroom', { exact: true })
      .first()
      .click();
    await page.getByRole('button', { name: 'Save' }).click();
    await expect
      .poll(() => home.readDashboard(screen.urlPath))
      .toMatchObject({ strategy: { hide: { areas: ['bedroom'] } } });
    await editor.waitFor({ state: 'detached' });
    await button(screen, 'Bedroom').waitFor({ state: 'detached' });

    await openEditor();
    await page
      .locator('dialog-dashboard-strategy-editor')
      .getByRole('button', { name: 'Menu' })
      .click();
    await page.locator('dialog-dashboard-strategy-editor').getByText('Take control').click();
    await page
      .locator('hui-dialog-save-config')
      .getByRole('button', { name: 'Take control' })
      .click();
    // A read that overlaps HA's first save of a dashboard can undo the save.
    await page
      .locator('hui-dialog-save-config')
      .getByRole('button')
      .first()
      .waitFor({ state: 'hidden' });
    const stored = await home.readDashboard(screen.urlPath);
    expect(JSON.stringify(stored)).not.toContain('strategy');
    expect(stored).toMatchObject({ lcards: { frame: { label: 'Deck 7' } } });

    await screen.setEditMode(false);
    await page.waitForFunction(`!location.search.includes('edit')`);
    await expectOddNames();
    await expectAlarm(screen);
  });
});
