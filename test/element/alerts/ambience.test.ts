import { emulateMedia, sendMouse } from '@web/test-runner-commands';
import { TRANSITION_HELPER, TRANSITION_STYLES } from '../../../src/alerts/helpers.js';
import { playTransition } from '../../../src/alerts/transitions.js';

import { TONES } from '../../../src/effects/sounds/tones.js';
import {
  expect,
  home,
  mount,
  nextFrame,
  settle,
  takeWarnings,
  waitFor,
} from '../../support/index.js';
import { holdIntervals, overlay, press, set, setMode, shown, tapBackdrop } from './support.js';

const root = document.documentElement;
const variable = (name: string) => getComputedStyle(root).getPropertyValue(name);
const veils = () => [...document.querySelectorAll<HTMLElement>('[data-lcards-transition]')];
const afterPaint = () => nextFrame().then(nextFrame).then(nextFrame).then(settle);

describe('the palette', () => {
  it("shifts with the mode, a theme's colours too, and returns exactly", async () => {
    await mount({ type: 'custom:lcards-button' });
    root.style.setProperty('--lcars-ui-primary', 'rgb(20, 120, 220)');
    const colors = () => ['--lcards-blue', '--lcars-ui-primary'].map(variable);
    const [before, alertRed] = [colors(), variable('--lcards-alert-red')];
    await set(TRANSITION_HELPER, 'flash');
    for (const color of ['red', 'blue']) {
      const earlier = colors();
      await setMode(color);
      await waitFor(() => colors().every((each, at) => each !== earlier[at]));
    }
    expect(variable('--lcards-alert-red')).to.equal(alertRed);
    await setMode('green');
    await waitFor(() => colors().join() === before.join() && !veils().length);
    root.style.removeProperty('--lcars-ui-primary');
  });
});

describe('a transition', () => {
  it('swaps once, even when the next one cuts in, and leaves nothing behind', async () => {
    const swaps: string[] = [];
    for (const style of TRANSITION_STYLES) {
      playTransition(style, 'red_alert', () => swaps.push(style));
      expect(
        veils().map((veil) => veil.getAnimations().length),
        style,
      ).to.eql(style === 'off' ? [] : [1]);
    }
    await waitFor(() => !veils().length);
    expect(swaps).to.eql([...TRANSITION_STYLES]);
  });

  it('is skipped for reduced motion', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    let swaps = 0;
    playTransition('flicker', 'red_alert', () => swaps++);
    expect([swaps, veils()]).to.eql([1, []]);
    await emulateMedia({ reducedMotion: 'no-preference' });
  });
});

describe('sound', () => {
  const timers = holdIntervals();
  const real = [HTMLMediaElement.prototype, AudioContext.prototype, OscillatorNode.prototype].map(
    (prototype) => [prototype, Object.getOwnPropertyDescriptors(prototype)] as const,
  );
  let files: string[];
  let notes: number;
  let refuseWith: string | undefined;

  beforeEach(async () => {
    await afterPaint();
    [files, notes, refuseWith] = [[], 0, undefined];
    const outcome = () =>
      refuseWith ? Promise.reject(new DOMException('No', refuseWith)) : Promise.resolve();
    HTMLMediaElement.prototype.play = function () {
      if (!refuseWith) files.push(new URL(this.src).pathname);
      return outcome();
    };
    AudioContext.prototype.resume = () =>
      refuseWith === 'NotAllowedError' ? outcome() : Promise.resolve();
    OscillatorNode.prototype.start = function () {
      notes++;
      AudioScheduledSourceNode.prototype.start.call(this);
    };
  });
  afterEach(() =>
    real.forEach(([prototype, members]) => Object.defineProperties(prototype, members)),
  );

  it('is off unless asked for', async () => {
    await overlay();
    await setMode('red');
    await afterPaint();
    expect([files, notes]).to.eql([[], 0]);
  });

  it('comes again when a snooze ends', async () => {
    await overlay({ sources: 'alert2.*', sounds: { red_alert: '/local/red.mp3' } });
    await set('alert2.c_d', 'on', { notification_control: 'enabled' });
    await waitFor(() => files.length === 1);
    const snoozed = new Date(Date.now() + 600_000).toISOString();
    await set('alert2.c_d', 'on', { notification_control: snoozed });
    await afterPaint();
    expect([shown(), files.length]).to.eql([undefined, 1]);
    await set('alert2.c_d', 'on', { notification_control: 'enabled' });
    await waitFor(() => files.length === 2);
    await set('alert2.c_d', 'off');
  });

  it('is blocked without harm, and after a tap the next alert sounds once', async () => {
    await overlay({ sounds: { red_alert: '/local/red.mp3', yellow_alert: 'warning' } });
    refuseWith = 'NotAllowedError';
    for (const color of ['yellow', 'red']) {
      await setMode(color);
      await afterPaint();
      expect(shown()).to.equal(color);
    }
    refuseWith = undefined;
    await tapBackdrop();
    await setMode('green');
    await setMode('red');
    await waitFor(() => files.length);
    await afterPaint();
    expect([files, notes, takeWarnings()]).to.eql([['/local/red.mp3'], 0, []]);
  });

  it('comes late on a slow device, but not at the tap that ends a block', async () => {
    await overlay({ sounds: true });
    const waiting: (() => void)[] = [];
    AudioContext.prototype.resume = () => new Promise((resolve) => waiting.push(resolve));
    const raiseSlowly = async (color: string, meanwhile?: () => unknown) => {
      await setMode(color);
      await waitFor(() => waiting.length);
      const late = performance.now() + 1100;
      await waitFor(() => performance.now() > late);
      await meanwhile?.();
      waiting.splice(0).forEach((resume) => resume());
      await settle();
    };
    await raiseSlowly('red', tapBackdrop);
    expect(notes).to.equal(0);
    await raiseSlowly('blue');
    expect(notes).to.equal(TONES.chime.notes.length);
  });

  it('comes though a dark screen paints no frame', async () => {
    await overlay({ sounds: true });
    const paint = requestAnimationFrame;
    window.requestAnimationFrame = () => 0;
    await setMode('blue');
    window.requestAnimationFrame = paint;
    await waitFor(() => notes === TONES.chime.notes.length);
  });

  it('falls back to the tone for a file that will not play, and repeats until answered', async () => {
    await overlay({ sounds: { red_alert: '/local/gone.mp3' }, repeat_sound_seconds: 20 });
    refuseWith = 'NotSupportedError';
    await setMode('red');
    await waitFor(() => notes === TONES.klaxon.notes.length);
    expect(takeWarnings().join()).to.contain('/local/gone.mp3');
    await timers.fire();
    expect(notes).to.equal(2 * TONES.klaxon.notes.length);
    await press('Dismiss');
    expect(timers.delays()).to.eql([]);
  });

  it('comes once for a tap on a card, when the helper is on', async () => {
    home.setState('input_boolean.lcards_sound_enabled', 'on');
    const button = await mount({
      type: 'custom:lcards-button',
      entity: 'input_boolean.shields',
      tap_action: { action: 'more-info' },
    });
    const { x, y } = button.getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x + 40), Math.round(y + 20)] });
    await waitFor(() => notes);
    await afterPaint();
    expect(notes).to.equal(TONES.double_beep.notes.length);
  });
});
