import type { Locator } from 'playwright-core';
import { expect } from 'vitest';
import { definitions } from '../../../src/cards/index.js';
import { openDashboard, waitFor, type DashboardOptions, type Screen } from '../support/index.js';
import { EDITING } from '../support/stock-pictures.js';

type Dict = Record<string, unknown>;

const EDITORS = [
  ...definitions.map(({ tag }) => `${tag}-editor`),
  'lcards-meter-editor',
  'lamp-card-editor',
].join();

/** Opens a masonry view of these cards in edit mode. */
export const openForEditing = (cards: unknown[], options?: DashboardOptions): Promise<Screen> =>
  openDashboard(cards, { ...EDITING, ...options });

/** HA's forms shift as their parts load and unfold, so the click that opens a menu can be lost. */
export async function chooseFromMenu(opener: Locator, item: Locator): Promise<void> {
  const tryOpening = async (): Promise<boolean> => {
    if (!(await item.isVisible())) await opener.click();
    await item.click({ trial: true, timeout: 5000 });
    return true;
  };
  await waitFor('the menu to open', tryOpening, 60_000);
  await item.click();
}

/** HA's card dialog, worked as a person works it. The view is a masonry one in edit mode. */
export class CardDialog {
  readonly dialog: Locator;

  constructor(readonly screen: Screen) {
    this.dialog = screen.page.locator('hui-dialog-edit-card');
  }

  /** The outermost card editor. */
  get editor(): Locator {
    return this.dialog.locator(EDITORS).first();
  }

  async add(name: string): Promise<void> {
    const { page } = this.screen;
    await page.locator('hui-masonry-view').locator(':scope > ha-fab, :scope > ha-button').click();
    const create = page.locator('hui-dialog-create-card');
    await create.getByRole('tab', { name: /by card/i }).click();
    await this.pickCard(create, name);
    await this.dialog.locator('#panel').first().waitFor();
  }

  async pickCard(within: Locator, name: string): Promise<void> {
    const picker = within.locator('hui-card-picker');
    await picker.locator('input').first().fill(name);
    const header = this.screen.page.locator('.card-header', {
      hasText: new RegExp(`^\\s*(Custom: )?${name}\\s*$`),
    });
    await picker.locator('.card').filter({ has: header }).locator('.overlay').first().click();
  }

  async edit(index: number, shown = this.editor.locator('.stack').first()): Promise<void> {
    const options = this.screen.page.locator('hui-card-options').nth(index);
    await options.getByRole('button', { name: 'Edit', exact: true }).click();
    await shown.waitFor();
  }

  /** Closes what a failed test left open. */
  async dismiss(): Promise<void> {
    if (await this.dialog.locator('hui-card-element-editor').count()) await this.screen.reload();
    await this.screen.setEditMode(true);
  }

  field(path: string): Locator {
    return this.editor.locator(`[data-path="${path}"], [data-config-value="${path}"]`).first();
  }

  box(path: string): Locator {
    return this.field(path).locator('input:visible, textarea:visible').first();
  }

  async tab(name: string, of = this.editor): Promise<void> {
    await of
      .locator('.main-tabs, .tool-tabs')
      .getByRole('tab', { name, exact: true })
      .first()
      .click();
  }

  async tool(name: string): Promise<void> {
    if (!(await this.editor.locator('.tool-tabs').count())) await this.press('Tools');
    await this.tab(name);
  }

  async press(name: string, within = this.editor): Promise<void> {
    await within.getByRole('button', { name, exact: true }).last().click();
  }

  async expand(path: string): Promise<void> {
    await this.field(path).locator('.toggle').first().click();
  }

  async editAs(path: string, form: string): Promise<void> {
    await this.field(path).locator('.menu select').first().selectOption(form);
  }

  /** Chooses from one of HA's dropdowns. */
  async choose(path: string, option: string): Promise<void> {
    const select = this.field(path).locator('ha-select').first();
    const items = select.locator('ha-dropdown-item, mwc-list-item, ha-list-item');
    await chooseFromMenu(select, items.filter({ hasText: new RegExp(`^\\s*${option}\\s*$`) }));
    await items.first().waitFor({ state: 'hidden' });
  }

  /** Searches one of HA's pickers, of entities or icons, and takes the result with these words. */
  async pick(path: string, search: string, result = search): Promise<void> {
    const { page } = this.screen;
    await this.field(path).locator('ha-picker-field, ha-combo-box input').first().click();
    const box = page
      .locator('ha-picker-combo-box input:visible')
      .or(this.field(path).locator('ha-combo-box input'));
    await box.fill(search);
    const results = page.locator('ha-picker-combo-box ha-combo-box-item, vaadin-combo-box-item');
    await results.filter({ hasText: result }).filter({ visible: true }).first().click();
    await results.filter({ visible: true }).first().waitFor({ state: 'hidden' });
  }

  /** Custom tags in the editor that nothing defines. */
  undefinedTags(): Promise<string[]> {
    return this.editor.evaluate((editor) =>
      [...editor.shadowRoot!.querySelectorAll(':not(:defined)')].map((each) => each.localName),
    );
  }

  /** Saves, and gives the cards that HA then has stored. */
  async save(): Promise<Dict[]> {
    await expect.poll(() => this.undefinedTags()).toEqual([]);
    await this.press('Save', this.dialog);
    await this.editor.waitFor({ state: 'detached' });
    const { views } = await this.screen.home.readDashboard(this.screen.urlPath);
    return (views as { cards: Dict[] }[])[0]!.cards;
  }
}
