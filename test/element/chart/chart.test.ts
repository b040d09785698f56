import { CHART_TYPES } from '../../../src/cards/chart/schema.js';
import {
  expect,
  home,
  mount,
  refusal,
  settle,
  textOf,
  unmount,
  waitFor,
} from '../../support/index.js';

const HISTORY = 'history/history_during_period';
const HOUR = 3_600_000;
type Past = Record<number, string | number>;

const pasts = new Map<string, Past>();
const requests = () => home.sent.filter(({ type }) => type === HISTORY);
const all = (card: Element, selector: string) => [
  ...card.shadowRoot!.querySelectorAll<HTMLElement>(selector),
];
const words = (card: Element, selector: string) =>
  all(card, selector)
    .map((each) => textOf(each))
    .join('|');
const summary = (card: Element) => all(card, '.stage')[0]!.ariaLabel!;
const lines = (card: Element) =>
  all(card, '.series .stroke').map((path) => path.getAttribute('d')!);
const press = (card: Element, key: string) =>
  all(card, '.stage')[0]!.dispatchEvent(new KeyboardEvent('keydown', { key }));

/** The page keeps feeds for a while, so each test has entities of its own. `past` is by hours ago. */
function sensor(
  past: Past = { 1: 7, 10: 9, 20: 5 },
  attributes: object = { unit_of_measurement: 'W' },
  domain = 'sensor',
): string {
  const id = `${domain}.charted_${pasts.size}`;
  pasts.set(id, past);
  home.setState(id, Object.values(past)[0] ?? 1, { friendly_name: 'Core', ...attributes });
  return id;
}

function answerHistory(): void {
  home.onCommand(HISTORY, ({ entity_ids }) => {
    const [id] = entity_ids as [string];
    const rows = Object.entries(pasts.get(id) ?? {}).map(([ago, state]) => ({
      s: String(state),
      lu: (Date.now() - Number(ago) * HOUR) / 1000,
    }));
    return { [id]: rows.reverse() };
  });
}

const place = (config: object, style?: string) =>
  mount({ type: 'custom:lcards-chart', ...config }, { style });
async function draw(config: object) {
  const card = await place(config);
  await waitFor(() => all(card, '.figure').length > 0);
  return card;
}
const untilSays = (card: Element, text: string) =>
  waitFor(() => words(card, '.notice').includes(text));

describe('the chart', () => {
  beforeEach(answerHistory);

  it('has a title, the present value, round ticks and a summary', async () => {
    const card = await draw({ entity: sensor() });
    expect(words(card, '.title, .value')).to.equal('Core|7 W');
    expect(words(card, 'text')).to.contain('9|8|7|6|5|4|W');
    expect(summary(card)).to.contain('Core is 7 W. Its lowest was 5 W, and its highest 9 W.');
  });

  it('draws a door as a timeline', async () => {
    const card = await draw({
      entity: sensor({ 1: 'off', 2: 'on', 20: 'off' }, {}, 'binary_sensor'),
    });
    expect(words(card, 'text')).to.match(/^on\|off/i);
    expect(summary(card)).to.contain('It changed 2 times.');
  });

  for (const chart_type of CHART_TYPES) {
    it(`draws ${chart_type} from gaps, zeros and negative values, with a cursor`, async () => {
      const sources = [
        sensor({ 1: -3, 5: 'unavailable', 9: 4 }),
        sensor({ 30: 0 }),
        sensor({ 2: 1e6 }, {}),
      ];
      const style = { data_labels: { show: true }, markers: { size: 4 }, zero_line: true };
      const card = await draw({ chart_type, sources, style, stacked: chart_type === 'area' });
      press(card, 'ArrowLeft');
      expect(words(card, '.readout')).to.contain('Core -3');
      expect(card.shadowRoot!.innerHTML).not.to.match(/NaN|Infinity|undefined/);
      unmount(card);
    });
  }

  it('shares one request, appends live values, and ignores other entities', async () => {
    const entity = sensor();
    // The columns begin at a full hour, so the line reaches further back and has to ask first.
    const cards = [await draw({ entity }), await draw({ entity, chart_type: 'column' })] as const;
    home.setState(entity, 40);
    await waitFor(() => summary(cards[0]).includes('highest 40'));
    expect(requests()).to.have.length(1);
    home.setState('switch.ac', 'on');
    expect((cards[0] as unknown as { isUpdatePending: boolean }).isUpdatePending).to.equal(false);
  });

  it('loads nothing until it is in sight, and then only what it missed', async () => {
    const entity = sensor();
    const card = await place({ entity }, 'margin-top: 5000px');
    const box = card.parentElement!.parentElement!;
    const frames = async () => {
      for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
      await settle();
    };
    await frames();
    expect(requests()).to.have.length(0);
    box.style.marginTop = '0';
    await waitFor(() => lines(card).length > 0);

    box.style.marginTop = '5000px';
    await frames();
    home.setState(entity, 50);
    await frames();
    expect(words(card, '.value')).to.equal('7 W');
    box.style.marginTop = '0';
    await waitFor(() => summary(card).includes('highest 50'));
    expect(Date.now() - Date.parse(String(requests()[1]!.start_time))).to.be.below(HOUR);
  });

  it('says that there is no recorder, until there is one', async () => {
    home.onCommand(HISTORY, () => Promise.reject(refusal('unknown_command', 'Unknown command.')));
    const card = await place({ entity: sensor() });
    await untilSays(card, 'its recorder is not set up');
    answerHistory();
    home.update({ config: { ...home.hass.config, components: ['history'] } });
    await waitFor(() => lines(card).length > 0);
  });

  it('says that there is no data yet, or that a state is no number', async () => {
    await untilSays(await place({ entity: sensor({}) }), 'There is no data for Core yet.');
    const entity = sensor({ 1: 'warm' });
    const card = await place({ entity });
    await untilSays(card, 'which is not a number');
    home.setState(entity, 3);
    await waitFor(() => lines(card).length > 0);
  });

  it('spreads a short history over the chart, and says since when', async () => {
    const card = await draw({ entity: sensor({ 1: 7 }) });
    expect(words(card, '.note')).to.contain('There are readings since');
    const [line, stage] = ['.series .stroke', '.stage'].map((part) =>
      all(card, part)[0]!.getBoundingClientRect(),
    );
    expect(line!.width / stage!.width).to.be.above(0.7);
    expect(words(await draw({ entity: sensor() }), '.note')).to.equal('');
  });

  it('draws units that convert on one axis', async () => {
    const sources = [sensor({ 20: 500 }), sensor({ 20: 2 }, { unit_of_measurement: 'kW' })];
    const card = await draw({ sources });
    expect(words(card, 'text')).to.contain('2,000').and.not.contain('kW');
    expect(words(await draw({ sources, chart_type: 'donut' }), 'text')).to.contain(
      '20%|80%|2,500 W',
    );
  });

  it('keeps its history on show, dimmed, while the connection is lost', async () => {
    const card = await draw({ entity: sensor() });
    home.update({ connected: false });
    await waitFor(() => words(card, '.lost').includes('The connection is lost.'));
    expect(lines(card)).to.have.length(1);
    expect(getComputedStyle(all(card, '.figure')[0]!).opacity).to.equal('0.35');
    home.update({ connected: true });
    await waitFor(() => !all(card, '.lost').length);
  });

  it("puts the cursor's dot on the line between two readings", async () => {
    const card = await draw({ entity: sensor() });
    for (let count = 0; count < 12; count++) press(card, 'ArrowLeft');
    const { left, top } = all(card, '.dot')[0]!.style;
    const line = all(card, '.series .stroke')[0] as unknown as SVGPathElement;
    expect(line.isPointInStroke(new DOMPoint(parseFloat(left), parseFloat(top)))).to.equal(true);
  });

  it('draws the smallest slice of a donut', async () => {
    const card = await draw({
      chart_type: 'donut',
      sources: [sensor({ 1: 1 }), sensor({ 1: 5000 })],
    });
    expect(all(card, '.figure path')[0]!.getBoundingClientRect().width).to.be.above(2);
  });

  it("keeps a threshold's label at the old end, and gives the left of two axes one colour", async () => {
    const sources = [sensor(), sensor(undefined, { unit_of_measurement: '%' })];
    const card = await draw({ sources, style: { thresholds: [{ value: 7, label: 'Limit' }] } });
    const label = all(card, 'text').find((each) => /limit/i.test(each.textContent!))!;
    expect(label.getBoundingClientRect().left - card.getBoundingClientRect().left).to.be.below(80);
    const { stroke } = getComputedStyle(all(card, '.series .stroke')[0]!);
    expect(getComputedStyle(all(card, '.elbow')[0]!).backgroundColor).to.equal(stroke);
  });

  it('draws the series that it can, and names the others', async () => {
    const card = await draw({ sources: [sensor(), 'sensor.gone', 'heat'] });
    expect(words(card, '.note')).to.equal(
      'sensor.gone does not exist.|No data source is named "heat".',
    );
  });

  it('shades the periods of a state, and draws thresholds', async () => {
    const heating = sensor({ 1: 'off', 7: 'on', 30: 'off' }, {}, 'binary_sensor');
    const card = await draw({
      entity: sensor(),
      state_bands: [{ entity: heating, label: true, color: 'red' }, { entity: 'sensor.gone' }],
      style: { thresholds: [{ value: 20, label: 'Limit' }] },
    });
    await waitFor(() => /^on\|Limit\|20\|/i.test(words(card, 'text')));
    const shades = all(card, 'path').filter(({ style }) => style.fillOpacity === '0.2');
    const [shade, plot] = [shades[0]!, all(card, '.series')[0]!].map((each) =>
      each.getBoundingClientRect(),
    );
    expect(shade!.width / plot!.width).to.be.closeTo(6 / 20, 0.02);
    expect(words(card, '.note')).to.equal('sensor.gone does not exist.');
  });

  it('refuses too many series or periods, and asks for nothing', async () => {
    const entity = sensor();
    await untilSays(await place({ sources: Array(33).fill(entity) }), 'at most 32 series');
    await untilSays(
      await place({ sources: [{ entity, group_by: { duration: '1s' } }] }),
      'would have 86,400',
    );
    expect(requests()).to.have.length(0);
  });

  it('stops at a quarter of a million readings, and says so', async () => {
    home.onCommand(HISTORY, ({ entity_ids, start_time }) => {
      const start = Date.parse(String(start_time)) / 1000;
      const rows = Array.from({ length: 250_000 }, (_, at) => ({
        s: `${at % 7}`,
        lu: start + at / 3,
      }));
      return { [(entity_ids as string[])[0]!]: rows };
    });
    const card = await draw({ entity: sensor(), graph_span: '7d' });
    expect(words(card, '.note')).to.contain('only the newest 250,000');
    expect(requests()).to.have.length(1);
  }).timeout(30_000);

  it("draws a target's measurements, highest first", async () => {
    const ids = [
      sensor({ 1: 1 }),
      sensor({ 1: 3 }),
      sensor({ 1: 2 }),
      sensor({ 1: 'on' }, {}),
      sensor({ 1: 9 }),
    ];
    const entry = (id: string) => [id, { entity_id: id, labels: ['deck'], hidden: id === ids[4] }];
    home.update({ entities: Object.fromEntries(ids.map(entry)) });
    const card = await draw({
      chart_type: 'pie',
      sources: [{ target: { label_id: 'deck' }, sort: 'state', max_items: 2 }],
    });
    expect(words(card, '.key b')).to.equal('3 W|2 W');
    expect(requests()).to.have.length(0);
  });

  it("draws a data source's step over the whole history", async () => {
    const processing = { twice: { type: 'expression', expression: 'value * 2' } };
    const card = await draw({
      data_sources: { core: { entity: sensor(), processing } },
      sources: [{ datasource: 'core', buffer: 'twice' }],
    });
    expect(summary(card)).to.contain('Core twice is 14. Its lowest was 10, and its highest 18.');
  });

  it('hides a series from its legend, and keeps names as text', async () => {
    const card = await draw({ sources: [sensor(), { entity: sensor(), name: '<img src=x>' }] });
    expect([words(card, '.key span'), all(card, 'img')]).to.eql(['Core|<img src=x>', []]);
    all(card, '.key')[0]!.click();
    await waitFor(() => lines(card).length === 1);
  });

  it('shares its cursor and zoom with its group', async () => {
    const formatters = { tooltip: '{seriesName} at {x|[year] YYYY}: {y} watts' };
    const config = { sync_group: 'deck', style: { display: { toolbar: true }, formatters } };
    const [first, second] = [
      await draw({ entity: sensor(), ...config }),
      await draw({ entity: sensor(), ...config }),
    ];
    press(first, 'Home');
    press(first, 'End');
    expect(words(second, '.readout b')).to.match(/^Core at year \d{4}: 7 watts$/);
    all(first, '[aria-label="Zoom in"]')[0]!.click();
    all(first, '[aria-label="Zoom in"]')[0]!.click();
    await waitFor(() => summary(second).includes('lowest was 7'));
  });
});
