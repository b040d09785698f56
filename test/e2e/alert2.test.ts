/**
 * The overlay beside a stand-in for the Alert2 integration. To hold the stand-in to the real one,
 * run this file with LCARDS_ALERT2 set to the `custom_components/alert2` folder of Alert2's source.
 */
import { beforeAll, expect, it } from 'vitest';
import { inProject, openDashboard, privateHome, type Home, type Screen } from './support/index.js';
import { alertOn, button, expectAlert, expectMark, markOn } from './support/overlay.js';

const LEAK = 'alert2.home_leak';
const alerts = [
  { name: 'leak', friendly_name: 'Kitchen leak', condition: 'input_boolean.leak' },
  {
    name: 'core',
    friendly_name: 'Warp core',
    condition: 'input_boolean.smoke',
    priority: 'medium',
    message: 'Running hot',
    display_msg: "Warp {{ states('input_number.warp_factor') | int(0) }}",
  },
].map((alert) => ({ domain: 'home', ...alert }));

let home: Home;
let screen: Screen;

const turn = (state: string, name: string) =>
  home.call(`input_boolean.turn_${state}`, { entity_id: `input_boolean.${name}` });
const attributes = async () => (await home.entity(LEAK))?.attributes;
const expectMessage = (text: string) =>
  expect.poll(() => alertOn(screen).locator('.message').allTextContents()).toEqual([text]);

beforeAll(async () => {
  const source = process.env.LCARDS_ALERT2 ?? inProject('test/e2e/support/alert2');
  home = await privateHome({
    yaml: JSON.stringify({ alert2: { alerts } }),
    copy: { 'custom_components/alert2': source },
  });
  const dashboard = { lcards: { alert_overlay: { sources: 'alert2.*' } }, views: [{ cards: [] }] };
  screen = await openDashboard(dashboard, { home, user: 'crew' });
});

it('names an alert that has no message, and marks it while snoozed or acknowledged', async () => {
  await turn('on', 'leak');
  await expectMessage('Kitchen leak');
  await button(screen, 'Snooze').click();
  await expectMark(screen, 'Kitchen leak');
  expect(await attributes()).toMatchObject({ is_acked: false });
  await markOn(screen).getByRole('button').click();
  await expectAlert([screen], 'Snoozed for 15 min');
  await button(screen, 'Acknowledge').click();
  await expectAlert([screen], undefined);
  expect(await attributes()).toMatchObject({ is_acked: true });
  await expectMark(screen, 'Kitchen leak');
  await turn('off', 'leak');
  await expectMark(screen, undefined);
});

it('keeps quiet about an alert that is disabled', async () => {
  await home.call('alert2.notification_control', { entity_id: LEAK, enable: false });
  await turn('on', 'leak');
  await home.untilState(LEAK, 'on');
  expect(await attributes()).toMatchObject({ is_acked: false, notification_control: 'disabled' });
  await turn('on', 'smoke');
  await expectAlert([screen], 'Warp core');
  expect(await alertOn(screen).textContent()).not.toContain('more alert');
  await expectMark(screen, undefined);
  await turn('off', 'leak');
});

it('keeps a display message live through a reload of Alert2 and a restart of HA', async () => {
  const showsWarp = async (value: number) => {
    await home.call('input_number.set_value', { entity_id: 'input_number.warp_factor', value });
    await expectMessage(`Warp core\nWarp ${value}`);
  };
  await turn('on', 'smoke');
  await showsWarp(3);
  await home.call('alert2.reload');
  await showsWarp(4);
  await home.restart(() => expectMessage('Warp core\nRunning hot'));
  await showsWarp(5);
  await showsWarp(6);
});
