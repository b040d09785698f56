import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { expect, it } from 'vitest';
import { expectColumns } from './layout-support.js';
import { inProject, openDashboard, type Screen } from './support/index.js';
import { EDITING } from './support/stock-pictures.js';

type View = { type?: string; cards: { name?: string; type: string }[] };

const tile = (name: string, more = {}) => ({
  type: 'tile',
  entity: 'light.bed_light',
  name,
  ...more,
});

const savedView = async ({ home, urlPath }: Screen): Promise<View> =>
  ((await home.readDashboard(urlPath)) as { views: View[] }).views.at(-1)!;

/** The cards as saved and as shown. `+` is one with no name. */
async function expectCards(screen: Screen, names: string): Promise<void> {
  const saved = async () => (await savedView(screen)).cards.map((card) => card.name ?? '+');
  await expect.poll(saved).toEqual([...names]);
  await expectColumns(screen, names.replace('+', ''));
}

async function replaceYaml({ page }: Screen, dialog: string, yaml: string): Promise<void> {
  await page.locator(`${dialog} .cm-content`).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(yaml);
}

async function save({ page }: Screen, dialog: string): Promise<void> {
  const button = page.locator(dialog).getByRole('button', { name: 'Save' });
  await button.click();
  await button.waitFor({ state: 'hidden' });
}

const CARDS = [tile('a'), tile('b', { view_layout: { show: 'never' } }), tile('c')];

async function openOnPhone(type: string): Promise<Screen> {
  const screen = await openDashboard({ type, cards: CARDS }, { ...EDITING, viewport: 'phone' });
  await expectColumns(screen, 'abc');
  return screen;
}

const lastControls = ({ page }: Screen) => page.locator('hui-card-options').last();

async function moveUp(screen: Screen): Promise<void> {
  await lastControls(screen).getByRole('button', { name: 'Decrease card position' }).click();
}

async function remove(screen: Screen): Promise<void> {
  await lastControls(screen).locator('ha-icon-button[slot=trigger]').click();
  await lastControls(screen).getByText('Delete', { exact: true }).click();
}

it('edits, moves, deletes and adds cards in a grid, from a cold load @oldest', async () => {
  const screen = await openOnPhone('custom:lcards-grid-layout');
  const { page } = screen;
  const dialog = page.locator('hui-dialog-edit-card');
  const lastCard = page.locator('#root > hui-card').last();
  await lastCard.click();
  await lastCard.click();
  await dialog.getByRole('button', { name: 'Show code editor' }).click();
  await replaceYaml(screen, 'hui-dialog-edit-card', JSON.stringify(tile('d')));
  await dialog.locator('hui-tile-card').getByText('d', { exact: true }).waitFor();
  await save(screen, 'hui-dialog-edit-card');
  await expectCards(screen, 'abd');

  await moveUp(screen);
  await expectCards(screen, 'adb');
  expect(await page.getByLabel('Card to edit').inputValue()).toBe('2. tile d');
  await page.getByLabel('Card to edit').selectOption({ index: 2 });
  await remove(screen);
  await expectCards(screen, 'ad');

  await page.getByRole('button', { name: 'Add card' }).click();
  await page.locator('hui-dialog-create-card').getByText('By card').click();
  await page.locator('hui-card-picker input').first().fill('LCARdS Gap');
  await page
    .locator('hui-card-picker .card', { hasText: 'LCARdS Gap' })
    .locator('.overlay')
    .click();
  await save(screen, 'hui-dialog-edit-card');
  await expectCards(screen, 'ad+');
  expect(await screen.takeCalls()).toEqual([]);
});

it('moves, deletes and edits cards in columns, from a cold load', async () => {
  const screen = await openOnPhone('custom:vertical-layout');
  const { page } = screen;
  await moveUp(screen);
  await expectCards(screen, 'acb');
  await screen.setEditMode(false);
  await expectColumns(screen, 'ac');
  expect(await page.locator('hui-card-options').count()).toBe(0);

  await screen.setEditMode(true);
  await expectColumns(screen, 'acb');
  await remove(screen);
  await expectCards(screen, 'ac');
  await lastControls(screen).getByRole('button', { name: 'Edit', exact: true }).click();
  await page
    .locator('hui-dialog-edit-card hui-tile-card')
    .getByText('c', { exact: true })
    .waitFor();
});

it('makes a view by the steps in the manual', async () => {
  const yaml = /```yaml\n(.*?)```/s.exec(readFileSync(inProject('docs/layout.md'), 'utf8'))![1]!;
  const screen = await openDashboard([], { edit: true });
  const { page } = screen;
  const dialog = page.locator('hui-dialog-edit-view');
  await page.locator('#add-view').click();
  await dialog.getByRole('button', { name: 'Menu' }).click();
  await dialog.getByText('Edit in YAML').click();
  await replaceYaml(screen, 'hui-dialog-edit-view', yaml);
  await save(screen, 'hui-dialog-edit-view');
  await expect.poll(() => savedView(screen)).toEqual(load(yaml));
  await page.locator('lcards-grid-layout ha-markdown').getByText('Right').waitFor();
});
