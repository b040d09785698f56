import { emulateMedia } from '@web/test-runner-commands';
import { PRESETS } from '../../../src/effects/animations/presets.js';
import {
  expect,
  find,
  home,
  mount,
  settle,
  takeWarnings,
  textOf,
  unmount,
} from '../../support/index.js';
import { pointer, tap } from '../../support/input.js';

const animated = (animations, more = {}) =>
  mount({ type: 'custom:lcards-button', label: 'Go', animations, ...more });
const timings = (element) =>
  element.getAnimations().map((animation) => animation.effect.getTiming());
const setShields = async (state) => (home.setState('input_boolean.shields', state), settle());
const LONG = { duration: 600_000 };
const PARAMS = {
  chaos: {},
  motionpath: { path: 'M0 0 L50 20' },
  sequence: { steps: [{ scale: 2 }] },
  'timeline-cascade': { steps: [{ params: { opacity: [0, 1] } }] },
};

const lettersOf = (card) => find(card, '.text').shadowRoot;
/** The letters that can be seen at this time. */
function seenAt(card, time) {
  for (const animation of lettersOf(card).getAnimations()) {
    animation.pause();
    animation.currentTime = time;
  }
  return [...lettersOf(card).querySelectorAll('[aria-hidden] span')]
    .filter((each) => !each.children.length && getComputedStyle(each).opacity === '1')
    .map((each) => each.textContent)
    .join('');
}

describe('animations', () => {
  afterEach(() => emulateMedia({ reducedMotion: 'no-preference' }));

  it('has keyframes that the browser accepts for every preset', async () => {
    for (const preset of Object.keys(PRESETS)) {
      const card = await animated({
        preset,
        target: 'label',
        params: PARAMS[preset] ?? { properties: { opacity: 0.5 } },
        ...LONG,
      });
      const text = find(card, '.text');
      const [animation] = (text.shadowRoot ?? text).getAnimations();
      expect(Object.keys(animation.effect.getKeyframes()[0]).length, preset).to.be.above(4);
    }
    expect(takeWarnings()).to.eql([]);
  });

  it('plays on a tap even where no action does', async () => {
    const card = await animated({ trigger: 'on_tap', preset: 'bounce', ease: 'outQuad', ...LONG });
    expect(timings(card)).to.eql([]);
    await tap(card);
    expect(timings(card)[0]).to.include({ iterations: 1, easing: 'cubic-bezier(0.5, 1, 0.89, 1)' });
  });

  it('loops while the pointer is over it', async () => {
    const card = await animated({ trigger: 'on_hover', preset: 'glow' });
    pointer(card, 'enter');
    expect(timings(card)[0]).to.include({ iterations: Infinity, direction: 'alternate' });
    pointer(card, 'leave');
    expect(timings(card)).to.eql([]);
  });

  it('loops while the entity is in a state, through other renders', async () => {
    const animation = {
      trigger: 'on_entity_change',
      entity: 'input_boolean.shields',
      to_state: true,
      preset: 'pulse',
    };
    const card = await animated(animation, { entity: 'switch.ac' });
    await setShields('on');
    const [playing] = card.getAnimations();
    home.setState('switch.ac', 'on');
    await settle();
    expect(card.getAnimations()).to.have.members([playing]);
    expect(timings(await animated(animation))).to.have.length(0);
    expect(timings(await animated({ ...animation, check_on_load: true }))).to.have.length(1);
    await setShields('off');
    expect(timings(card)).to.eql([]);
  });

  it('plays while a rule on another card matches', async () => {
    const card = await animated(undefined, { tags: 'hull' });
    const rule = {
      when: { entity: 'input_boolean.shields', state: 'on' },
      apply: { animations: [{ tag: 'hull', preset: 'blink' }] },
    };
    await animated(undefined, { rules: rule });
    await setShields('on');
    expect(timings(card)).to.have.length(1);
    await setShields('off');
    expect(timings(card)).to.eql([]);
  });

  it('never flashes more than three times a second', async () => {
    const [there] = timings(await animated({ preset: 'strobe', duration: 10 }));
    const [jumping] = timings(await animated({ preset: 'blink', duration: 10, alternate: false }));
    expect([there.duration * 2, jumping.duration]).to.eql([334, 334]);
  });

  it('stands still for reduced motion, and stops when the card goes', async () => {
    const card = await animated({ preset: 'pulse' });
    const [playing] = card.getAnimations();
    unmount(card);
    expect(playing.playState).to.equal('idle');
    await emulateMedia({ reducedMotion: 'reduce' });
    expect(timings(await animated({ preset: 'pulse' }))).to.eql([]);
  });

  it('types letter by letter, and then shows the text itself', async () => {
    const card = await animated(
      { preset: 'text-typewriter', params: { speed: 100_000 } },
      { label: 'Warp' },
    );
    expect([0, 200_000, 399_000].map((time) => seenAt(card, time))).to.eql(['', 'Wa', 'Warp']);
    expect(find(card, '.text').textContent).to.equal('Warp');
    for (const animation of lettersOf(card).getAnimations()) animation.finish();
    await settle();
    expect(lettersOf(card).innerHTML).to.equal('<slot></slot>');
  });

  it('settles scrambled letters, and keeps no old words on show', async () => {
    const animation = { preset: 'text-scramble', loop: true, params: { characters: '#' }, ...LONG };
    const label = "{{ 'Up' if is_state('input_boolean.shields', 'on') else 'Down' }}";
    const card = await animated(animation, { label });
    expect([seenAt(card, 1000), seenAt(card, 590_000)]).to.eql(['####', 'Down']);
    await setShields('on');
    expect(seenAt(card, 590_000)).to.equal('Up');
  });

  it('starts a wave from the middle of its targets', async () => {
    const text = { a: { content: 'A' }, b: { content: 'B' }, c: { content: 'C' } };
    const card = await animated(
      { preset: 'stagger-radial', targets: ['a', 'b', 'c'], ...LONG },
      { text },
    );
    const delayOf = (id) => timings(find(card, `[data-field-id=${id}]`))[0].delay;
    expect(['a', 'b', 'c'].map(delayOf)).to.eql([50, 0, 50]);
  });

  it('takes each step of a sequence on from the last', async () => {
    const steps = [{ x: 10 }, { scale: 2 }];
    const card = await animated({ preset: 'sequence', params: { steps }, ...LONG });
    card.getAnimations()[0].finish();
    expect(getComputedStyle(card).transform).to.equal('matrix(2, 0, 0, 2, 10, 0)');
  });

  it('follows an entity with its duration, and a data source with its trigger', async () => {
    home.setState('sensor.load', '0');
    const duration = { map_range: { entity: 'sensor.load', input: [0, 10], output: [9000, 1000] } };
    const scaled = await animated({ preset: 'pulse', duration });
    const triggered = await animated(
      { trigger: 'on_datasource_change', datasource: 'load', preset: 'shake', ...LONG },
      { data_sources: { load: { entity: 'sensor.load', update_interval: 0 } } },
    );
    expect([timings(scaled)[0].duration, timings(triggered).length]).to.eql([9000, 0]);
    home.setState('sensor.load', '5');
    await settle();
    expect([timings(scaled)[0].duration, timings(triggered).length]).to.eql([5000, 1]);
  });

  it('plays only essential motion where the device asks for less', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    expect(lettersOf(await animated({ preset: 'text-reveal' }))).to.equal(null);
    expect(timings(await animated({ preset: 'pulse', essential_motion: true }))).to.have.length(1);
  });

  it('names a preset that it lacks, and still draws', async () => {
    expect(textOf(await animated({ preset: 'pluse' }))).to.equal('Go');
    expect(takeWarnings().join()).to.contain(
      '"pluse" is left out. There is no such preset. Did you mean "pulse"?',
    );
  });
});
