import { answer, app, expect, find, home, mount, settle, unmount } from '../../support/index.js';
import { fakeTimers, key, pointer, tap } from '../../support/input.js';

const says = (word, extra = {}) => ({
  action: 'perform-action',
  perform_action: 'test.say',
  data: { word },
  ...extra,
});
const said = () => home.calls.splice(0).map(({ data }) => data.word);
const button = (actions) => mount({ type: 'custom:lcards-button', label: 'Go', ...actions });
const THREE = {
  tap_action: says('tap'),
  hold_action: says('hold'),
  double_tap_action: says('double'),
};
const PRESS = { press_action: says('press'), release_action: says('release') };

describe('gestures', () => {
  let time;
  beforeEach(() => {
    home.onAction('test.say', () => {});
    time = fakeTimers();
  });
  afterEach(() => time.restore());

  it('gives one tap for a touch and the mouse events that echo it', async () => {
    const card = await button(THREE);
    await tap(card);
    for (const type of ['mousedown', 'mouseup', 'click'])
      card.dispatchEvent(new MouseEvent(type, { bubbles: true }));
    await time.pass(299);
    expect(said()).to.eql([]);
    await time.pass(1000);
    expect(said()).to.eql(['tap']);
  });

  it('taps at once where there is no double tap', async () => {
    await tap(await button({ tap_action: says('tap') }));
    expect(said()).to.eql(['tap']);
  });

  it('gives only the double tap for two taps', async () => {
    const card = await button(THREE);
    await tap(card);
    await time.pass(200);
    await tap(card);
    await time.pass(1000);
    expect(said()).to.eql(['double']);
  });

  it('holds at 500 ms, with no menu and nothing on release', async () => {
    const card = await button(THREE);
    pointer(card, 'down');
    await time.pass(499);
    expect(said()).to.eql([]);
    await time.pass(1);
    expect(said()).to.eql(['hold']);
    expect(
      card.dispatchEvent(
        new Event('contextmenu', { cancelable: true, bubbles: true, composed: true }),
      ),
    ).to.be.false;
    pointer(card, 'up');
    await time.pass(1000);
    expect(said()).to.eql([]);
  });

  it('takes a long press as a tap where there is no hold', async () => {
    const card = await button({ tap_action: says('tap') });
    pointer(card, 'down');
    await time.pass(900);
    pointer(card, 'up');
    await settle();
    expect(said()).to.eql(['tap']);
  });

  it('ignores a drag and the right button', async () => {
    const card = await button(THREE);
    pointer(card, 'down');
    pointer(card, 'move', { clientY: 30 });
    await time.pass(600);
    pointer(card, 'up');
    pointer(card, 'down', { button: 2 });
    pointer(card, 'up', { button: 2 });
    await time.pass(1000);
    expect(said()).to.eql([]);
  });

  for (const [how, end] of Object.entries({
    'lifting the finger': (card) => pointer(card, 'up'),
    'a release outside': () => pointer(document.body, 'up', { clientX: 900 }),
    'a cancelled pointer': (card) => pointer(card, 'cancel'),
    'a hidden tab': () => document.dispatchEvent(new Event('visibilitychange')),
    'a lost focus': () => window.dispatchEvent(new Event('blur')),
    'removing the card': unmount,
  })) {
    it(`releases once, and stops repeating, after ${how}`, async () => {
      const card = await button({ ...PRESS, hold_action: says('hold', { repeat: 200 }) });
      pointer(card, 'down');
      await time.pass(950);
      end(card);
      pointer(document.body, 'up');
      await time.pass(5000);
      expect(said()).to.eql(['press', 'hold', 'hold', 'hold', 'release']);
    });
  }

  it('does not repeat a hold with a question inside its list', async () => {
    const actions = [says('first'), says('asked', { confirmation: true })];
    pointer(await button({ hold_action: { repeat: 200, actions } }), 'down');
    await time.pass(1500);
    expect(said()).to.eql(['first']);
  });

  it('answers the keyboard, whatever its auto-repeat', async () => {
    const face = find(await button(THREE), '[role=button]');
    key(face, 'down', 'Enter');
    key(face, 'up', 'Enter');
    await time.pass(300);
    key(face, 'down', ' ');
    key(face, 'down', ' ', true);
    await time.pass(600);
    key(face, 'up', ' ');
    key(face, 'down', 'a');
    await time.pass(1000);
    expect(said()).to.eql(['tap', 'hold']);
  });

  it("answers a screen reader's click", async () => {
    const face = find(await button({ tap_action: says('tap') }), '[role=button]');
    const click = new MouseEvent('click', { bubbles: true, composed: true });
    face.dispatchEvent(
      Object.defineProperty(click, 'timeStamp', { value: performance.now() + 1000 }),
    );
    await settle();
    expect(said()).to.eql(['tap']);
  });

  it('gives a touch to the inner of two buttons', async () => {
    const [outer, inner] = [
      await button({ tap_action: says('outer') }),
      await button({ tap_action: says('inner') }),
    ];
    find(outer, '.texts').append(inner);
    await tap(inner);
    expect(said()).to.eql(['inner']);
  });

  for (const [gesture, make] of Object.entries({
    tap,
    hold: async (card) => (pointer(card, 'down'), await time.pass(1500), pointer(card, 'up')),
    double_tap: async (card) => (await tap(card), tap(card)),
  })) {
    it(`runs a confirmed ${gesture} only after a yes`, async () => {
      const card = await button({
        [`${gesture}_action`]: says('yes', { confirmation: 'Sure?', repeat: 200 }),
      });
      await make(card);
      expect([app.question.text, said()]).to.eql(['Sure?', []]);
      await answer(false);
      await time.pass(10);
      expect(said()).to.eql([]);
      await make(card);
      await answer(true);
      expect(said()).to.eql(['yes']);
    });
  }
});
