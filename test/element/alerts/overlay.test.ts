import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { alertApi } from '../../../src/alerts/api.js';
import { MESSAGE_HELPER, MODE_HELPER } from '../../../src/alerts/helpers.js';
import { onLocalAlertReset, setLocalAlertMode } from '../../../src/alerts/mode.js';
import { previewAlert } from '../../../src/cards/alert-overlay/preview.js';
import { fire } from '../../support/frontend/fire.js';
import {
  app,
  expect,
  findAll,
  home,
  mount,
  settle,
  takeWarnings,
  textOf,
  unmount,
  waitFor,
  wrapperOf,
} from '../../support/index.js';
import {
  dialog,
  dialogs,
  holdIntervals,
  labels,
  overlay,
  part,
  press,
  set,
  setHidden,
  setMode,
  shown,
  tapBackdrop,
  wording,
} from './support.js';

const inRed = (own: object) => ({ conditions: { red_alert: own } });
const RESET = {
  action: 'input_select.select_option',
  data: { entity_id: MODE_HELPER, option: 'green_alert' },
};

describe('the alert overlay', () => {
  it('shows an alert that began before it loaded, each condition, and clears untouched', async () => {
    await setMode('red');
    await overlay();
    for (const color of ['red', 'yellow', 'blue', 'black', 'gray']) {
      await setMode(color);
      expect(shown()).to.equal(color);
      expect(textOf(part('lcards-button')).toLowerCase()).to.contain(color);
    }
    await setMode('green');
    expect(dialogs()).to.be.empty;
  });

  it('keeps a dismissal to one occurrence, through a reconnect and a change of view', async () => {
    const card = await overlay();
    await setMode('yellow');
    await tapBackdrop();
    home.drop();
    await home.reconnect();
    unmount(card);
    await waitFor(() => !findAll(app, 'lcards-alert-layer').length);
    await overlay();
    expect([shown(), home.calls]).to.eql([undefined, []]);
    await setMode('red');
    await press('Dismiss');
    await setMode('green');
    await setMode('red');
    expect(shown()).to.equal('red');
  });

  it('is dismissed for one dashboard, the one on screen', async () => {
    await overlay();
    await setMode('red');
    home.update({ panelUrl: 'other-deck' });
    await press('Dismiss');
    expect(shown()).to.equal(undefined);
    home.update({ panelUrl: 'lovelace' });
    await waitFor(shown);
  });

  it('shows an alert that recurred while the connection was down', async () => {
    await overlay();
    await setMode('red');
    await press('Dismiss');
    home.drop();
    await setMode('green');
    const { last_changed } = home.hass.states[MODE_HELPER]!;
    await waitFor(() => new Date().toISOString() > last_changed);
    await setMode('red');
    await home.reconnect();
    await waitFor(() => shown() === 'red');
  });

  it('resets for everybody, shows a refusal, and can then still be put away', async () => {
    await overlay({ dismiss_mode: 'reset' });
    await setMode('red');
    await tapBackdrop();
    expect([shown(), home.calls]).to.eql([undefined, [RESET]]);
    home.refuse(RESET.action, 'Not for crew');
    await setMode('red');
    await press('Reset');
    expect(wording()).to.contain('Reset failed: Not for crew');
    await tapBackdrop();
    expect(shown()).to.equal(undefined);
  });

  it("resets this screen's own alert without touching the helper", async () => {
    await overlay({ dismiss_mode: 'reset' });
    const resets = onLocalAlertReset.value;
    setLocalAlertMode('blue_alert', { message: '<b>{{ 1 + 1 }}</b>' });
    await settle();
    expect(part('.message').textContent).to.equal('<b>{{ 1 + 1 }}</b>');
    await press('Reset');
    expect([shown(), home.calls, onLocalAlertReset.value]).to.eql([undefined, [], resets + 1]);
  });

  it('answers the console without the helper, and says in edit mode what is missing', async () => {
    home.removeState(MODE_HELPER);
    const card = await overlay({ sources: 'alert.laek', dismiss_mode: 'auto-reset' });
    await alertApi.redAlert();
    await settle();
    expect(shown()).to.equal('red');
    wrapperOf(card).preview = true;
    await settle();
    expect(shown()).to.equal(undefined);
    for (const words of [
      `${MODE_HELPER} is missing`,
      'no entity alert.laek',
      'needs auto_dismiss_seconds',
      'red is active',
    ]) {
      expect(textOf(card)).to.contain(words);
    }
  });

  it('has one active card, and hands over when that one goes', async () => {
    const first = await overlay({ position: 'top' });
    const second = await overlay({ position: 'bottom' });
    await setMode('red');
    expect(dialog().dataset.position).to.equal('top');
    wrapperOf(second).preview = true;
    await settle();
    expect(textOf(second)).to.contain('Duplicate, inactive');
    wrapperOf(second).preview = false;
    unmount(first);
    await settle();
    expect(dialog().dataset.position).to.equal('bottom');
  });

  it("obeys the card's visibility", async () => {
    await overlay({
      visibility: [{ condition: 'state', entity: 'input_boolean.leak', state: 'on' }],
    });
    await setMode('red');
    await waitFor(() => !shown());
    await set('input_boolean.leak', 'on');
    expect(shown()).to.equal('red');
  });

  it('shows a config error on the card, and raises alerts all the same', async () => {
    const card = await overlay({ dismiss_mode: 'midle', sources: 'alert.leak' });
    expect([card.hidden, textOf(card)]).to.satisfy(
      ([hidden, text]: [boolean, string]) => !hidden && text.includes('dismiss_mode: "midle"'),
    );
    await set('alert.leak', 'on');
    expect(shown()).to.equal('red');
  });

  it("follows the dashboard's setting before any card, with its config templates", async () => {
    await overlay({ position: 'top' });
    const templates = { corner: { position: 'bottom-left' } };
    home.setDashboard({
      lcards: {
        templates,
        alert_overlay: { template: 'corner', width: 'wide', dismiss_mode: 'no' },
      },
    });
    await setMode('red');
    await waitFor(() => dialog().dataset.position === 'bottom-left');
    expect(takeWarnings().join()).to.contain('lcards.alert_overlay: dismiss_mode');
  });

  it('is patched by rules, and evaluates templates while open', async () => {
    await overlay({ id: 'klaxon', width: "{{ states('input_number.warp_factor') | int * 50 }}" });
    const when = { entity: 'input_boolean.leak', state: 'on' };
    await mount({
      type: 'custom:lcards-button',
      rules: [{ when, apply: { overlays: { klaxon: { position: 'right' } } } }],
    });
    await setMode('red');
    await set('input_number.warp_factor', '6');
    await set('input_boolean.leak', 'on');
    expect([dialog().dataset.position, part('.panel').offsetWidth]).to.eql(['right', 300]);
  });

  it('sits in each of nine places', async () => {
    const card = await overlay();
    await setMode('red');
    const third = (middle: number, size: number) => Math.sign(Math.round((middle - size / 2) / 10));
    const places = [
      'top-left',
      'top',
      'top-right',
      'left',
      'center',
      'right',
      'bottom-left',
      'bottom',
      'bottom-right',
    ];
    for (const [at, position] of places.entries()) {
      wrapperOf(card).config = { ...wrapperOf(card).config!, position, width: 200, height: 90 };
      await settle();
      const { x, y, width, height } = part('.panel').getBoundingClientRect();
      const found = [third(x + width / 2, innerWidth), third(y + height / 2, innerHeight)].map(
        (sign) => sign + 1,
      );
      expect([...found, width, part('.content').offsetHeight], position).to.eql([
        at % 3,
        Math.floor(at / 3),
        200,
        90,
      ]);
    }
  });

  it('does not render for an unrelated change', async () => {
    await overlay({ sources: ['alert.leak', 'binary_sensor.*_door'] });
    await setMode('red');
    const [layer] = findAll<HTMLElement & { isUpdatePending: boolean }>(app, 'lcards-alert-layer');
    home.setState('input_number.warp_factor', 3);
    expect(layer?.isUpdatePending).to.equal(false);
  });

  it('previews a condition without changing the mode', async () => {
    previewAlert({ dismiss_mode: 'reset' }, 'blue_alert');
    await settle();
    expect([shown(), alertApi.getAlertMode()]).to.eql(['blue', 'green_alert']);
    await tapBackdrop();
    expect([shown(), home.calls]).to.eql([undefined, []]);
  });

  describe('as a dialog', () => {
    it('takes focus, goes with Escape, and gives focus back', async () => {
      await overlay();
      const input = app.view.appendChild(document.createElement('input'));
      input.focus();
      await setMode('red');
      await waitFor(() => dialog().matches(':modal'));
      expect([dialog().role, dialog().ariaLabel, dialog().matches(':focus')]).to.eql([
        'alertdialog',
        'Red alert',
        true,
      ]);
      await sendKeys({ press: 'Enter' });
      expect(shown()).to.equal('red');
      await sendKeys({ press: 'Escape' });
      await settle();
      expect([shown(), input.matches(':focus')]).to.eql([undefined, true]);
    });

    it('leaves focus and the page alone when it has no layers', async () => {
      await overlay({ layers: null, position: 'bottom-right', width: 200 });
      const input = app.view.appendChild(document.createElement('input'));
      input.focus();
      await setMode('red');
      expect(input.matches(':focus')).to.equal(true);
      await tapBackdrop();
      await setMode('blue');
      await sendKeys({ press: 'Enter' });
      expect(shown()).to.equal('blue');
    });

    it('ignores a finger that was down before it came', async () => {
      await overlay({ sources: 'alert.leak' });
      await setMode('blue');
      await sendMouse({ type: 'move', position: [4, 4] });
      await sendMouse({ type: 'down' });
      await set('alert.leak', 'on');
      await sendMouse({ type: 'up' });
      await settle();
      expect(shown()).to.equal('red');
    });

    it('makes way only for a dialog that it opened, and only until the next alert', async () => {
      await overlay();
      await setMode('blue');
      await waitFor(() => dialog().matches(':modal'));
      fire(app, 'show-dialog', { dialogTag: 'some-popup' });
      await settle();
      expect(dialog().matches(':modal')).to.equal(true);
      part('.console').click();
      fire(app, 'show-dialog', { dialogTag: 'dialog-box' });
      await settle();
      expect(dialog().matches(':modal')).to.equal(false);
      await setMode('red');
      expect(dialog().matches(':modal')).to.equal(true);
      for (const tag of ['some-popup', 'dialog-box']) fire(app, 'dialog-closed', { dialog: tag });
    });
  });

  describe('counting down', () => {
    const timers = holdIntervals();

    it("starts again for each condition, with that condition's time", async () => {
      await overlay({
        dismiss_mode: 'auto-dismiss',
        auto_dismiss_seconds: 60,
        ...inRed({ auto_dismiss_seconds: 15 }),
      });
      await setMode('yellow');
      expect(timers.delays()).to.eql([60_000]);
      await setMode('red');
      expect(timers.delays()).to.eql([15_000]);
      await timers.fire();
      expect([shown(), home.calls, timers.delays()]).to.eql([undefined, [], []]);
    });

    it('waits while nobody can see it, and then resets', async () => {
      await overlay({ dismiss_mode: 'auto-reset', auto_dismiss_seconds: 5 });
      setHidden(true);
      await setMode('red');
      expect(timers.delays()).to.eql([]);
      setHidden(false);
      await settle();
      await timers.fire();
      expect([shown(), home.calls]).to.eql([undefined, [RESET]]);
    });

    it('never acknowledges a source', async () => {
      await overlay({ dismiss_mode: 'auto-reset', auto_dismiss_seconds: 5, sources: 'alert.leak' });
      await set('alert.leak', 'on');
      await timers.fire();
      expect([shown(), home.calls]).to.eql([undefined, []]);
    });
  });

  describe('its content', () => {
    it('takes a patch, with templates that stay live', async () => {
      await overlay(
        inRed({
          alert_button: { text: { sub_text: { content: `{{ states('${MESSAGE_HELPER}') }}` } } },
        }),
      );
      await setMode('red');
      for (const message of ['Deck 4', 'Deck 5']) {
        await set(MESSAGE_HELPER, message);
        await waitFor(() => textOf(part('lcards-button')).includes(message));
      }
      expect(wording()).not.to.contain('Deck');
    });

    it('shows the message helper by itself', async () => {
      await overlay();
      await set(MESSAGE_HELPER, 'Hull breach');
      await setMode('red');
      expect(part('.message').textContent).to.equal('Hull breach');
    });

    it('is made once and keeps its own taps', async () => {
      await overlay(
        inRed({ content: { type: 'custom:lcards-button', entity: 'input_boolean.shields' } }),
      );
      await setMode('red');
      const button = part('hui-card lcards-button');
      await set('input_boolean.shields', 'on');
      expect(part('hui-card lcards-button')).to.equal(button);
      expect([labels(), dialog().querySelectorAll('lcards-button').length]).to.eql([
        ['Dismiss'],
        1,
      ]);
    });

    customElements.define(
      'blank-card',
      class extends HTMLElement {
        setConfig = () => undefined;
      },
    );
    for (const [what, own, words] of [
      ['an unknown card', { content: { type: 'custom:no-such-card' } }, 'no-such-card'],
      ['a refused config', { content: { type: 'custom:lcards-button', entity: 5 } }, 'entity'],
      [
        'an unknown template',
        { content: { type: 'custom:lcards-button', template: 'gone' } },
        'gone',
      ],
      ['a card that draws nothing', { content: { type: 'custom:blank-card' } }, ''],
      ['a refused patch', { alert_button: { entity: 5 } }, 'entity'],
    ] as const) {
      it(`falls back to the symbol for ${what}`, async () => {
        await overlay(inRed(own));
        await setMode('red');
        await waitFor(
          () => part('.content > lcards-button').offsetHeight > 100 && wording().includes(words),
        );
      });
    }
  });
});
