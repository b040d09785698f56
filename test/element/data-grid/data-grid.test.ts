import { emulateMedia, sendKeys } from '@web/test-runner-commands';
import {
  expect,
  find,
  findAll,
  home,
  mount,
  nextFrame,
  settle,
  textOf,
  unmount,
  waitFor,
} from '../../support/index.js';
import { countRenders } from '../../support/input.js';

const grid = (config = {}, style = 'width: 780px') =>
  mount({ type: 'custom:lcards-data-grid', ...config }, { style });
const table = (rows, config = {}) => grid({ data_mode: 'data', rows, ...config });
const cells = (card) => findAll(card, '.grid-cell');
const texts = (card) => findAll(card, '.grid-row').map((row) => [...row.children].map(textOf));
const colors = (card) => cells(card).map((cell) => getComputedStyle(cell).color);
const frames = async () => {
  for (let count = 0; count < 4; count++) await nextFrame();
  await settle();
};

/** Holds the page's short intervals, so that a test can count them and run them by hand. */
function holdIntervals() {
  const real = { setInterval, clearInterval };
  const held = new Map<number, () => void>();
  let lastId = 1e9;
  Object.assign(window, {
    setInterval: (run) => (held.set(++lastId, run), lastId),
    clearInterval: (id) => held.delete(id) || real.clearInterval.call(window, id),
  });
  return {
    held,
    run: (times = 1) =>
      Array.from({ length: times }, () => [...held.values()].forEach((run) => run())),
    restore: () => Object.assign(window, real),
  };
}

describe('the data grid with data', () => {
  it('shows texts, states, attributes and templates as a table', async () => {
    home.setState('sensor.log', 'Calm', { deck: 'Seven' });
    const card = await table(
      [
        ['Name', 3.5, 'sensor.gone'],
        ['sensor.log', null, "{{ states('sensor.log') | upper }}"],
        [{ entity: 'sensor.log', attribute: 'deck' }, { value: 'example.org' }],
      ],
      { header_row: true },
    );
    expect(texts(card)).to.eql([
      ['Name', '3.5', '—'],
      ['Calm', '', 'CALM'],
      ['Seven', 'example.org', ''],
    ]);
    expect(findAll(card, '[role=table] > [role=row] > [role=columnheader]')).to.have.length(3);
    expect(findAll(card, '[aria-hidden]')).to.eql([]);
  });

  it("keeps an entity's text as text", async () => {
    home.setState('sensor.log', 'x', { friendly_name: '<b>{{ 1 + 1 }}</b>', next: 'sun.sun' });
    const values = ['{entity.name}', '{entity.attributes.next}'];
    const card = await table([{ target: { entity_id: 'sensor.log' }, values }]);
    expect(texts(card)).to.eql([['<b>{{ 1 + 1 }}</b>', 'sun.sun']]);
  });

  it('works out and draws only the cells that read a change', async () => {
    const runs: string[] = [];
    Object.assign(window, { noteRun: (name) => runs.push(name) });
    const counted = (id) => `[[[ window.noteRun('${id}'); return states['${id}'].state ]]]`;
    for (const id of ['sensor.a', 'sensor.b']) home.setState(id, 'one');
    const card = await table([[counted('sensor.a'), counted('sensor.b')]]);
    await frames();
    const renders = countRenders(card);
    runs.length = 0;
    home.setState('switch.ac', 'on');
    await settle();
    expect(renders.count).to.equal(0);
    home.setState('sensor.b', 'two');
    await settle();
    expect([runs, texts(card)]).to.eql([['sensor.b'], [['one', 'two']]]);
  });

  it('repeats a row for a target, and keeps it in order', async () => {
    home.setState('sensor.a', '1', { friendly_name: 'A' });
    home.setState('sensor.b', '2', { friendly_name: 'B' });
    const target = { entity_id: ['sensor.a', 'sensor.b'] };
    const card = await table([{ target, sort: 'state', values: ['{entity.name}', '{entity}'] }]);
    expect(texts(card)).to.eql([
      ['B', '2'],
      ['A', '1'],
    ]);
    home.setState('sensor.a', '3', { friendly_name: 'A' });
    await settle();
    expect(texts(card)).to.eql([
      ['A', '3'],
      ['B', '2'],
    ]);
    expect(cells(card).map((cell) => cell.dataset.row)).to.eql(['0', '0', '1', '1']);
  });

  it("lays styles over one another, by the state of the cell's entity", async () => {
    const shade = (red) => ({ color: `rgb(${red}, 0, 0)` });
    const byState = { entity: 'switch.ac', style: { color: { on: 'rgb(5, 0, 0)' } } };
    home.setState('switch.ac', 'off');
    const card = await table(
      [['a', 'b'], { style: shade(3), cellStyles: [null, shade(4)], values: [byState, 'd'] }],
      { style: shade(1), columns: [null, { style: shade(2) }] },
    );
    expect(colors(card)).to.eql([1, 2, 3, 4].map((red) => shade(red).color));
    home.setState('switch.ac', 'on');
    await settle();
    expect(colors(card)[2]).to.equal('rgb(5, 0, 0)');
  });

  it('works its actions by keyboard', async () => {
    const card = await table([['Cooling', 'switch.ac']], { cell_tap_action: { action: 'toggle' } });
    expect(findAll(card, '[tabindex]')).to.have.length(1);
    find(card, '[role=button]').focus();
    await sendKeys({ press: 'Enter' });
    await waitFor(() => home.calls.length);
    expect(home.calls.map(({ data }) => data.entity_id)).to.eql(['switch.ac']);
  });

  it('marks the cells that change, up to max_cells', async () => {
    home.setState('sensor.log', 'Calm');
    const highlight = { max_cells: 1, duration: 60_000 };
    const card = await table([['Log', 'sensor.log', 'sensor.log']], {
      highlight_changes: highlight,
    });
    await frames();
    home.setState('sensor.log', 'Storm');
    await settle();
    expect(cells(card).map((cell) => cell.getAnimations().length)).to.eql([0, 1, 0]);
  });
});

describe('the data grid as decoration', () => {
  let intervals: ReturnType<typeof holdIntervals>;
  beforeEach(() => (intervals = holdIntervals()));
  afterEach(async () => {
    findAll(document, 'lcards-data-grid').forEach((card) => card.remove());
    intervals.restore();
    await emulateMedia({ reducedMotion: 'no-preference' });
  });

  it('is 12 by 8, hidden from screen readers, and runs no timer', async () => {
    const card = await grid();
    await frames();
    expect(findAll(card, '[aria-hidden=true] .grid-cell')).to.have.length(96);
    expect(intervals.held.size).to.equal(0);
  });

  it('has fewer columns in a narrow card, and cuts no figure', async () => {
    const card = await grid({}, 'width: 300px');
    await document.fonts.ready;
    await waitFor(() => cells(card).length === 48);
    expect(findAll(card, 'span').filter((span) => span.scrollWidth > span.clientWidth)).to.eql([]);
  });

  it('refuses a size beyond its limits', async () => {
    const card = await grid({ grid: { 'grid-template-columns': 'repeat(99999999, 1fr)' } });
    expect(textOf(card)).to.contain('The limits are');
  });

  it('refreshes a share of its figures', async () => {
    const card = await grid({ format: 'hex', refresh_interval: 500, refresh_cells: 0.25 });
    await waitFor(() => intervals.held.size);
    const before = texts(card).flat();
    intervals.run();
    await settle();
    expect(
      texts(card)
        .flat()
        .filter((text, at) => text !== before[at]).length,
    ).to.be.within(22, 24);
  });

  it('takes each row through three colours, with no render and no running animation', async () => {
    const [red, green, blue] = ['rgb(255, 0, 0)', 'rgb(0, 255, 0)', 'rgb(0, 0, 255)'];
    const params = { colors: [red, green, blue], duration: 4000 };
    const card = await grid({
      grid: { rows: 1, columns: 1 },
      style: { color: 'white' },
      animations: [{ trigger: 'on_load', preset: 'cascade-color', params }],
    });
    await frames();
    const renders = countRenders(card);
    const seen = [10, 25, 5, 10].flatMap((steps) => (intervals.run(steps), colors(card)));
    await settle();
    expect([seen, renders.count]).to.eql([[red, green, blue, red], 0]);
    expect(card.shadowRoot!.getAnimations().map(({ playState }) => playState)).to.eql(['paused']);
  });

  it('shows all three colours in every row of the fast pattern', async () => {
    const card = await grid({ grid: { rows: 2, columns: 1 }, cascade: { pattern: 'fast' } });
    await waitFor(() => intervals.held.size);
    const seen = Array.from({ length: 12 }, () => (intervals.run(), colors(card)));
    expect([0, 1].map((row) => new Set(seen.map((step) => step[row])).size)).to.eql([3, 3]);
  });

  it('rests out of sight, in a hidden tab and when removed', async () => {
    const card = await grid({ cascade: true, refresh_interval: 500 });
    const untilTimers = (count) => waitFor(() => intervals.held.size === count);
    await untilTimers(2);
    card.style.marginTop = '5000px';
    await untilTimers(0);
    card.style.marginTop = '';
    await untilTimers(2);
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    await untilTimers(0);
    Reflect.deleteProperty(document, 'hidden');
    document.dispatchEvent(new Event('visibilitychange'));
    await untilTimers(2);
    unmount(card);
    expect(intervals.held.size).to.equal(0);
  });

  it('stands still under reduced motion', async () => {
    const card = await grid({ cascade: true, refresh_interval: 500 });
    await waitFor(() => intervals.held.size === 2);
    await emulateMedia({ reducedMotion: 'reduce' });
    await waitFor(() => !intervals.held.size);
    expect(card.shadowRoot!.getAnimations()).to.eql([]);
  });
});

describe('a grid of data with no cells', () => {
  it('says so in plain words, and is no error', async () => {
    for (const rows of [undefined, [[]]])
      expect(textOf(find(await table(rows), '.note'))).to.contain('Nothing to show yet.');
  });
});
