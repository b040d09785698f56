import { expect, it } from 'vitest';
import { CardDialog, openForEditing } from './editor-support/dialog.js';

const controls = [
  {
    type: 'Selector',
    label: 'Colour',
    configValue: 'colour',
    selector: { ui_color: { default_color: true } },
  },
  { type: 'RawHTML', html: '<ha-alert alert-type="warning" title="Careful">Hot</ha-alert>' },
  {
    type: 'Selector',
    label: 'Note',
    configValue: 'note',
    selector: { text: null, disabledCondition: 'this._config.enabled !== true' },
  },
];

const CARD = `
class FormEditor extends window.lcards.Editor {
  render() {
    return this.generateForm(${JSON.stringify({ render_form: [{ type: 'ControlRow', controls }] })});
  }
}
customElements.define('lamp-card-editor', FormEditor);
customElements.define('lamp-card', class extends HTMLElement {
  static getConfigElement = () => document.createElement('lamp-card-editor');
  setConfig() {}
});`;

it("draws a form that was written for ha-card-formbuilder with HA's picker and alert", async () => {
  const screen = await openForEditing([{ type: 'custom:lamp-card' }]);
  await screen.page.evaluate(`{${CARD}}; undefined`);
  await screen.page.locator('lamp-card').waitFor({ state: 'attached' });
  const dialog = new CardDialog(screen);
  await dialog.edit(0);

  const picker = dialog.field('colour').locator('ha-color-picker');
  await picker.getByText('Colour').first().waitFor();
  expect(await picker.getByText(/true|Unknown/).count()).toBe(0);
  const alert = screen.page.locator('lamp-card-editor ha-alert .issue-type.warning');
  await alert.getByText('Careful').waitFor();
  expect(await dialog.box('note').isDisabled()).toBe(true);
});
