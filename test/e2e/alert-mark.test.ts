import { expect, it } from 'vitest';
import { openDashboard, panelView, sharedHome } from './support/index.js';
import { expectMark, markOn } from './support/overlay.js';

it('the mark lies clear of a view that fills the screen, and gives the room back @oldest', async () => {
  const screen = await openDashboard({
    lcards: { alert_overlay: { sources: 'binary_sensor.late' } },
    views: [panelView({ type: 'custom:lcards-button' })],
  });
  const footOfView = (): Promise<number> =>
    screen.page.locator('hui-view').evaluate((view) => view.getBoundingClientRect().bottom);
  await expectMark(screen, 'binary_sensor.late');
  const mark = (await markOn(screen).boundingBox())!;
  await expect.poll(footOfView).toBe(mark.y);

  await (await sharedHome()).setState('binary_sensor.late', 'off');
  await expectMark(screen, undefined);
  await expect.poll(footOfView).toBe(mark.y + mark.height);
});
