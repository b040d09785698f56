import { expect, it } from 'vitest';
import { api, bench, button, deviceId, MESSAGE, MODE } from './bench.js';

export function beforeSetUp(): void {
  it('knows that it is absent, without asking', async () => {
    const { kitchen } = bench;
    await api(kitchen, 'core.integrationService.onReady()');
    expect(await api(kitchen, 'core.integrationService.available')).toBe(false);
    await api(kitchen, 'core.deviceIdentityManager.registerHeartbeat()');
    await kitchen.settle();
    expect(kitchen.sent.filter(({ type }) => type.startsWith('lcards/'))).toEqual([]);
  });

  it('gives each browser an identity, on plain http and with storage blocked', async () => {
    const { ha, kitchen, hall } = bench;
    const uuid = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;
    expect(await kitchen.page.evaluate('typeof crypto.randomUUID')).toBe('undefined');
    expect(await api(kitchen, 'targeting.getMyIds()')).toEqual({
      deviceId: await kitchen.page.evaluate('localStorage.lcards_device_id'),
      userId: ha.users.crew.id,
    });
    expect(await deviceId(kitchen)).toMatch(uuid);
    expect(await deviceId(hall)).toMatch(uuid);
    expect(await api(kitchen, 'core.deviceIdentityManager.displayName')).toBe('Kitchen Tablet');
    expect(await api(hall, 'core.deviceIdentityManager.displayName')).toBe('Hall');
  });

  it('keeps settings in the browser', async () => {
    for (const screen of [bench.kitchen, bench.hall]) {
      expect(await api(screen, `core.scopedSettingsService.write('dim', 0, 'device')`)).toBe(true);
      expect(await api(screen, `core.scopedSettingsService.read('dim')`)).toBe(0);
    }
  });

  it('creates the helpers in one click, in a panel_custom panel', async () => {
    const { ha, office } = bench;
    await button(office, 'Create missing helpers').waitFor();
    await office.screenshot('panel-setup');
    await button(office, 'Create missing helpers').click();
    await expect.poll(() => office.page.getByText('Ready', { exact: true }).count()).toBe(3);
    expect(await button(office, 'Create missing helpers').count()).toBe(0);
    expect(await ha.state(MODE)).toBe('green_alert');
    expect(await ha.state('input_select.lcards_alert_transition_style')).toBe('off');
    expect((await ha.entity(MESSAGE))?.attributes.max).toBe(255);
  });
}
