import { CONDITIONS } from '../../../../src/alerts/conditions.js';
import type { FitCase } from '../case.js';

export const cases: FitCase[] = CONDITIONS.map((condition) => ({
  name: `alert-overlay ${condition}`,
  isBrief: true,
  dashboard: { cards: [{ type: 'custom:lcards-alert-overlay' }] },
  async before({ page }) {
    await page.evaluate(`lcards.setAlertMode('${condition}')`);
    await page.locator(`lcards-alert-layer dialog[open][data-condition=${condition}]`).waitFor();
  },
  async after({ page }) {
    await page.evaluate(`lcards.setAlertMode('green_alert')`);
    await page.getByRole('alertdialog').waitFor({ state: 'hidden' });
  },
}));
