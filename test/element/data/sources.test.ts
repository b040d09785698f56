import { listDataSources } from '../../../src/data/index.js';
import {
  expect,
  find,
  home,
  mount,
  settle,
  takeWarnings,
  textOf,
  unmount,
  waitFor,
  wrapperOf,
} from '../../support/index.js';

const HISTORY = 'history/history_during_period';
const ID = 'sensor.core';

const button = (label: string, more = {}) =>
  mount({
    type: 'custom:lcards-button',
    label,
    text: { default: { text_transform: 'none' } },
    ...more,
  });
/** `history_size` keeps each test's source apart from the idle ones of other tests. */
let made = 0;
const declaring = (options = {}) => ({
  data_sources: {
    core: { entity: ID, update_interval: 0, history_size: 100 + ++made, ...options },
  },
});
const words = (card: Element) => textOf(find(card, '.texts'));
const change = async (state: string | number, attributes?: Record<string, unknown>) => {
  home.setState(ID, state, attributes);
  await settle();
};
const PEAK = { peak: { type: 'statistics' } };
const rows = (...states: string[]) => ({
  [ID]: states.map((s, at) => ({ s, lu: Date.now() / 1000 - 600 + at })),
});

describe('data sources', () => {
  beforeEach(() => change(1234.56, { unit_of_measurement: 'W', load: 0.756 }));

  it('are shown with a unit, or in a format without one', async () => {
    const processing = { kw: { type: 'convert_unit', from: 'w', to: 'kw' } };
    const card = await button(
      '{ds:core.kw} | {ds:core:.1f} | {datasource:core:int} | {ds:core:str}',
      declaring({ processing }),
    );
    expect(words(card)).to.equal('1.23 kW | 1,234.6 | 1,235 | 1234.56');
    home.update({ locale: { ...home.hass.locale, number_format: 'decimal_comma' } });
    await settle();
    expect(words(card)).to.equal('1,23 kW | 1.234,6 | 1.235 | 1234.56');
  });

  it('follow an attribute', async () => {
    const card = await button('{ds:core:.0%}', declaring({ attribute: 'load' }));
    expect(words(card)).to.equal('76%');
    await change(1, { load: 0.1 });
    expect(words(card)).to.equal('10%');
  });

  it('say that the entity is unavailable, keep their statistics, and recover', async () => {
    const card = await button(
      '{ds:core:int} {ds:core.peak.max:int}',
      declaring({ processing: PEAK }),
    );
    await change('unavailable');
    expect(words(card)).to.equal('Unavailable 1,235');
    await change(5);
    expect(words(card)).to.equal('5 1,235');
  });

  it('hold back changes within the interval, but count each and end on the last', async () => {
    const card = await button(
      '{ds:core:int} {ds:core.peak.max:int}',
      declaring({ update_interval: 50, processing: PEAK }),
    );
    for (const value of [1, 9000, 3]) home.setState(ID, value);
    expect(listDataSources()[0]!.values.v).to.equal(1);
    await waitFor(() => words(card) === '3 9,000');
  });

  it('are shared, load their history once, and stop with their last card', async () => {
    home.onCommand(HISTORY, () => rows('5000', 'unavailable', '7'));
    const config = declaring({ history: { hours: 1 }, processing: PEAK });
    const cards = [
      await button('{ds:core.peak.max:int}', config),
      await button('{ds:core.peak.count}', config),
    ];
    await waitFor(() => cards.map(words).join(' ') === '5,000 3');
    const requests = () => home.sent.filter(({ type }) => type === HISTORY).length;
    expect([requests(), listDataSources().map(({ cards }) => cards)]).to.eql([1, [2]]);

    home.onCommand(HISTORY, () => rows('5000', '6000'));
    home.drop();
    await home.reconnect();
    await waitFor(() => words(cards[0]!) === '6,000');

    for (const card of cards) unmount(card);
    await settle();
    home.drop();
    await home.reconnect();
    expect([requests(), listDataSources()]).to.eql([2, []]);
  });

  it('work on when the history cannot be loaded', async () => {
    home.onCommand(HISTORY, () => Promise.reject(new Error('No recorder')));
    const card = await button('{ds:core:int}', declaring({ history: { days: 1 } }));
    await change(8);
    expect(words(card)).to.equal('8');
    expect(takeWarnings().join()).to.contain(`The history of ${ID} could not be loaded`);
  });

  it('take in a very long history in turns with the page', async () => {
    const count = 60_000;
    const start = Date.now() / 1000 - 2 * count;
    const recorded = Array.from({ length: count }, (_, at) => ({ s: `${at}`, lu: start + at }));
    home.onCommand(HISTORY, () => ({ [ID]: recorded }));
    const config = declaring({ history: { days: 7 }, processing: PEAK });
    const card = await button('{ds:core.peak.max:int}', config);
    expect(words(card)).to.equal('1,235');
    await waitFor(() => words(card) === '59,999');
  });

  it('keep a bounded history for expressions, which also follow other entities', async () => {
    const expression = "history.map(({ v }) => v).join('+') + states['switch.ac'].state";
    const card = await button(
      '{ds:core.all}',
      declaring({ history_size: 2, processing: { all: { type: 'expression', expression } } }),
    );
    for (const value of [1, 2, 3]) await change(value);
    home.setState('switch.ac', 'on');
    await settle();
    expect(words(card)).to.equal('2+3on');
  });

  it('count a duration up while nothing changes', async () => {
    const processing = { high: { type: 'duration', condition: '> 5' } };
    const card = await button('{ds:core.high.duration_human}', declaring({ processing }));
    const first = words(card);
    await waitFor(() => words(card) !== first);
    expect(words(card)).to.match(/^[1-9]\d*s$/);
  });

  it('are open by name to a card that came first, for as long as they are declared', async () => {
    const reader = await button('{ds:core:int}');
    expect(takeWarnings().join()).to.contain('No data source is named "core"');
    const owner = await button('Owner', declaring());
    await settle();
    expect(words(reader)).to.equal('1,235');
    wrapperOf(owner).remove();
    await waitFor(() => words(reader) === '');
  });

  it('name a wrong step or format', async () => {
    await button('{ds:core.peek}', declaring({ processing: PEAK }));
    await button('{ds:core:1.f}', declaring());
    expect(takeWarnings().join()).to.match(/no step "peek".*"peak"[^]*"1.f" is not a format/);
  });
});
