import {
  expect,
  find,
  findAll,
  home,
  mount,
  settle,
  textOf,
  unmount,
} from '../../support/index.js';
import { fakeTimers, key, pointer } from '../../support/input.js';

const ENTITY = 'number.volume';
const slider = (config = {}) => mount({ type: 'custom:lcards-slider', entity: ENTITY, ...config });
const shown = (card) => Number(find(card, '.track').getAttribute('aria-valuenow'));
const sent = () => home.calls.splice(0).map(({ data }) => data.value);
const expectedText = (percent) => `${percent} volume`;
/** A finger at a percentage along the track. */
function finger(card, type, percent) {
  const track = find(card, '.track');
  const { left, bottom, width, height } = track.getBoundingClientRect();
  pointer(track, type, {
    clientX: left + (width * percent) / 100,
    clientY: bottom - (height * percent) / 100,
  });
  return settle();
}

describe('the slider', () => {
  let time;
  beforeEach(() => {
    // As a slow device does, it accepts and follows later.
    home.onAction('number.set_value', () => {});
    time = fakeTimers();
  });
  afterEach(() => time.restore());

  it('follows the finger, sends once an interval, and always sends the last', async () => {
    const card = await slider({ update_interval: 200 });
    await finger(card, 'down', 10);
    for (const percent of [20, 30, 40, 50, 60]) {
      await finger(card, 'move', percent);
      expect([shown(card), textOf(card)]).to.eql([percent, expectedText(percent)]);
      await time.pass(60);
    }
    await finger(card, 'up', 70);
    expect(sent()).to.eql([20, 50]);
    await time.pass(100);
    expect(sent()).to.eql([70]);
    await time.pass(5000);
    expect(sent()).to.eql([]);
  });

  it('sends only on release at interval 0', async () => {
    const card = await slider({ update_interval: 0 });
    await finger(card, 'down', 10);
    await finger(card, 'move', 50);
    await time.pass(1000);
    expect(sent()).to.eql([]);
    await finger(card, 'up', 120);
    expect(sent()).to.eql([100]);
  });

  it('does not jump back while HA catches up', async () => {
    const card = await slider();
    await finger(card, 'down', 80);
    await finger(card, 'up', 80);
    const seen = [];
    for (const state of [55, 80, 10]) {
      home.setState(ENTITY, state);
      await settle();
      seen.push(shown(card));
    }
    expect(seen).to.eql([80, 80, 10]);
  });

  it('goes back if HA refuses, or never follows', async () => {
    const card = await slider();
    await finger(card, 'down', 80);
    await finger(card, 'up', 80);
    await time.pass(3000);
    expect(shown(card)).to.equal(42);
    home.refuse('number.set_value', 'No');
    await finger(card, 'down', 90);
    await finger(card, 'up', 90);
    expect(shown(card)).to.equal(42);
  });

  it('changes nothing for a touch that becomes a scroll', async () => {
    const card = await slider();
    await finger(card, 'down', 80);
    await finger(card, 'move', 80.5);
    await finger(card, 'cancel', 0);
    expect([sent(), shown(card), getComputedStyle(find(card, '.track')).touchAction]).to.eql([
      [],
      42,
      'pan-y',
    ]);
  });

  it('sends nothing for a drag that is cancelled, or that leaves the page unreleased', async () => {
    for (const end of [(card) => finger(card, 'cancel', 0), unmount]) {
      const card = await slider({ update_interval: 0 });
      await finger(card, 'down', 10);
      await finger(card, 'move', 80);
      await end(card);
      await time.pass(1000);
    }
    expect(sent()).to.eql([]);
  });

  it('sends its last value when it leaves the page', async () => {
    const card = await slider();
    await finger(card, 'down', 10);
    for (const percent of [20, 30]) await finger(card, 'move', percent);
    unmount(card);
    await time.pass(1000);
    expect(sent()).to.eql([20, 30]);
  });

  it('works by keyboard', async () => {
    const track = find(await slider({ update_interval: 0, control: { step: 2 } }), '[role=slider]');
    for (const name of ['ArrowRight', 'PageDown', 'End', 'Tab']) {
      for (const type of ['down', 'up']) key(track, type, name);
      await settle();
    }
    expect(sent()).to.eql([44, 34, 100]);
  });

  it('runs upward, backward, or with its value turned round', async () => {
    for (const config of [
      { orientation: 'vertical' },
      { style: { track: { invert_fill: true } } },
      { control: { invert_value: true } },
    ]) {
      const card = await slider(config);
      await finger(card, 'down', 30);
      await finger(card, 'up', 30);
    }
    expect(sent()).to.eql([30, 70, 70]);
  });

  it('lights its pills from the low end', async () => {
    const card = await slider({
      orientation: 'vertical',
      style: { track: { segments: { count: 4 } } },
    });
    const pills = findAll(card, '.pills i');
    expect(pills.map(({ style }) => parseInt(style.getPropertyValue('--lit')))).to.eql([
      100, 68, 0, 0,
    ]);
    expect(pills[0].getBoundingClientRect().y).to.be.above(pills[3].getBoundingClientRect().y);
  });

  it('takes the rows that its track needs, and shows each step of its value', async () => {
    home.setState(ENTITY, 2.25);
    const card = await slider({ style: { track: { height: 48 } } });
    expect([card.getGridOptions().rows, textOf(card)]).to.eql(['auto', expectedText(2.25)]);
  });

  it('only shows a sensor, or a locked control', async () => {
    const gauge = await slider({
      entity: 'sensor.outside_temperature',
      style: { track: { display: { min: 0, max: 40 } } },
    });
    expect(textOf(gauge)).to.equal('0 10 20 30 40 15.6 °C Outside Temperature');
    expect(find(gauge, '.bar').offsetWidth).to.equal(156);
    for (const card of [gauge, await slider({ control: { locked: true } })]) {
      await finger(card, 'down', 80);
      await finger(card, 'up', 80);
      expect([find(card, '.track').getAttribute('role'), home.calls]).to.eql(['meter', []]);
    }
  });
});
