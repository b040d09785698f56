import { originalDefaults } from '../../../src/cards/slider/original-defaults.js';
import { expect, find, findAll, home, mount, settle, textOf } from '../../support/index.js';
import { key, pointer } from '../../support/input.js';

const frame = () => new Promise(requestAnimationFrame);
async function slider(config = {}) {
  const type = 'custom:lcards-slider';
  const card = await mount({ type, entity: 'number.volume', update_interval: 0, ...config });
  // The track's size is reported after a frame's layout.
  await frame();
  await frame();
  await settle();
  return card;
}
const sent = () => home.calls.splice(0).map(({ data }) => data.value);
const box = (card, selector) => find(card, selector).getBoundingClientRect();

/** A finger's way along a ring, in fractions of its arc. */
async function turn(card, fractions, grip = find(card, '.handle')) {
  const arc = find(card, '.arc');
  const { left, top } = box(card, '.ring');
  const steps = [...fractions, fractions[fractions.length - 1]];
  for (const [at, fraction] of steps.entries()) {
    const { x, y } = arc.getPointAtLength(arc.getTotalLength() * fraction);
    const type = at === 0 ? 'down' : at < fractions.length ? 'move' : 'up';
    pointer(grip, type, { clientX: left + x, clientY: top + y });
    await settle();
  }
}

describe("the slider's components", () => {
  beforeEach(() => home.onAction('number.set_value', () => {}));

  it('all work by keyboard', async () => {
    for (const preset of [
      'gauge-left-border',
      'shaped-vertical',
      'picard-gauge-vertical',
      'ring',
    ]) {
      const track = find(await slider({ preset }), '[role=slider]');
      for (const type of ['down', 'up']) key(track, type, 'ArrowUp');
      await settle();
    }
    expect(sent()).to.eql([43, 43, 43, 43]);
  });

  for (const preset of [
    'gauge',
    'gauge-left-border',
    'pills-left-border-rounded',
    'picard-gauge-vertical',
  ])
    it(`keep a caption off its marker and the numbers of ${preset}`, async () => {
      for (const value of [0, 50, 100]) {
        const ranges = [{ value, indicator: { type: 'triangle' }, label: { text: 'Cruise' } }];
        const card = await slider({ preset, style: { ranges } });
        const a = box(card, '.caption span');
        const others = findAll(card, '.number span, .triangle, .marked');
        const covered = others
          .map((each) => each.getBoundingClientRect())
          .filter(
            (b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
          );
        expect(others).not.to.eql([]);
        expect(covered, `at ${value}`).to.eql([]);
      }
    });

  it("round a band only where it reaches a ring's round end", async () => {
    const caps = async (preset, min, max) =>
      findAll(await slider({ preset, style: { ranges: [{ min, max }] } }), '.range-cap').length;
    expect(await caps('ring', 20, 80)).to.equal(0);
    expect(await caps('ring', 80, 200)).to.equal(1);
    expect(await caps('ring', 0, 100)).to.equal(2);
    expect(await caps('picard-ring', 0, 100)).to.equal(0);
  });

  it("keep a shaped slider's name out of the fill with the original's defaults", async () => {
    const config = { preset: 'shaped-horizontal', name: 'Kitchen lights' };
    const card = await slider({ ...originalDefaults(config), ...config });
    expect(box(card, '[data-field-id=name]').right).to.be.at.most(box(card, '.track').left);
  });

  it('put the texts in a block, and as many pills beside it as fit', async () => {
    const card = await slider({ preset: 'pills-left-border' });
    expect(textOf(find(card, '[data-zone=left]'))).to.equal('42.0 volume');
    expect(box(card, '.track').left - box(card, '.face').left).to.equal(125);
    expect(findAll(card, '.pills i')).to.have.length(19);
  });

  it("keep their pills where a gradient names another theme's colour", async () => {
    const gradient = { start: 'var(--not-set)', end: 'red' };
    const card = await slider({ style: { track: { segments: { gradient } } } });
    const { backgroundColor } = getComputedStyle(findAll(card, '.pills i')[3], '::after');
    expect(backgroundColor).not.to.equal('rgba(0, 0, 0, 0)');
  });

  it("show the entity's state in place of the value, given a format", async () => {
    const text = { state: { display_format: 'raw' } };
    const card = await slider({ entity: 'light.ceiling_lights', text, show_name: false });
    expect(textOf(card)).to.equal('on');
  });

  it('stand upright by the orientation of the track', async () => {
    const card = await slider({ style: { track: { orientation: 'vertical' } } });
    expect(find(card, '.track').getAttribute('aria-orientation')).to.equal('vertical');
  });

  it('colour pills by their band, and light the one at a marker', async () => {
    const ranges = [
      { min: 50, color: 'red' },
      { value: 25, color: 'lime' },
    ];
    const card = await slider({ style: { ranges, track: { segments: { count: 5 } } } });
    const colors = findAll(card, '.pills i').map(
      ({ style }) => style.backgroundColor || style.getPropertyValue('--pill'),
    );
    expect(colors.slice(1)).to.eql(['lime', 'red', 'red', 'red']);
  });

  it('flip bands with the track, and move a marker with its template', async () => {
    const ranges = [{ max: 25, color: 'red' }, { value: '{entity.state}' }];
    const gauge = { indicator: { enabled: false } };
    const style = { ranges, gauge, track: { invert_fill: true } };
    const card = await slider({ preset: 'gauge', style });
    home.setState('number.volume', 75);
    await settle();
    const [track, band, marker] = ['.track', '.band', '.needle'].map((part) => box(card, part));
    expect([band.left - track.left, band.width]).to.eql([300, 100]);
    expect(marker.left + marker.width / 2 - track.left).to.equal(100);
  });

  it('set a ring by a tap or a drag, from either end', async () => {
    await turn(await slider({ preset: 'ring' }), [0.3]);
    await turn(await slider({ preset: 'ring' }), [0.1, 0.2, 0.5, 0.8]);
    await turn(await slider({ preset: 'ring', style: { track: { invert_fill: true } } }), [0.3]);
    expect(sent()).to.eql([30, 80, 70]);
  });

  it("stop at a ring's end, and do not leap its gap", async () => {
    await turn(await slider({ preset: 'picard-ring' }), [0.8, 0.9, 0.99, 0.02]);
    expect(sent()).to.eql([100]);
  });

  it("send nothing for a scroll that starts on a ring's band", async () => {
    const card = await slider({ preset: 'ring' });
    await turn(card, [0.1, 0.2], find(card, '.reach'));
    expect(sent()).to.eql([]);
  });

  it("leave a ring's middle to the card's own actions", async () => {
    const card = await slider({ preset: 'ring' });
    const { x, y, width, height } = box(card, '.ring');
    const hit = card.shadowRoot.elementFromPoint(x + width / 2, y + height / 2);
    expect(hit.closest('.track')).to.equal(null);
  });

  it('give each end of a band its own part of a ring', async () => {
    const band = { target_temp_low: 20, target_temp_high: 60, min_temp: 0, max_temp: 100 };
    home.setState('climate.band', 'heat_cool', { ...band, supported_features: 2 });
    home.onAction('climate.set_temperature', () => {});
    const card = await slider({ preset: 'ring', entity: 'climate.band', control: { step: 1 } });
    await turn(card, [0.1], findAll(card, '.reach')[0]);
    expect(home.calls[0].data).to.include({ target_temp_low: 10, target_temp_high: 60 });
  });
});
