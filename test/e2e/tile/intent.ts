import type { Locator } from 'playwright-core';
import { beforeAll, expect, it } from 'vitest';
import { masonryView, openDashboard, type Screen } from '../support/index.js';
import { swipe } from '../support/touch.js';
import { household } from './household.js';

const LAMP = 'light.ceiling_lights';
const button = (entity, more?) => ({ type: 'custom:lcards-button', entity, ...more });
const slider = (entity, more?) => ({ type: 'custom:lcards-slider', entity, ...more });
const tileWith = (entity, ...entries) => ({
  type: 'tile',
  entity,
  features: [{ type: 'custom:lcards-feature', entries }],
});
const TALL = button(undefined, { height: 2000 });

export function intent(): void {
  let screen: Screen;
  const show = async (...cards) => {
    await screen.setConfig({ views: [masonryView(cards)] });
    await screen.takeCalls();
  };
  const sliders = () => screen.page.getByRole('slider');
  const buttons = () => screen.page.locator('lcards-button').getByRole('button');
  const sent = async () => (await screen.takeCalls()).map(({ action, data }) => [action, data]);
  const sentData = async (key) => (await screen.takeCalls()).map(({ data }) => data[key]);
  const fillOf = (element: Locator, pseudo?: string) =>
    element.evaluate((it, pseudo) => getComputedStyle(it, pseudo).backgroundColor, pseudo);
  const closeDialog = async () => {
    await screen.page.locator('ha-more-info-info').waitFor();
    await screen.page.goBack();
    await screen.page.locator('ha-more-info-info').waitFor({ state: 'detached' });
  };

  /** Drags the mouse through these shares of an element's width. */
  async function drag(element: Locator, ...stops: number[]): Promise<void> {
    const { x, y, width, height } = (await element.boundingBox())!;
    for (const [at, stop] of stops.entries()) {
      await screen.page.mouse.move(x + width * stop, y + height / 2);
      if (!at) await screen.page.mouse.down();
    }
    await screen.page.mouse.up();
  }

  beforeAll(async () => {
    screen = await openDashboard([], { home: household.home, touch: true, viewport: 'phone' });
  });

  it('only scrolls for a slanting swipe that starts on a track', async () => {
    await show(
      button(undefined, { height: 300 }),
      slider(LAMP),
      tileWith(LAMP, { type: 'slider' }),
      TALL,
    );
    for (const track of [sliders().first(), sliders().last()]) {
      const { width, height } = (await track.boundingBox())!;
      for (const up of [60, 180]) {
        await screen.page.evaluate('scrollTo(0, 0)');
        await swipe(track, [0.7, 0.5], [0.7 + up / 3 / width, 0.5 - up / height]);
        await expect.poll(() => screen.page.evaluate('scrollY')).toBeGreaterThan(10);
      }
    }
    expect(await sent()).toEqual([]);
    await screen.page.evaluate('scrollTo(0, 0)');
  });

  it('lets a script finish when it is tapped again', async () => {
    const { home } = screen;
    await show(button('script.water'));
    await buttons().tap();
    await screen.page.locator('lcards-button').getByText('On').waitFor();
    await buttons().tap();
    expect((await sent()).map(([action]) => action)).toEqual(['script.turn_on', 'script.turn_on']);
    expect(await home.state('input_boolean.transporter')).toBe('on');
    await home.call('input_boolean.turn_on', { entity_id: 'input_boolean.shields' });
    await home.untilState('input_boolean.transporter', 'off');
  });

  it('gives a motor or a thermostat one command, unless update_interval is set', async () => {
    await screen.home.setState('cover.blind', 'open', {
      current_position: 10,
      supported_features: 15,
    });
    await show(
      slider('cover.blind'),
      slider('climate.freezer'),
      slider('cover.blind', { update_interval: 250 }),
    );
    await drag(sliders().nth(0), 0.1, 0.4, 0.8, 0.6);
    expect(await sentData('position')).toEqual([60]);
    await drag(sliders().nth(1), 0.1, 0.5, 0.8);
    expect(await sentData('temperature')).toEqual([-10]);
    await drag(sliders().nth(2), 0.1, 0.6);
    const positions: unknown[] = [];
    await expect.poll(async () => positions.push(...(await sentData('position')))).toBe(2);
    expect(positions).toEqual([10, 60]);
  });

  it('keeps a sideways swipe from a plug-in that changes the view', async () => {
    const table = (count) => ({
      type: 'custom:lcards-flex-table',
      entities: { include: LAMP },
      columns: Array(count).fill({ name: 'Entity', data: 'entity_id' }),
    });
    await show(slider('light.dimmest'), table(8), table(1));
    // hass-swipe-navigation hears touches that bubble, and spares those that start in `#slider`.
    const heard = await screen.page.evaluateHandle(() => {
      const starts: boolean[] = [];
      addEventListener('touchstart', (event) => {
        if (!event.composedPath().some((it) => (it as Element).id === 'slider')) starts.push(true);
      });
      return starts;
    });
    const tables = screen.page.locator('lcards-flex-table .frame');
    for (const each of [sliders(), tables.first()]) await swipe(each, [0.8, 0.5], [0.2, 0.5]);
    expect(await heard.jsonValue()).toHaveLength(0);
    await swipe(tables.last(), [0.8, 0.5], [0.6, 0.5]);
    expect(await heard.jsonValue()).toHaveLength(1);
  });

  it("leaves a pop-up's card its own templates, and runs the rest", async () => {
    const content = { type: 'markdown', content: '{{ now() }}', title: '{entity.name}' };
    const data = { title: '{{ 1 + 1 }} lamps', content };
    await show(button(LAMP, { tap_action: { action: 'fire-dom-event', browser_mod: { data } } }));
    const heard = await screen.page.evaluateHandle(() => {
      const events: unknown[] = [];
      addEventListener('ll-custom', (event) => events.push((event as CustomEvent).detail));
      return events;
    });
    await buttons().click();
    const filled = { title: '2 lamps', content: { ...content, title: 'Ceiling Lights' } };
    await expect.poll(() => heard.jsonValue()).toMatchObject([{ browser_mod: { data: filled } }]);
  });

  it('moves both ends of a band, which cannot cross', async () => {
    const band = { target_temp_low: 21, target_temp_high: 24, min_temp: 10, max_temp: 30 };
    await screen.home.setState('climate.band', 'heat_cool', {
      ...band,
      supported_features: 2,
      hvac_modes: [],
    });
    const ends = async () =>
      (await screen.takeCalls()).map(({ data }) => [data.target_temp_low, data.target_temp_high]);
    const track = screen.page.locator('lcards-slider .track');
    await show(slider('climate.band'));
    await screen.page.getByText('21.0 – 24.0 °C').waitFor();
    await drag(track, 0.55, 0.95);
    expect(await ends()).toEqual([[24, 24]]);
    await show(slider('climate.band', { control: { attribute: 'target_temp_high' } }));
    await drag(track, 0.7, 0.1);
    expect(await ends()).toEqual([[21, 21]]);
  });

  it('switches a plain light by a tap, and opens a door only by a long drag', async () => {
    await screen.home.setState('cover.gate', 'closed', { supported_features: 3 });
    await show(slider('light.plain'), slider('cover.gate'));
    await sliders().first().tap();
    expect(await sent()).toEqual([['light.turn_off', { entity_id: 'light.plain' }]]);
    await swipe(sliders().last(), [0.7, 0.5], [0.95, 0.5]);
    await drag(sliders().last(), 0.9);
    await closeDialog();
    expect(await sent()).toEqual([]);
    await swipe(sliders().last(), [0.1, 0.5], [0.9, 0.5]);
    expect(await sent()).toEqual([['cover.open_cover', { entity_id: 'cover.gate' }]]);
  });

  it('counts steps as HA does', async () => {
    await show(slider('climate.odd'), slider('humidifier.coarse'));
    for (const track of await sliders().all()) await track.press('ArrowRight');
    const calls = await screen.takeCalls();
    expect(calls.map(({ data }) => data.temperature ?? data.humidity)).toEqual([70.5, 50]);
  });

  it('shows danger in red, unless the config has a colour', async () => {
    const states = {
      'alarm_control_panel.a': 'triggered',
      'lock.a': 'open',
      'lock.b': 'jammed',
      'alarm_control_panel.b': 'armed_away',
      'lock.c': 'locked',
    };
    for (const [id, state] of Object.entries(states)) await screen.home.setState(id, state);
    const colored = (background) => ({ style: { card: { color: { background } } } });
    await show(
      ...Object.keys(states).map((id) => button(id)),
      button('lock.a', colored({ open: 'var(--lcards-amber)' })),
      button(LAMP, colored('var(--lcards-red)')),
      button(LAMP),
    );
    const fills = await buttons().evaluateAll((all) =>
      all.map((it) => getComputedStyle(it).getPropertyValue('--fill')),
    );
    const [red, amber] = fills.splice(-2);
    expect(red).not.toBe(amber);
    expect(fills).toEqual([red, red, red, amber, amber, amber]);
    for (const id of Object.keys(states)) await screen.home.removeState(id);
  });

  it('counts a timer down, and shows a picture on request', async () => {
    const { home, page } = screen;
    await home.setState('person.guest', 'home', {
      entity_picture: '/static/icons/favicon-192x192.png',
    });
    await show(
      button('timer.tea'),
      button('person.guest'),
      button('person.guest', { show_entity_picture: true }),
    );
    await home.call('timer.start', { entity_id: 'timer.tea' });
    const countdown = page.locator('lcards-button').getByText(/^9:\d\d/);
    const first = await countdown.textContent();
    await expect.poll(() => countdown.textContent()).not.toBe(first);
    await home.call('timer.pause', { entity_id: 'timer.tea' });
    await expect.poll(() => countdown.textContent()).toMatch(/^9:\d\d \(Paused\)$/);
    await home.call('timer.cancel', { entity_id: 'timer.tea' });
    const widths = () =>
      page
        .locator('lcards-button img')
        .evaluateAll((all) => all.map((it: HTMLImageElement) => it.naturalWidth));
    await expect.poll(widths).toEqual([192]);
  });

  it('composes a name from parts @oldest', async () => {
    const { area_id } = await screen.home.ws<{ area_id: string }>({
      type: 'config/area_registry/create',
      name: 'Galley',
    });
    const { device_id } = await screen.home.ws<{ device_id: string }>({
      type: 'config/entity_registry/get',
      entity_id: LAMP,
    });
    await screen.home.ws({ type: 'config/device_registry/update', device_id, area_id });
    const name = [{ type: 'area' }, { type: 'text', text: 'by' }, { type: 'device' }];
    await show(button(LAMP, { name }), slider(LAMP, { name: { type: 'area' } }));
    await screen.page.locator('lcards-button').getByText('Galley by Ceiling Lights').waitFor();
    expect(await sliders().getAttribute('aria-label')).toBe('Galley');
  });

  it("asks about an action in HA's words", async () => {
    const target = { entity_id: 'lock.front_door' };
    const tap_action = {
      action: 'perform-action',
      perform_action: 'lock.unlock',
      target,
      confirmation: true,
    };
    await show(button('lock.front_door', { tap_action }), {
      type: 'button',
      name: 'Stock',
      tap_action,
    });
    const questions: unknown[] = [];
    for (const card of [screen.page.locator('hui-button-card'), buttons()]) {
      await card.click();
      const question = screen.page.locator('dialog-box p');
      questions.push(await question.textContent());
      await screen.page.getByRole('button', { name: 'Cancel' }).click();
      await question.waitFor({ state: 'detached' });
    }
    expect(questions).toEqual([expect.stringContaining('Lock: Unlock'), questions[0]]);
    expect(await sent()).toEqual([]);
  });

  it("lights an option in a solid colour, whatever the theme makes the tile's", async () => {
    await show(tileWith('input_select.ship_mode', { type: 'selector' }));
    const lit = screen.page.locator('lcards-feature [aria-pressed=true]');
    await screen.page.locator('lcards-feature').evaluate((it) => {
      for (const name of ['--feature-color', '--primary-text-color'])
        it.style.setProperty(name, '#fc6');
    });
    expect(await lit.evaluate((it) => getComputedStyle(it, '::before').opacity)).toBe('1');
    const ink = await lit.locator('span').evaluate((it) => getComputedStyle(it).color);
    const green = (color: string) => Number(color.match(/\d+/g)![1]);
    expect(green(await fillOf(lit, '::before')) - green(ink)).toBeGreaterThan(120);
  });

  it('has a size of its own in picture-elements', async () => {
    const style = { top: '50%', left: '50%' };
    const toolset = {
      type: 'custom:lcards-toolset',
      aspectratio: '2/1',
      toolsets: [{ tools: [{ type: 'circle' }] }],
    };
    const elements = [slider(LAMP), slider(LAMP, { orientation: 'vertical' }), toolset];
    await show({
      type: 'picture-elements',
      image: '/static/icons/favicon-192x192.png',
      elements: elements.map((element) => ({ ...element, style })),
    });
    const sizes = () =>
      screen.page
        .locator('lcards-slider, lcards-toolset')
        .evaluateAll((all) => all.map((it) => [it.clientWidth, it.clientHeight]));
    await expect.poll(sizes).toEqual([
      [180, 56],
      [80, 200],
      [180, 90],
    ]);
  });

  it('runs from the right in Hebrew', async () => {
    const storage = { selectedLanguage: '"he"' };
    const cards = [slider('fan.resting'), tileWith('humidifier.coarse', { type: 'slider' })];
    const english = screen;
    screen = await openDashboard(cards, { home: household.home, storage });
    await expect.poll(() => screen.page.evaluate('document.dir')).toBe('rtl');
    await expect.poll(() => screen.page.locator('.track.backward').count()).toBe(2);
    const right = async (selector) => {
      const { x, width } = (await screen.page.locator(selector).first().boundingBox())!;
      return Math.round(x + width);
    };
    expect(await right('lcards-feature .level')).toBe(await right('lcards-feature .track'));
    expect(await right('lcards-slider .pills i')).toBe(await right('lcards-slider .track'));
    await sliders().last().press('ArrowLeft');
    for (const track of await sliders().all()) await drag(track, 0.9);
    const calls = await screen.takeCalls();
    expect(calls.map(({ data }) => data.percentage ?? data.humidity)).toEqual([50, 10, 35]);
    screen = english;
  });
}
