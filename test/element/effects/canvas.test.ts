import { emulateMedia } from '@web/test-runner-commands';
import { validate } from '../../../src/config/validate.js';
import type { LCARdSEffects } from '../../../src/effects/canvas/element.js';
import { backgroundAnimationField } from '../../../src/effects/canvas/fields.js';
import { PRESETS } from '../../../src/effects/canvas/presets.js';
import { installTheme } from '../../../src/theme/palette.js';
import {
  app,
  expect,
  findAll,
  home,
  nextFrame,
  settle,
  takeWarnings,
  waitFor,
} from '../../support/index.js';

async function show(written: unknown, more: Partial<LCARdSEffects> = {}): Promise<LCARdSEffects> {
  installTheme();
  const box = app.view.appendChild(document.createElement('div'));
  box.style.cssText = 'position: fixed; top: 0; width: 200px; height: 100px';
  const background = written && validate(backgroundAnimationField, written);
  const element = Object.assign(
    document.createElement('lcards-effects') as LCARdSEffects,
    { background },
    more,
  );
  box.append(element);
  await waitFor(() => canvases(element).length);
  return element;
}

const canvases = (element: Element) => findAll<HTMLCanvasElement>(element, 'canvas');
const pixels = (canvas: HTMLCanvasElement) =>
  canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data;
const coverage = (element: Element) => {
  const alphas = pixels(canvases(element)[0]!).filter((_, at) => at % 4 === 3);
  return alphas.filter(Boolean).length / alphas.length;
};

/** Whether anybody else asks for an animation frame during the next few. */
async function isAnimating(): Promise<boolean> {
  await nextFrame().then(settle);
  const real = requestAnimationFrame;
  let asked = 0;
  window.requestAnimationFrame = (callback) => (asked++, real(callback));
  for (let frame = 0; frame < 3; frame++) await new Promise(real);
  window.requestAnimationFrame = real;
  expect(asked).to.be.at.most(3, 'one loop serves all');
  return asked > 0;
}

async function until(wanted: boolean): Promise<void> {
  for (let tries = 0; (await isAnimating()) !== wanted; tries++) expect(tries).to.be.below(50);
}

describe('canvas effects', () => {
  for (const [preset, { defaults }] of Object.entries(PRESETS)) {
    it(`${preset} draws, moves, and survives any number`, async () => {
      const element = await show({
        preset,
        config: preset === 'scanlines' ? { scroll_speed_y: 9 } : {},
      });
      await waitFor(() => coverage(element) > 0);
      const first = canvases(element)[0]!.toDataURL();
      await waitFor(() => canvases(element)[0]!.toDataURL() !== first);
      for (const value of [0, -1e9, 1e9, 'x']) {
        const config = Object.fromEntries(Object.keys(defaults).map((key) => [key, value]));
        element.background = {
          effects: [{ preset, config, zoom: value ? undefined : { layers: 2 } }],
        };
        await element.updateComplete;
      }
    });
  }

  it('takes an opacity beside the preset', async () => {
    const element = await show([{ preset: 'scanlines', opacity: 0.05 }]);
    expect(canvases(element)[0]!.style.opacity).to.equal('0.05');
  });

  it('names an unknown preset or parameter, and draws the rest', async () => {
    const element = await show([
      { preset: 'starfeild' },
      { preset: 'grid', config: { line_spacng: 5 } },
    ]);
    expect(canvases(element)).to.have.length(1);
    expect(takeWarnings().join()).to.match(
      /"starfeild". Did you mean "starfield".*Did you mean "line_spacing"/,
    );
  });

  it('paints theme colours, and follows a palette shift', async () => {
    const element = await show({
      preset: 'level',
      config: { fill_pct: 100, color: 'var(--lcards-blue)' },
    });
    const color = () => [...pixels(canvases(element)[0]!).slice(0, 4)];
    expect(color()).to.eql([0x37, 0xa6, 0xd1, 255]);
    home.setState('input_select.lcards_alert_mode', 'red_alert');
    await waitFor(() => color()[0]! > 180);
  });

  it('binds a parameter to an entity, a fallback or a state', async () => {
    const level = (fill_pct: unknown) => ({
      preset: 'level',
      config: { fill_pct, direction: 'right', edge_glow: false },
    });
    home.setState('sensor.tank', 5);
    const element = await show(
      level({ map_range: { entity_id: 'sensor.tank', input: [0, 10], output: [0, 50] } }),
    );
    expect(coverage(element)).to.equal(0.25);
    home.setState('sensor.tank', 99);
    await waitFor(() => coverage(element) === 0.5);
    element.background = { effects: [level({ template: 'none', default: 10 })] };
    await waitFor(() => coverage(element) === 0.1);
    element.entity = home.hass.states['sensor.tank'];
    element.background = { effects: [level({ 99: 80, default: 10 })] };
    await waitFor(() => coverage(element) === 0.8);
  });

  it("keeps to an inset, and to a texture's opacity and speed", async () => {
    const inset = await show(
      { inset: 'auto', effects: { preset: 'scanlines' } },
      { autoInset: { left: 90, top: 20 } },
    );
    expect([inset.offsetWidth, inset.offsetHeight]).to.eql([110, 80]);
    const texture = await show(undefined, {
      texture: { preset: 'dots', speed: { default: 0 }, opacity: 0.4 },
    });
    expect([texture.style.opacity, await isAnimating()]).to.eql(['0.4', false]);
  });

  it('runs one loop, and none while hidden, off screen, calm or gone', async () => {
    const elements = [await show({ preset: 'grid' }), await show({ preset: 'pulse' })];
    const style = (css: string) =>
      elements.forEach((each) => (each.parentElement!.style.cssText += css));
    const hide = (value: boolean) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    };
    const ways: ((on: boolean) => unknown)[] = [
      hide,
      (on) => style(on ? 'top: 300vh' : 'top: 0'),
      (on) => style(on ? 'display: none' : 'display: block'),
      (on) => emulateMedia({ reducedMotion: on ? 'reduce' : 'no-preference' }),
    ];
    for (const stop of ways) {
      await stop(true);
      await until(false);
      await stop(false);
      await until(true);
    }
    elements.forEach((each) => each.remove());
    await until(false);
  });
});
