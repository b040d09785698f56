import { afterEach, beforeAll, describe, expect, it } from 'vitest';
import {
  masonryView,
  openDashboard,
  sectionsView,
  sharedHome,
  type Home,
  type Screen,
} from './support/index.js';
import { alertOn, button, expectAlert, expectMark, markOn } from './support/overlay.js';

const MODE = 'input_select.lcards_alert_mode';
const OVERLAY = { type: 'custom:lcards-alert-overlay' };
const TILE = { type: 'tile', entity: 'light.bed_light' };

let home: Home;
let screen: Screen;

const setMode = (option: string) =>
  home.call('input_select.select_option', { entity_id: MODE, option });
const turn = (state: string, name: string) =>
  home.call(`input_boolean.turn_${state}`, { entity_id: `input_boolean.${name}` });
const onMark = (name: string | RegExp) => markOn(screen).getByRole('button', { name });

/** The card stands deep in a view that is never opened. */
const inOtherView = (options: object, cards: object[] = [TILE]) => ({
  views: [
    masonryView(cards),
    sectionsView([
      { type: 'vertical-stack', cards: [{ ...OVERLAY, all_views: true, ...options }] },
    ]),
  ],
});

/** Resolves when the overlay follows this config, which it reads a moment after the view does. */
async function use(options: object, cards?: object[]): Promise<void> {
  const id = `overlay-${Math.random()}`;
  await screen.setConfig(inOtherView({ ...options, id }, cards));
  const layer = screen.page.locator('lcards-alert-layer');
  await expect
    .poll(() => layer.evaluate((each) => (each as { config?: { id?: string } }).config?.id))
    .toBe(id);
}

beforeAll(async () => {
  home = await sharedHome();
  await turn('on', 'leak');
  screen = await openDashboard(inOtherView({ sources: 'alert.leak' }), {
    viewport: 'phone',
    touch: true,
  });
});

afterEach(async () => {
  const helpers = ['leak', 'smoke', 'shields'];
  await Promise.all([setMode('green_alert'), ...helpers.map((name) => turn('off', name))]);
  await expectAlert([screen], undefined);
});

describe('a card with all_views', () => {
  it('covers a view from a cold load, though it was never drawn @oldest', async () => {
    await expectAlert([screen], 'Water leak');
    expect(await screen.page.locator('lcards-alert-overlay').count()).toBe(0);
  });

  it('obeys its visibility @oldest', async () => {
    const visibility = [{ condition: 'state', entity: 'input_boolean.shields', state: 'on' }];
    await turn('on', 'leak');
    await screen.setConfig(inOtherView({ sources: 'alert.leak', visibility }));
    await expect.poll(() => screen.page.locator('lcards-alert-layer').count()).toBe(0);
    await turn('on', 'shields');
    await expectAlert([screen], 'Water leak');
  });
});

describe('the mark', () => {
  it('stays for a leak that is snoozed, acknowledged or brushed away, and brings it back', async () => {
    await use({ sources: 'alert.leak' });
    await turn('on', 'leak');
    const brush = () => alertOn(screen).tap({ position: { x: 5, y: 5 } });
    const tap = (name: string) => () => button(screen, name).tap();
    for (const [answer, words] of [
      [brush, 'Just now'],
      [tap('Snooze'), 'Snoozed for 15 min'],
      [tap('Acknowledge'), 'Acknowledged'],
    ] as const) {
      await answer();
      await expectAlert([screen], undefined);
      await onMark('Water leak is still active').tap();
      await expectAlert([screen], words);
    }
    expect(await home.state('alert.leak')).toBe('off');
    await button(screen, 'Dismiss').tap();
    await turn('off', 'leak');
    await expectMark(screen, undefined);
  });

  it('offers to stand down, and leaves the last control of a long view clear', async () => {
    await use({}, Array<object>(20).fill(TILE));
    await setMode('red_alert');
    await button(screen, 'Dismiss').tap();
    await expectMark(screen, 'Red alert');
    await screen.page.evaluate('scrollTo(0, 1e6)');
    const tile = (await screen.page.locator('hui-tile-card').last().boundingBox())!;
    expect(tile.y + tile.height).toBeLessThanOrEqual((await markOn(screen).boundingBox())!.y);
    await onMark('Stand down').tap();
    await home.untilState(MODE, 'green_alert');
    await expectMark(screen, undefined);
  });

  it('names a source whose entity is renamed, but no pattern that matches nothing', async () => {
    const rename = (entity_id: string, new_entity_id: string) =>
      home.ws({ type: 'config/entity_registry/update', entity_id, new_entity_id });
    const gas = { entity: 'binary_sensor.*', device_class: 'gas' };
    await use({ sources: ['binary_sensor.basement_floor_wet', gas] });
    await expectMark(screen, undefined);
    await rename('binary_sensor.basement_floor_wet', 'binary_sensor.cellar');
    try {
      await onMark('Missing: binary_sensor.basement_floor_wet').tap();
      await expectMark(screen, 'so it cannot raise an alert');
    } finally {
      await rename('binary_sensor.cellar', 'binary_sensor.basement_floor_wet');
    }
    await expectMark(screen, undefined);
  });
});

describe('a source', () => {
  it('names the room of a hidden sensor as text, and takes a triggered panel', async () => {
    const entity_id = 'binary_sensor.basement_floor_wet';
    const { area_id } = await home.ws<{ area_id: string }>({
      type: 'config/area_registry/create',
      name: '<b>{{ 6 * 7 }}',
    });
    const { device_id } = await home.ws<{ device_id: string }>({
      type: 'config/entity_registry/get',
      entity_id,
    });
    const update = async (area: string | null, hidden_by: string | null) => {
      await home.ws({ type: 'config/device_registry/update', device_id, area_id: area });
      await home.ws({ type: 'config/entity_registry/update', entity_id, hidden_by });
    };
    try {
      await update(area_id, 'user');
      const wet = { entity: 'binary_sensor.*', device_class: ['smoke', 'moisture'] };
      await use({ sources: [wet, 'alarm_control_panel.*'] });
      await home.setState(entity_id, 'on');
      await expectAlert([screen], '<b>{{ 6 * 7 }}: Basement Floor Wet');
      await home.setState('alarm_control_panel.security', 'triggered');
      await expectAlert([screen], 'Security\nTriggered');
    } finally {
      await update(null, null);
      await home.ws({ type: 'config/area_registry/delete', area_id });
      await home.restoreStates();
    }
  });

  it('with only `when` follows that alone, and shows when it fails', async () => {
    const when = "{{ states('input_text.captains_log') | int > 5 }}";
    const write = (value: string) =>
      home.call('input_text.set_value', { entity_id: 'input_text.captains_log', value });
    await write('9');
    await use({ sources: { entity: 'input_boolean.shields', when } });
    await expectAlert([screen], 'Shields');
    await write('1');
    await expectAlert([screen], undefined);
    await write('many');
    await expectMark(screen, 'Cannot test input_boolean.shields');
    await write('1');
    await expectMark(screen, undefined);
  });
});

describe('the examples of other manuals', () => {
  it('draws a corner notice as the card is on a view, with a small bar or none', async () => {
    const content = { type: 'custom:lcards-button', preset: 'lozenge', label: 'Red alert' };
    const corner = { layers: null, position: 'top-right', conditions: { red_alert: { content } } };
    const heightOf = async (selector: string) =>
      (await screen.page.locator(selector).boundingBox())?.height;
    await use(corner, [content]);
    await setMode('red_alert');
    const onView = await heightOf('hui-view lcards-button');
    await expect.poll(() => heightOf('dialog .own-card lcards-button')).toBe(onView);
    expect(await heightOf('dialog .console')).toBe(32);
    await use({ ...corner, show_dismiss: false }, [content]);
    await expect.poll(() => heightOf('dialog .console')).toBe(0);
  });

  it("takes a phone's buttons: identifier, authenticationRequired and Apple's icons", async () => {
    const actions = [
      { identifier: 'ALARM', title: 'Sound', authenticationRequired: true, icon: 'sfsymbols:bell' },
      { action: "{{ 'SIL' ~ 'ENCE' }}", title: 'Silence', icon: 'sfsymbols:tortoise' },
    ];
    const fired = () =>
      screen.sent.filter(({ type }) => type === 'fire_event').map((each) => each.event_data);
    await use({ sources: { entity: 'alert.leak', actions } });
    await turn('on', 'leak');
    await button(screen, 'Sound').locator('ha-icon path').first().waitFor();
    expect(await button(screen, 'Silence').locator('ha-icon').count()).toBe(0);
    await button(screen, 'Silence').tap();
    await expectAlert([screen], 'Silence: done');
    await button(screen, 'Sound').tap();
    const question = screen.page.locator('dialog-box');
    await question.getByText('Sound: are you sure?').waitFor();
    expect(fired()).toEqual([{ action: 'SILENCE' }]);
    await question.getByRole('button', { name: 'OK' }).tap();
    await expectAlert([screen], 'Sound: done');
    expect(fired()).toEqual([{ action: 'SILENCE' }, { action: 'ALARM' }]);
  });
});

it('has an editor that warns of one view, and says only what is true of a missing helper', async () => {
  await home.removeState('input_select.lcards_alert_transition_style');
  await screen.setConfig({ views: [masonryView([OVERLAY])] });
  await screen.setEditMode(true);
  await screen.page.locator('hui-card-options').getByRole('button', { name: 'Edit' }).tap();
  const editor = screen.page.locator('lcards-alert-overlay-editor');
  const notices = () => editor.locator('.notice').allInnerTexts();
  await expect
    .poll(notices)
    .toEqual([
      expect.stringContaining('missed while another view is open'),
      expect.stringContaining('needed only to play an effect'),
    ]);
  await editor.locator('[data-path=all_views] ha-switch').tap();
  await expect.poll(notices).toHaveLength(1);
});
