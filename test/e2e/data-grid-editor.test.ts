import { expect, it } from 'vitest';
import { CardDialog, openForEditing } from './editor-support/dialog.js';

it('turns a decorative grid into readings, and takes a new row from an entity picker', async () => {
  const editing = await openForEditing([{ type: 'custom:lcards-data-grid', cascade: true }]);
  const dialog = new CardDialog(editing);
  await dialog.edit(0);
  await dialog.choose('data_mode', 'Data');
  await expect.poll(() => dialog.field('rows.0').locator('small').innerText()).toMatch(/ · \w+\./);
  await dialog.press('Add', dialog.field('rows'));
  await dialog.field('rows.3.cells.0').locator('ha-entity-picker').waitFor();
  await dialog.pick('rows.3.cells.0', 'Outside Temperature');
  const [saved] = await dialog.save();
  expect(saved).not.toHaveProperty('cascade');
  expect((saved!.rows as unknown[])[3]).toEqual(['sensor.outside_temperature']);
});
