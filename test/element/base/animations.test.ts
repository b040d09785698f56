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

describe('animations', () => {
  afterEach(() => emulateMedia({ reducedMotion: 'no-preference' }));

  it('has keyframes that the browser accepts for every preset', async () => {
    for (const preset of Object.keys(PRESETS)) {
      const card = await animated({
        preset,
        target: 'label',
        params: { properties: { opacity: 0.5 } },
        ...LONG,
      });
      const [animation] = find(card, '.text').getAnimations();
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

  it('names a preset that it lacks, and still draws', async () => {
    expect(textOf(await animated({ preset: 'pluse' }))).to.equal('Go');
    expect(takeWarnings().join()).to.contain(
      '"pluse" is left out. There is no such preset. Did you mean "pulse"?',
    );
  });
});
