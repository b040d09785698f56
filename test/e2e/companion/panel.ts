import { expect, it } from 'vitest';
import { navigate } from '../../../scripts/ha/frontend.js';
import { VIEWPORTS, type Screen } from '../support/index.js';
import {
  api,
  bench,
  button,
  command,
  deviceId,
  MODE,
  modes,
  stored,
  untilLinked,
} from './bench.js';

const TABS = ['Setup', 'Alerts', 'Sound', 'Users & Devices'];

const inGroup = (screen: Screen, group: string, name: string) =>
  screen.page.getByRole('group', { name: group, exact: true }).getByRole('button', { name });

const panelText = (screen: Screen): Promise<string> =>
  screen.page.locator('lcards-config-panel main').innerText();

export function panel(): void {
  it('is in the sidebar, and tries an alert mode here or everywhere @oldest', async () => {
    const { ha, office } = bench;
    await navigate(office.page, '/lcards-config-panel/alerts');
    await button(office, 'yellow').click();
    expect(await api(office, 'getAlertMode()')).toBe('yellow_alert');
    expect(await modes()).toEqual(['green', 'green']);
    await button(office, 'Show the default').click();
    await office.page.locator('dialog[open][data-condition=yellow_alert]').waitFor();
    await office.page.keyboard.press('Escape');
    await button(office, 'Every screen').click();
    await button(office, 'red').click();
    await ha.untilState(MODE, 'red_alert');
    await button(office, 'green').click();
    await expect.poll(() => api(office, 'getAlertMode()')).toBe('green_alert');
  });

  it('says so when the connection is lost @oldest', async () => {
    const { office } = bench;
    const failure = office.page.locator('lcards-config-panel').getByRole('alert');
    await office.whileAsleep(async () => {
      await button(office, 'Use wipe').click();
      expect(await failure.textContent()).toBe('Connection lost');
    });
    await untilLinked(office);
  });

  it('tries a transition, and chooses it', async () => {
    const { ha, office } = bench;
    await office.page.evaluate(`{
      const { animate } = Element.prototype;
      window.played = 0;
      Element.prototype.animate = function (...options) {
        played++;
        return animate.apply(this, options);
      };
    }`);
    await button(office, 'Try wipe').click();
    await expect.poll(() => office.page.evaluate('played')).toBeGreaterThan(0);
    for (const style of ['wipe', 'off']) {
      await button(office, `Use ${style}`).click();
      await ha.untilState('input_select.lcards_alert_transition_style', style);
    }
  });

  it('turns sound on for everyone, and off for one device', async () => {
    const { ha, kitchen, office } = bench;
    for (const { page } of [kitchen, office]) {
      await page.evaluate(`{
        const { createOscillator } = BaseAudioContext.prototype;
        window.tones = 0;
        BaseAudioContext.prototype.createOscillator = function () {
          tones++;
          return createOscillator.call(this);
        };
      }`);
    }
    await button(office, 'Sound').click();
    await inGroup(office, 'Sound', 'Off').click();
    await office.page.getByRole('slider', { name: 'Volume' }).fill('0.2');
    await office.page.getByLabel('Sound for card tap').selectOption('file');
    await office.page.getByLabel('File for card tap').fill('/local/tap.mp3');
    await office.page.keyboard.press('Enter');
    await expect
      .poll(async () => stored(`_device_${await deviceId(office)}`))
      .toMatchObject({
        sound_enabled: false,
        sound_volume: 0.2,
        sound_overrides: { card_tap: '/local/tap.mp3' },
      });
    await button(office, 'Everyone').click();
    await inGroup(office, 'Sound', 'On').click();
    await expect.poll(() => stored('sound_enabled')).toBe(true);

    await kitchen.settle();
    await kitchen.page.mouse.click(600, 600);
    await office.page.evaluate('tones = 0');
    await ha.call('lcards.blue_alert');
    await expect.poll(() => kitchen.page.evaluate('tones')).toBeGreaterThan(0);
    await ha.call('lcards.clear_alert');
    await office.settle();
    expect(await office.page.evaluate('tones')).toBe(0);
    await inGroup(office, 'Sound', 'Default').click();
    await expect.poll(() => stored('sound_enabled')).toBeNull();
  });

  it('lists, renames and deletes devices and users’ settings @oldest', async () => {
    const { ha, kitchen, office } = bench;
    const old = { display_name: '<b>Old</b> phone', last_seen: new Date(Date.now() - 3.5 * 864e5) };
    await command('storage/set', {
      data: { _device_old: old, [`_user_${ha.users.crew.id}`]: { sound_ui: false } },
    });
    await button(office, 'Users & Devices').click();
    const rowOf = (name: string) => office.page.locator('.row', { hasText: name });
    await expect.poll(() => rowOf('<b>Old</b> phone').textContent()).toContain('Seen 3 days ago');
    expect(await rowOf('Kitchen Tablet').textContent()).toMatch(/Chrome-Linux · Crew.*Online/s);

    await button(office, 'Delete <b>Old</b> phone').click();
    expect(await stored('_device_old')).not.toBeNull();
    await button(office, 'Delete for good').click();
    await rowOf('Old').waitFor({ state: 'detached' });
    expect(await stored('_device_old')).toBeNull();
    await button(office, 'Delete settings Crew').click();
    await button(office, 'Delete for good').click();
    await expect.poll(() => stored(`_user_${ha.users.crew.id}`)).toBeNull();

    await button(office, 'Rename Kitchen Tablet').click();
    const field = office.page.getByLabel('Name of Kitchen Tablet');
    await field.fill(' ');
    await field.press('Enter');
    await expect.poll(() => panelText(office)).toContain('1 to 64 characters');
    await field.fill('Galley');
    await field.press('Enter');
    await button(office, 'Rename Galley').waitFor();
    await api(kitchen, 'core.deviceIdentityManager.registerHeartbeat()');
    expect(await api(kitchen, 'core.deviceIdentityManager.displayName')).toBe('Galley');
  });

  it('shows a non-admin only this device @oldest', async () => {
    const { kitchen } = bench;
    await navigate(kitchen.page, '/lcards-config-panel/devices');
    const field = kitchen.page.getByLabel('Device name');
    await field.fill('Kitchen Tablet');
    await field.press('Enter');
    await expect
      .poll(async () => stored(`_device_${await deviceId(kitchen)}`))
      .toMatchObject({ display_name: 'Kitchen Tablet' });
    expect(await kitchen.page.locator('lcards-config-panel h2').allTextContents()).toEqual([
      'This device',
    ]);
    await kitchen.showView(0);
  });

  it('fits a phone and a desktop', async () => {
    const { office } = bench;
    const main = office.page.locator('lcards-config-panel main');
    for (const [size, viewport] of Object.entries(VIEWPORTS)) {
      await office.page.setViewportSize(viewport);
      for (const tab of TABS) {
        await button(office, tab).click();
        await office.settle();
        const overflow = await main.evaluate(({ scrollWidth, clientWidth }) => [
          scrollWidth - clientWidth,
          document.documentElement.scrollWidth - innerWidth,
          document.documentElement.scrollHeight - innerHeight,
        ]);
        expect(overflow, `${tab} on a ${size}`).toEqual([0, 0, 0]);
        await office.screenshot(`panel-${size}-${tab.slice(0, 5)}`);
      }
    }
  });
}
