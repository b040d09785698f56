import { expect, it } from 'vitest';
import { CardDialog, chooseFromMenu } from './editor-support/dialog.js';
import { accessibilityFaults } from './support/axe.js';
import { openDashboard, openPage, privateHome, type Screen } from './support/index.js';
import { EDITING } from './support/stock-pictures.js';

const FRAME = 'custom:lcards-frame';
const card = { type: 'custom:lcards-button', entity: 'light.bed_light' };
const sections = [{ type: 'grid', cards: [card] }];

function settingsOn(screen: Screen) {
  const dialog = screen.page.locator('lcards-settings-dialog');
  const press = (name: string) => dialog.getByRole('button', { name, exact: true }).click();
  return {
    dialog,
    press,
    open: () => screen.page.getByRole('button', { name: 'Dashboard settings' }).click(),
    tab: (name: string) => dialog.getByRole('tab', { name }).click(),
    palette: (name: string) => dialog.getByRole('radio', { name }).check(),
    stored: () => screen.home.readDashboard(screen.urlPath),
    async save(name = 'Save') {
      await press(name);
      await dialog.locator('ha-dialog').waitFor({ state: 'detached' });
    },
  };
}

it('is set from the frame, and keeps what another tab has saved meanwhile @oldest', async () => {
  const bridge = { title: 'Bridge', path: 'bridge', type: FRAME, sections };
  const deck = { title: 'Deck', path: 'deck', type: 'sections', sections };
  const hold = { title: 'Hold', path: 'hold', cards: [card] };
  const screen = await openDashboard({ views: [bridge, deck, hold] }, EDITING);
  const { dialog, open, palette, press, save, stored, tab } = settingsOn(screen);
  await open();
  await palette('Cool blue');
  expect(await accessibilityFaults(screen.page, 'lcards-settings-form')).toEqual([]);
  await screen.page.keyboard.press('Escape');
  await press('Keep editing');

  await tab('Views');
  await press('Frame all views');
  await dialog.getByRole('button', { name: 'own frame' }).click();
  await dialog.locator('[data-path="views.0.frame.label"] input').fill('Deck 7');
  await dialog.getByRole('button', { name: /^Hold/ }).click();
  const select = dialog.locator('ha-select');
  const items = select.locator('ha-dropdown-item, mwc-list-item, ha-list-item');
  await chooseFromMenu(select, items.filter({ hasText: 'vertical layout' }));
  await dialog.locator('[data-path="views.2.layout.width"] input').fill('420');
  await tab('Alerts');
  await dialog.locator('ha-switch').click();
  await tab('Advanced');
  await dialog.getByRole('button', { name: /^Config templates/ }).click();
  await dialog.locator('.adder input').fill('lamp');
  await screen.page.keyboard.press('Enter');
  await dialog.getByRole('button', { name: 'More options' }).click();
  await dialog.locator('[data-path="lcards.templates.lamp.id"] input').fill('lamp');
  await tab('Wall');
  await dialog.locator('[data-path="lcards.wall.idle_minutes"] input').fill('5');

  const added = { title: 'New', cards: [] };
  await screen.home.saveDashboard(screen.urlPath, {
    lcards: { palette: 'steel', frame: { clock: false } },
    views: [added, bridge, deck, hold],
  });
  await press('Save');
  await dialog.getByText('Someone has changed lcards.palette').waitFor();
  await save('Save anyway');
  expect(await stored()).toEqual({
    lcards: {
      palette: 'cool',
      frame: { clock: false },
      wall: { idle_minutes: 5 },
      templates: { lamp: { id: 'lamp' } },
      alert_overlay: { sources: expect.arrayContaining([{ entity: ['alert.*', 'alert2.*'] }]) },
    },
    views: [
      added,
      { ...bridge, frame: { label: 'Deck 7' } },
      { ...deck, type: FRAME },
      { ...hold, type: 'custom:lcards-vertical-layout', layout: { width: 420 } },
    ],
  });
});

it('keeps both the settings and a new card whose dialog was open under them @oldest', async () => {
  const screen = await openDashboard([card], EDITING);
  const { open, palette, save, stored } = settingsOn(screen);
  const cardDialog = new CardDialog(screen);
  await cardDialog.add('LCARdS Elbow');
  await open();
  await palette('Muted steel');
  await save();
  await cardDialog.save();
  await expect.poll(stored).toMatchObject({
    lcards: { palette: 'steel' },
    views: [{ cards: [card, { type: 'custom:lcards-elbow' }] }],
  });
});

it('sets a console where its strategy reads it, coming from the config panel', async () => {
  const screen = await openDashboard({ strategy: { type: 'custom:lcards' } });
  const { page, urlPath } = screen;
  const { dialog, open, palette, save, stored } = settingsOn(screen);
  // The shared home has no panel of ours, so the panel's element is put on another page of HA's.
  await page.evaluate(`(() => {
    history.pushState(null, '', '/profile/general');
    dispatchEvent(new CustomEvent('location-changed'));
  })()`);
  await page.locator('lcards-frame').waitFor({ state: 'detached' });
  await page.evaluate(`(() => {
    const panel = document.createElement('lcards-config-panel');
    panel.hass = document.querySelector('home-assistant').hass;
    panel.route = { prefix: '', path: '/dashboards' };
    panel.style.cssText = 'position: fixed; inset: 0; z-index: 9';
    addEventListener('location-changed', () => panel.remove());
    document.body.append(panel);
  })()`);
  await page
    .locator('.row', { hasText: `/${urlPath}` })
    .getByRole('button')
    .click();
  await palette('High contrast');
  await dialog.getByRole('button', { name: /^The frame/ }).click();
  await dialog.locator('[data-path="lcards.frame.label"] input').fill('Deck 7');
  await save();
  expect(await stored()).toEqual({
    strategy: { type: 'custom:lcards', palette: 'contrast' },
    lcards: { frame: { label: 'Deck 7' } },
  });
  await page.locator('lcards-frame .label', { hasText: 'Deck 7' }).waitFor();

  // The console's own editor and the settings over it each keep what the other has chosen.
  await page.getByRole('button', { name: 'Edit dashboard' }).click();
  const editor = page.locator('lcards-console-editor');
  expect(await editor.getByRole('radio', { name: 'High contrast' }).isChecked()).toBe(true);
  await editor.getByRole('radio', { name: 'Cool blue' }).check();
  await editor.getByRole('tab', { name: 'Hide' }).click();
  await editor.locator('[data-path=show_unassigned] ha-switch').click();
  await open();
  await dialog.getByRole('button', { name: 'Your own colours' }).click();
  await dialog.getByRole('combobox', { name: 'On', exact: true }).fill('#7fe0a8');
  await save();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(stored).toMatchObject({
    strategy: { show_unassigned: false, palette: { base: 'cool', active: '#7fe0a8' } },
  });
});

it('gives a YAML dashboard the text to paste', async () => {
  const dashboards = { 'in-yaml': { mode: 'yaml', filename: 'bridge.yaml', title: 'In YAML' } };
  const home = await privateHome({
    files: {
      'configuration.yaml': `
homeassistant:
  packages: !include_dir_named packages
frontend:
lovelace: ${JSON.stringify({ dashboards })}`,
      'bridge.yaml': JSON.stringify({ views: [{ title: 'Bridge', type: FRAME, sections: [] }] }),
    },
  });
  // HA's own page asks for the recorder, which this home lacks.
  const allowErrors = [/Unhandled rejection.*unknown_command/];
  const screen = await openPage('/in-yaml/0', { home, allowErrors });
  await screen.page.locator('lcards-frame h1').waitFor();
  await screen.setEditMode(true);
  const { dialog, open, palette, press, tab } = settingsOn(screen);
  await open();
  await palette('Cool blue');
  await tab('Views');
  await press('Take all frames off');
  await press('Show the text');
  expect(await dialog.getByRole('textbox', { name: 'Text to paste' }).inputValue()).toBe(
    '# At the top of the file:\nlcards:\n  palette: cool\n\n# In the view “Bridge”:\ntype: sections\n',
  );
  await press('Copy');
  await dialog.getByText('Copied').waitFor();
  expect(screen.sent.map(({ type }) => type)).not.toContain('lovelace/config/save');
});
