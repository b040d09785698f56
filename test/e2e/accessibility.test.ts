import { beforeAll, describe, expect, it } from 'vitest';
import { nextFrames, showView } from '../../scripts/ha/frontend.js';
import { ALERT_MODES } from '../../src/hass/alert-mode.js';
import { accessibilityFaults } from './support/axe.js';
import { saveExamples, SHOWN_VIEW, VIEW_REPORT, type ViewReport } from './support/examples.js';
import { openDashboard, sharedHome, type Screen } from './support/index.js';

describe('axe-core finds nothing serious', () => {
  let screen: Screen;
  let examples: string[];

  beforeAll(async () => {
    examples = await saveExamples(await sharedHome());
    // Colours that are still fading would be judged half way.
    screen = await openDashboard([{ type: 'custom:lcards-alert-overlay' }], {
      reducedMotion: true,
    });
  });

  it('in the overlay, in any condition', async () => {
    const { page } = screen;
    for (const mode of ALERT_MODES.filter((each) => each !== 'green_alert')) {
      await page.evaluate(`lcards.setAlertMode('${mode}')`);
      await page.locator(`lcards-alert-layer dialog[open][data-condition=${mode}]`).waitFor();
      await nextFrames(page);
      expect.soft(await accessibilityFaults(page, 'lcards-alert-layer'), mode).toEqual([]);
    }
    await page.evaluate(`lcards.setAlertMode('green_alert')`);
    await page.getByRole('alertdialog').waitFor({ state: 'hidden' });
  });

  it('in the examples, light and dark, which show no error either', async () => {
    const { page } = screen;
    for (const path of examples) {
      await showView(page, path);
      await expect.poll(() => page.evaluate(SHOWN_VIEW)).toBe(path);
      await expect.poll(() => page.evaluate(`${VIEW_REPORT}.drawn`)).toBeGreaterThan(0);
      for (const colorScheme of ['dark', 'light'] as const) {
        await page.emulateMedia({ colorScheme });
        await screen.settle();
        // HA's own cards fade from one theme to the other.
        await expect
          .poll(() => accessibilityFaults(page, 'hui-view'), {
            message: `${path}, ${colorScheme}`,
            timeout: 60_000,
          })
          .toEqual([]);
      }
      expect.soft((await page.evaluate<ViewReport>(VIEW_REPORT)).errors, path).toEqual([]);
    }
  });
});
