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

  const logError = async (text: string): Promise<void> => {
    await screen.page.evaluate((words) => console.error(words), text);
    await screen.settle();
  };

  it('allows a test the errors that it names, and no others', async () => {
    screen.allowErrors(/expected/);
    await logError('expected');
    await logError('a surprise');
    expect(screen.takeErrors()).toEqual([expect.stringContaining('a surprise')]);
  });

  it('ends that allowance with the test', async () => {
    await logError('expected');
    expect(screen.takeErrors()).toEqual([expect.stringContaining('expected')]);
  });

  it('gets one error from a card that throws whenever it draws', async () => {
    await screen.page.evaluate(`(async (app) => {
      customElements.define('throwing-card', class extends customElements.get('lcards-button') {
        _renderCard() { throw new Error('Broken at ' + this._entity.state); }
      });
      const card = document.body.appendChild(document.createElement('throwing-card'));
      card.setConfig({ type: 'custom:throwing-card', entity: 'switch.ac' });
      for (const state of ['one', 'two', 'three']) {
        const states = { ...app.hass.states, 'switch.ac': { ...app.hass.states['switch.ac'], state } };
        card.hass = { ...app.hass, states };
        while (!(await card.updateComplete));
      }
      card.remove();
    })(document.querySelector('home-assistant'))`);
    await screen.settle();
    expect(screen.takeErrors()).toEqual([
      expect.stringContaining('throwing-card failed: Broken at one'),
    ]);
  });

  it("excuses HA's errors about a connection only once it is lost, and never ours @oldest", async () => {
    await logError('Connection lost');
    expect(screen.takeErrors()).toHaveLength(1);
    await screen.dropConnection();
    await logError('Connection lost');
    await logError('[LCARdS] Connection lost');
    expect(screen.takeErrors()).toEqual([expect.stringContaining('[LCARdS]')]);
  });
});
