import { beforeAll, describe, expect, it } from 'vitest';
import { openDashboard, sectionsView, type Screen } from './support/index.js';

describe('the test bench', () => {
  let screen: Screen;
  beforeAll(async () => {
    const tile = {
      type: 'tile',
      entity: 'input_boolean.shields',
      tap_action: { action: 'toggle' },
    };
    screen = await openDashboard(sectionsView([tile]), { user: 'crew' });
  });

  it('is a non-admin on plain http, in another time zone than HA', async () => {
    const facts = await screen.page.evaluate(`(({ user, config }) => ({
      admin: user.is_admin,
      secure: isSecureContext,
      zones: [config.time_zone, Intl.DateTimeFormat().resolvedOptions().timeZone],
    }))(document.querySelector('home-assistant').hass)`);
    expect(facts).toEqual({ admin: false, secure: false, zones: ['Asia/Tokyo', 'UTC'] });
  });

  it('logs the actions that a page asks for', async () => {
    await screen.page.locator('hui-tile-card').click();
    const call = { action: 'input_boolean.turn_on', data: { entity_id: 'input_boolean.shields' } };
    expect(await screen.takeCalls()).toEqual([call]);
    await screen.home.untilState('input_boolean.shields', 'on');
    expect(await screen.takeCalls()).toEqual([]);
  });

  it('collects console errors and unhandled rejections', async () => {
    await screen.page.evaluate(`console.error('one'); void Promise.reject(new Error('two'))`);
    await screen.settle();
    expect(screen.takeErrors().join()).toMatch(/one.*two/s);
  });
});
