import { beforeAll, describe, expect, it } from 'vitest';
import { masonryView, openDashboard, sectionsView, type Screen } from './support/index.js';
import { doubleTap, touchDown } from './support/touch.js';

const button = (label, more) => ({ type: 'custom:lcards-button', label, ...more });
const log = (value, more) => ({
  action: 'perform-action',
  perform_action: 'input_text.set_value',
  target: { entity_id: 'input_text.captains_log' },
  data: { value },
  ...more,
});
const toggles = ['lock.front_door', 'cover.kitchen_window', 'button.push', 'scene.night_watch'];
const count = { perform_action: 'counter.increment', target: { entity_id: 'counter.torpedoes' } };

const CARDS = [
  { type: 'custom:lcards-button', entity: 'light.bed_light' },
  button('Guarded', { tap_action: log('yes', { confirmation: { text: 'Fire?' } }) }),
  { type: 'custom:lcards-select-menu', entity: 'input_select.ship_mode', grid: { columns: 2 } },
  { type: 'custom:lcards-alert-overlay' },
  { type: 'tile', entity: 'switch.ac', grid_options: { columns: 6, rows: 2 } },
  button('Beside', { grid_options: { columns: 6, rows: 2 } }),
];
const ACTIONS = [
  button('Three', {
    tap_action: log('tap'),
    hold_action: log('hold'),
    double_tap_action: log('double'),
  }),
  button('Press', {
    press_action: log('press'),
    release_action: log('release'),
    hold_action: { ...count, repeat: 100 },
  }),
  ...toggles.map((entity) => button(entity, { entity, tap_action: { action: 'toggle' } })),
  button('Old', {
    tap_action: {
      action: 'call-service',
      service: 'input_text.set_value',
      service_data: { value: 'x' },
      target: log('').target,
    },
  }),
  button('List', {
    entity: 'switch.ac',
    tap_action: {
      haptic: 'light',
      actions: [{ action: 'call-service', service: 'switch.turn_on' }, log('two')],
    },
  }),
  button('Info', { entity: 'sensor.outside_humidity' }),
  button('Away', { tap_action: { action: 'navigate', navigation_path: '#away' } }),
  button('Link', { tap_action: { action: 'url', url_path: '/manifest.json' } }),
  button('Computer', { tap_action: { action: 'assist' } }),
  {
    type: 'custom:lcards-select-menu',
    entity: 'select.speed',
    options: ['light_speed', { value: 'warp', label: 'Refused' }],
  },
  { type: 'custom:lcards-elbow', label: 'Elbow', tap_action: log('elbow') },
  {
    type: 'custom:lcards-button',
    component: 'dpad',
    height: 150,
    dpad: { segments: { left: { tap_action: log('left') } } },
  },
  {
    type: 'custom:lcards-button',
    svg: {
      content:
        '<svg viewBox="0 0 90 20"><rect id="hull" width="40" height="20" fill="none"/></svg>',
      segments: { hull: { tap_action: log('hull') } },
    },
  },
];
const STATES = [
  { type: 'custom:lcards-button', entity: 'binary_sensor.hatch' },
  {
    type: 'custom:lcards-button',
    entity: 'sensor.outside_temperature',
    preset: 'text',
    label: '{entity.state}',
  },
];
const ICONS = ['First', 'Second'].map((label) => button(label, { icon: 'mdi:radar' }));

let screen: Screen;
const labelled = (label) => screen.page.getByRole('button', { name: label });
const logged = async () =>
  (await screen.takeCalls()).map(({ action, data }) => data.value ?? action);
/** Waits for as many calls as expected, as a tap may wait for its double. */
async function expectLogged(expected) {
  const seen = [];
  await expect
    .poll(async () => seen.push(...(await logged())))
    .toBeGreaterThanOrEqual(expected.length);
  expect(seen).toEqual(expected);
}

beforeAll(async () => {
  const views = [
    sectionsView(CARDS, { path: 'sections' }),
    masonryView(CARDS, { path: 'masonry' }),
    masonryView(ACTIONS, { path: 'actions' }),
    masonryView(STATES, { path: 'states' }),
    masonryView(ICONS, { path: 'icons' }),
  ];
  screen = await openDashboard(
    { views },
    { touch: true, user: 'admin', path: 'sections?lcards_log_level=info' },
  );
});

it('draws a repeated icon as HA draws the first, without an ha-icon @oldest', async () => {
  await screen.showView('icons');
  const icons = screen.page.locator('lcards-button .icon');
  const drawn = async (icon) => {
    const path = icon.locator('path[d]').first();
    await path.waitFor();
    const [area, box] = [await icon.boundingBox(), await path.boundingBox()];
    return {
      d: await path.getAttribute('d'),
      fill: await path.evaluate((element) => getComputedStyle(element).fill),
      place: [box.x - area.x, box.y - area.y, box.width, box.height].map(Math.round),
    };
  };
  const first = await drawn(icons.first());
  expect(await drawn(icons.last())).toEqual(first);
  // A card that comes later has the outline at hand, however slowly the first one got it.
  const late = await icons.first().evaluate(async (icon) => {
    const { host } = icon.getRootNode();
    const card = document.createElement(host.localName);
    card.setConfig(host.rawConfig);
    card.hass = host.hass;
    host.after(card);
    await card.updateComplete;
    card.remove();
    return card.shadowRoot.querySelector('.icon > svg > path')?.getAttribute('d');
  });
  expect(late).toBe(first.d);
});

describe.each(['sections', 'masonry'])('in a %s view @oldest', (view) => {
  beforeAll(() => screen.showView(view));

  it('switches a light by touch, mouse and keyboard', async () => {
    const light = labelled('Bed Light');
    for (const [state, act] of [
      ['On', () => light.tap()],
      ['Off', () => light.click()],
      ['On', () => light.press('Enter')],
      ['Off', () => light.press('Space')],
    ]) {
      await act();
      await light.getByText(state, { exact: true }).waitFor();
      expect(await logged()).toEqual([`light.turn_${state.toLowerCase()}`]);
    }
  });

  it('acts only after a yes', async () => {
    const dialog = screen.page.locator('dialog-box');
    const reply = async (name) => {
      await dialog.getByText('Fire?').waitFor();
      expect(await logged()).toEqual([]);
      await dialog.getByRole('button', { name }).click();
      await dialog.getByText('Fire?').waitFor({ state: 'detached' });
    };
    await labelled('Guarded').tap();
    await reply('Cancel');
    await labelled('Guarded').press('Enter');
    await reply('OK');
    await expectLogged(['yes']);
  });

  it('selects by touch and by arrow keys', async () => {
    const option = (name) => screen.page.getByRole('option', { name });
    await option('Survey').tap();
    await screen.home.untilState('input_select.ship_mode', 'Survey');
    await option('Survey').press('ArrowDown');
    await screen.page.keyboard.press('Enter');
    await screen.home.untilState('input_select.ship_mode', 'Night');
    expect(
      await screen.page.getByRole('option', { selected: true }).getByText('Night').count(),
    ).toBe(1);
    expect(await logged()).toEqual(['input_select.select_option', 'input_select.select_option']);
  });

  it('renders no card for an unrelated change', async () => {
    const cards = screen.page.locator('lcards-button, lcards-select-menu');
    await cards.evaluateAll((all) => {
      window.renders = 0;
      for (const card of all) card.addController({ hostUpdated: () => window.renders++ });
    });
    await screen.home.setState('sensor.unrelated', view);
    await expect
      .poll(() => cards.first().evaluate((card) => card.hass.states['sensor.unrelated']?.state))
      .toBe(view);
    await screen.settle();
    expect(await screen.page.evaluate('renders')).toBe(0);
  });

  it('raises the overlay from the console, and dismisses it with a tap', async () => {
    const overlay = screen.page.locator('lcards-alert-layer dialog[open]');
    await screen.page.evaluate('lcards.redAlert()');
    await overlay.getByText('CONDITION: RED').waitFor();
    await screen.page.touchscreen.tap(40, 700);
    await overlay.waitFor({ state: 'detached' });
    await screen.page.evaluate('lcards.setAlertMode("green_alert")');
    await screen.home.untilState('input_select.lcards_alert_mode', 'green_alert');
    expect(await logged()).toEqual(['input_select.select_option', 'input_select.select_option']);
  });
});

describe('the cards @oldest', () => {
  it('take the log level from the address, and the box of a stock tile', async () => {
    await screen.showView('sections');
    const [tile, beside] = await Promise.all(
      [
        screen.page.locator('hui-tile-card ha-card'),
        screen.page.locator('.face', { hasText: 'Beside' }),
      ].map((each) => each.boundingBox()),
    );
    expect([beside.width, beside.height]).toEqual([tile.width, tile.height]);
    expect(await screen.page.evaluate('lcards.getGlobalLogLevel()')).toBe('info');
  });

  it('show states as HA does, in its number format', async () => {
    await screen.home.setState('binary_sensor.hatch', 'on', { device_class: 'door' });
    await screen.home.setState('sensor.outside_temperature', '18.4567', {
      unit_of_measurement: '°C',
    });
    const precision = (display_precision) =>
      screen.home.ws({
        type: 'config/entity_registry/update',
        entity_id: 'sensor.outside_temperature',
        options_domain: 'sensor',
        options: { display_precision },
      });
    const format = (detail) =>
      screen.page
        .locator('home-assistant')
        .evaluate(
          (app, detail) =>
            app.dispatchEvent(new CustomEvent('hass-number-format-select', { detail })),
          detail,
        );
    await screen.showView('states');
    try {
      await precision(1);
      await screen.home.setState('sensor.outside_temperature', '18.4567', {
        unit_of_measurement: '°C',
      });
      await format('decimal_comma');
      await expect
        .poll(() =>
          screen.page.locator('[data-field-id=state], [data-field-id=label]').allTextContents(),
        )
        .toEqual(['Open', expect.stringMatching(/^18,5\s°C$/)]);
    } finally {
      await format('language');
      await precision(null);
    }
  });
});

describe('actions @oldest', () => {
  beforeAll(() => screen.showView('actions'));

  it('tell a tap, a double tap and a hold apart', async () => {
    await labelled('Three').tap();
    await expectLogged(['tap']);
    await doubleTap(labelled('Three'));
    await expectLogged(['double']);
    const lift = await touchDown(labelled('Three'));
    await expectLogged(['hold']);
    await lift();
    expect(await logged()).toEqual([]);
  });

  it('repeat while held, between a press and its release', async () => {
    const lift = await touchDown(labelled('Press'));
    await expect
      .poll(async () => Number(await screen.home.state('counter.torpedoes')))
      .toBeGreaterThan(2);
    await lift();
    expect((await logged()).join()).toMatch(/^press(,counter.increment){3,},release$/);
  });

  it('toggle by domain', async () => {
    for (const entity of toggles) await labelled(entity).tap();
    expect(await logged()).toEqual([
      'lock.unlock',
      'cover.open_cover',
      'button.press',
      'scene.turn_on',
    ]);
    await screen.home.untilState('lock.front_door', 'unlocked');
    await screen.home.call('cover.close_cover', { entity_id: 'cover.kitchen_window' });
    await screen.home.call('lock.lock', { entity_id: 'lock.front_door' });
  });

  it('take the old spelling, and lists', async () => {
    for (const label of ['Old', 'List']) await labelled(label).tap();
    expect(await screen.takeCalls()).toEqual([
      {
        action: 'input_text.set_value',
        data: { entity_id: 'input_text.captains_log', value: 'x' },
      },
      { action: 'switch.turn_on', data: { entity_id: 'switch.ac' } },
      {
        action: 'input_text.set_value',
        data: { entity_id: 'input_text.captains_log', value: 'two' },
      },
    ]);
  });

  it('run from an elbow, a D-pad and a drawing', async () => {
    for (const label of ['Elbow', 'left', 'hull']) await labelled(label).tap();
    expect(await logged()).toEqual(['elbow', 'left', 'hull']);
  });

  it('unlight an option that HA refuses', async () => {
    screen.allowErrors(/select_option|not_valid_option|service_validation_error/);
    await screen.page.getByRole('option', { name: 'Light speed' }).tap();
    await screen.home.untilState('select.speed', 'light_speed');
    await screen.page.getByRole('option', { name: 'Refused' }).tap();
    await screen.page.getByText(/warp/).first().waitFor();
    await screen.page.getByRole('option', { name: 'Light speed', selected: true }).waitFor();
    expect(await logged()).toEqual(['select.select_option', 'select.select_option']);
  });

  it('navigate, open a link, a dialog and Assist', async () => {
    const { page } = screen;
    await labelled('Away').tap();
    await expect.poll(() => page.url()).toMatch(/#away$/);
    const [popup] = await Promise.all([page.waitForEvent('popup'), labelled('Link').tap()]);
    await expect.poll(() => popup.url()).toMatch(/manifest.json$/);
    await popup.close();
    await labelled('Info').tap();
    const title = page
      .locator('ha-more-info-dialog')
      .getByText(/Outside Humidity/)
      .first();
    await title.waitFor();
    await page.goBack();
    await title.waitFor({ state: 'hidden' });
    // The test home has no Assist pipeline for the dialog to ask for.
    screen.allowErrors(/unknown_command/);
    await labelled('Computer').tap();
    await page.locator('ha-voice-command-dialog').waitFor({ state: 'attached' });
    // The refusal must come within this test, which allows it.
    await expect
      .poll(() => screen.sent.map(({ type }) => type).join())
      .toContain('assist_pipeline/');
    await screen.settle();
  });
});
