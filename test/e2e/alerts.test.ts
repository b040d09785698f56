import { readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type axe from 'axe-core';
import { afterEach, beforeAll, describe, expect, it } from 'vitest';
import type { Home } from '../../scripts/ha/home.js';
import {
  masonryView,
  openDashboard,
  sectionsView,
  sharedHome,
  type Screen,
} from './support/index.js';
import { alertOn, button, expectAlert } from './support/overlay.js';

const MODE = 'input_select.lcards_alert_mode';
const OVERLAY = { type: 'custom:lcards-alert-overlay' };
const tile = (entity: string, more = {}) => ({ type: 'tile', entity, ...more });
/** Two quick taps on one spot are a double tap, whose second half a new alert ignores. */
const OFF_CENTRE = { position: { x: 20, y: 20 } };

let home: Home;

const setMode = (option: string) =>
  home.call('input_select.select_option', { entity_id: MODE, option });
const turn = (state: string, name: string) =>
  home.call(`input_boolean.turn_${state}`, { entity_id: `input_boolean.${name}` });

/** Whether a finger at this point would land on the alert. */
const isCovered = (screen: Screen, x: number, y: number) =>
  screen.page.evaluate(
    `document.querySelector('home-assistant').shadowRoot.elementFromPoint(${x}, ${y})?.localName === 'lcards-alert-layer'`,
  );

beforeAll(async () => {
  home = await sharedHome();
});

afterEach(async () => {
  await Promise.all([
    setMode('green_alert'),
    turn('off', 'leak'),
    turn('off', 'smoke'),
    turn('off', 'shields'),
  ]);
});

describe('real alerts, for an admin and a non-admin at once', () => {
  const dashboard = {
    lcards: {
      alert_overlay: {
        sources: [
          {
            entity: 'alert.leak',
            priority: 'medium',
            message: "Water in the {{ states('input_text.captains_log') }}",
          },
          { entity: 'alert.smoke' },
          { entity: 'input_boolean.shields', priority: 'low' },
        ],
      },
    },
    views: [masonryView([tile('light.bed_light')]), sectionsView([tile('light.ceiling_lights')])],
  };
  let admin: Screen;
  let crew: Screen;
  let both: Screen[];

  beforeAll(async () => {
    await turn('on', 'smoke');
    admin = await openDashboard(dashboard);
    crew = await openDashboard(admin, { user: 'crew', path: '1', viewport: 'phone', touch: true });
    both = [admin, crew];
  });

  it('shows from a cold load of views with none of our cards, and shows a refusal @oldest', async () => {
    await expectAlert(both, 'Smoke');
    await button(crew, 'Acknowledge').tap(OFF_CENTRE);
    await expectAlert([crew], 'Acknowledge failed');
    await turn('off', 'smoke');
    await expectAlert(both, undefined);
  });

  it('clears every screen when a non-admin acknowledges @oldest', async () => {
    const blue = () =>
      admin.page.evaluate(`getComputedStyle(document.body).getPropertyValue('--primary-color')`);
    await expect
      .poll(() => admin.page.evaluate('window.lcards.getAlertMode()'))
      .toBe('green_alert');
    // The colours return a moment after the mode. HA's own is written in hex, and a shifted one is not.
    await expect.poll(blue).toMatch(/^#/);
    const before = await blue();
    await turn('on', 'leak');
    for (const room of ['galley', 'hold']) {
      await home.call('input_text.set_value', {
        entity_id: 'input_text.captains_log',
        value: room,
      });
      await expectAlert(both, `Water in the ${room}`);
    }
    await expect.poll(blue).not.toBe(before);
    await button(crew, 'Acknowledge').tap();
    await expectAlert(both, undefined);
    expect(await home.state('alert.leak')).toBe('off');
    await expect.poll(blue).toBe(before);
  });

  it('keeps a dismissal to one screen and one occurrence', async () => {
    await turn('on', 'leak');
    await expectAlert(both, 'Water');
    await admin.page.mouse.click(600, 20);
    await admin.dropConnection();
    await admin.showView(1);
    await expectAlert([admin], undefined);
    await expectAlert([crew], 'Water');
    const calls = await admin.takeCalls();
    expect(calls.filter(({ action }) => action !== 'system_log.write')).toEqual([]);
    await turn('off', 'leak');
    await turn('on', 'leak');
    await expectAlert(both, 'Water');
  });

  it('stays out of edit mode @oldest', async () => {
    await admin.setEditMode(true);
    await turn('on', 'smoke');
    await expectAlert([crew], 'Smoke');
    await admin.settle();
    await expectAlert([admin], undefined);
    await admin.setEditMode(false);
    await expectAlert([admin], 'Smoke');
  });

  it('shows what began while the tab slept', async () => {
    const session = await crew.page.context().newCDPSession(crew.page);
    await crew.whileAsleep(async () => {
      await session.send('Page.setWebLifecycleState', { state: 'frozen' });
      await turn('on', 'smoke');
      await session.send('Page.setWebLifecycleState', { state: 'active' });
    });
    await expectAlert([crew], 'Smoke');
    await session.detach();
  });

  it('holds across a restart of HA, and shows what began during it', async () => {
    await setMode('gray_alert');
    await expectAlert(both, 'Gray alert');
    await admin.page.keyboard.press('Escape');
    await expectAlert([admin], undefined);
    await home.restart(async () => {
      await expectAlert([crew], 'No connection');
      await expectAlert([admin], undefined);
      const path = `${home.server.folder}/.storage/core.restore_state`;
      const stored = JSON.parse(await readFile(path, 'utf8')) as {
        data: { state: { entity_id: string; state: string } }[];
      };
      for (const { state } of stored.data)
        if (/^input_boolean.(leak|shields)$/.test(state.entity_id)) state.state = 'on';
      await writeFile(path, JSON.stringify(stored));
    });
    // In 2025.4 a core alert may miss a sensor that was on before it started.
    if (home.release.name !== 'oldest' || (await home.state('alert.leak')) === 'on') {
      await expectAlert(both, 'Water');
      await button(crew, 'Acknowledge').tap(OFF_CENTRE);
    }
    await expectAlert(both, 'Shields');
    await turn('off', 'shields');
    await expectAlert([crew], 'Gray alert');
    await expectAlert([admin], undefined);
  });

  it('remembers an acknowledgement on this device through a reload', async () => {
    await turn('on', 'shields');
    await button(crew, 'Acknowledge').tap();
    await crew.reload();
    await turn('on', 'smoke');
    await expectAlert([admin], '1 more alert');
    await expectAlert([crew], 'Smoke');
    expect(await alertOn(crew).textContent()).not.toContain('more alert');
  });
});

describe('the overlay card @oldest', () => {
  let screen: Screen;
  const show = (...cards: object[]) => screen.setConfig({ views: [masonryView(cards)] });

  beforeAll(async () => {
    screen = await openDashboard([tile('light.bed_light')]);
  });

  it('takes no room in any view, and is a placeholder in edit mode', async () => {
    const [a, b] = [tile('light.bed_light'), tile('light.ceiling_lights')];
    const views = (extra: object[]) => [
      masonryView([a, ...extra, b]),
      sectionsView([a, ...extra, b]),
      { type: 'sidebar', cards: [a, ...extra, b] },
    ];
    await screen.setConfig({ views: [...views([]), ...views([OVERLAY])] });
    const boxes: unknown[] = [];
    for (let view = 0; view < 6; view++) {
      await screen.showView(view);
      await screen.page.locator('hui-tile-card ha-card').nth(1).waitFor();
      await screen.settle();
      boxes.push(await screen.page.locator('hui-tile-card').last().boundingBox());
    }
    expect(boxes.slice(3)).toEqual(boxes.slice(0, 3));

    await screen.page.evaluate('window.lcards.redAlert()');
    await expectAlert([screen], 'Red alert');
    expect(await home.state(MODE)).toBe('red_alert');
    await screen.setEditMode(true);
    await expect
      .poll(() => screen.page.locator('lcards-alert-overlay .placeholder').innerText())
      .toContain('red is active');
    await expectAlert([screen], undefined);
    await screen.setEditMode(false);
    await screen.showView(0);
  });

  it('covers everything from a clipped parent, and an open dialog too', async () => {
    await show(
      { type: 'vertical-stack', cards: [OVERLAY, tile('light.bed_light')] },
      tile('light.ceiling_lights'),
    );
    await screen.page
      .locator('hui-vertical-stack-card')
      .evaluate((stack) =>
        stack.setAttribute('style', 'display:block;transform:scale(.5);overflow:hidden'),
      );
    const raised = screen.page.locator('hui-tile-card').last();
    await raised.evaluate((card) =>
      card.setAttribute('style', 'position:fixed;inset:100px;z-index:9999'),
    );
    await raised.evaluate((card) =>
      card.dispatchEvent(
        new CustomEvent('hass-more-info', {
          detail: { entityId: 'light.bed_light' },
          bubbles: true,
          composed: true,
        }),
      ),
    );
    const moreInfo = screen.page.locator('more-info-light');
    await moreInfo.waitFor();
    await setMode('red_alert');
    await expect.poll(() => isCovered(screen, 640, 400)).toBe(true);
    for (const [x, y] of [
      [2, 2],
      [1278, 798],
      [640, 400],
      [200, 200],
    ] as const)
      expect(await isCovered(screen, x, y)).toBe(true);
    await screen.page.keyboard.press('Escape');
    await expectAlert([screen], undefined);
    await setMode('yellow_alert');
    await button(screen, 'Dismiss').click();
    await expectAlert([screen], undefined);
    expect(await moreInfo.isVisible()).toBe(true);
    await screen.page.keyboard.press('Escape');
    await moreInfo.waitFor({ state: 'hidden' });
  });

  it('runs the actions, confirmation and more-info of its content, above itself', async () => {
    const content = tile('input_boolean.shields', {
      tap_action: { action: 'toggle', confirmation: { text: 'Raise shields?' } },
      icon_tap_action: { action: 'more-info' },
    });
    await show({ ...OVERLAY, dismiss_mode: 'reset', conditions: { red_alert: { content } } });
    await setMode('red_alert');
    await screen.takeCalls();
    await alertOn(screen).locator('hui-tile-card').click();
    const question = screen.page.locator('dialog-box');
    await question.getByText('Raise shields?').waitFor();
    expect(await screen.takeCalls()).toEqual([]);
    await question.getByRole('button', { name: 'OK' }).click();
    await home.untilState('input_boolean.shields', 'on');

    await alertOn(screen).locator('ha-tile-icon').click();
    await screen.page
      .locator('ha-more-info-dialog')
      .getByRole('button', { name: /^(Close|Dismiss)/ })
      .first()
      .click();
    await expect
      .poll(() => alertOn(screen).evaluate((dialog) => dialog.matches(':modal')))
      .toBe(true);
    await alertOn(screen).click({ position: { x: 5, y: 5 } });
    await home.untilState(MODE, 'green_alert');
  });

  it('leaves the dashboard in use around a corner card, and replaces a broken one', async () => {
    screen.allowErrors(/Specify an entity/);
    const conditions = { yellow_alert: { content: { type: 'tile' } } };
    await show(
      { ...OVERLAY, layers: null, position: 'bottom-right', width: 320, conditions },
      tile('input_boolean.shields', { tap_action: { action: 'toggle' } }),
    );
    await setMode('yellow_alert');
    await expectAlert([screen], 'own card cannot be shown');
    expect(await alertOn(screen).locator('lcards-button').isVisible()).toBe(true);
    await screen.page.locator('hui-view hui-tile-card').click();
    await home.untilState('input_boolean.shields', 'on');
    await button(screen, 'Dismiss').click();
    await expectAlert([screen], undefined);
  });

  it('is readable and accessible on a browser that has no filters or animations', async () => {
    await show({
      ...OVERLAY,
      sources: {
        entity: 'alert.leak',
        actions: [{ title: 'Shut off', destructive: true, uri: '/' }],
      },
    });
    await turn('on', 'leak');
    await alertOn(screen).evaluate((dialog) => {
      const css = '* { backdrop-filter: none !important; animation: none !important }';
      dialog.append(Object.assign(document.createElement('style'), { textContent: css }));
    });
    await screen.page.addScriptTag({
      path: createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
    });
    const { violations, passes } = await alertOn(screen).evaluate((dialog) =>
      (window as unknown as { axe: typeof axe }).axe.run(dialog),
    );
    expect(violations.map(({ id, nodes }) => [id, nodes[0]?.html])).toEqual([]);
    expect(passes.map(({ id }) => id)).toContain('color-contrast');
    const tint = await alertOn(screen)
      .locator('.tint')
      .evaluate((layer) => getComputedStyle(layer).backgroundColor);
    expect(tint).toBe('rgba(140, 0, 0, 0.78)');
  });

  it('sounds, plays a transition and takes taps under canvas effects on a slow CPU', async () => {
    const { page } = screen;
    const layers = { canvas: { preset: 'static', color: 'theme:colors.alert.red' } };
    const shields = {
      type: 'custom:lcards-button',
      entity: 'input_boolean.shields',
      background_animation: { preset: 'starfield' },
      shape_texture: { preset: 'plasma' },
    };
    await show({ ...OVERLAY, layers, sounds: true }, shields);
    await page.evaluate(`{
      window.seen = new Set();
      OscillatorNode.prototype.start = function (at) {
        seen.add(this.type + ' ' + this.context.state);
        AudioScheduledSourceNode.prototype.start.call(this, at);
      };
      new MutationObserver(([{ addedNodes }]) => seen.add(addedNodes[0]?.dataset?.lcardsTransition))
        .observe(document.body, { childList: true });
    }`);
    const transition = (option: string) =>
      home.call('input_select.select_option', {
        entity_id: 'input_select.lcards_alert_transition_style',
        option,
      });
    await transition('wipe');
    await setMode('red_alert');
    await expect
      .poll(() => page.evaluate('[...seen]'))
      .toEqual(expect.arrayContaining(['sawtooth running', 'wipe']));
    await transition('off');

    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    const picture = () =>
      alertOn(screen)
        .locator('canvas')
        .evaluate((canvas: HTMLCanvasElement) =>
          canvas.getContext('2d')?.getImageData(0, 0, 8, 1).data.join(),
        );
    await expect.poll(picture).not.toBe(await picture());
    await button(screen, 'Dismiss').click();
    await page.locator('hui-view lcards-button').click();
    await home.untilState('input_boolean.shields', 'on');
    await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    await session.detach();
  });
});
