import { beforeAll, describe, expect, it } from 'vitest';
import {
  openDashboard,
  sectionsView,
  sharedHome,
  type Home,
  type Screen,
} from './support/index.js';

type Dict = Record<string, unknown>;

const READINGS: Record<string, [string, string?]> = {
  precise: ['41.6789'],
  tiny: ['250', 'mW'],
  worded: ['21 °C'],
  energy_a: ['1200.5', 'kWh'],
  energy_b: ['30.25', 'kWh'],
  price_a: ['1.659'],
  price_b: ['1.729'],
  power_a: ['2.5', 'kW'],
  power_b: ['900', 'W'],
};

const button = (label: string, more?: Dict): Dict => ({
  type: 'custom:lcards-button',
  label,
  ...more,
});

const table = (entities: string | string[], column: Dict, more?: Dict): Dict => ({
  type: 'custom:lcards-flex-table',
  entities,
  display_footer: true,
  sort_by: 'state',
  columns: [{ data: 'state', footer_type: 'sum', ...column }],
  ...more,
});

describe('numbers on a German screen', () => {
  let home: Home;
  let screen: Screen;
  const show = (...cards: Dict[]) => screen.setConfig({ views: [sectionsView(cards)] });
  /** The texts as they are drawn, in the case that CSS gives them. */
  const drawn = (selector: string) =>
    expect.poll(async () =>
      (await screen.page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s/g, ' ')),
    );
  const labels = () => drawn('lcards-button [data-field-id=label]');
  const cells = () => drawn('lcards-flex-table td');

  beforeAll(async () => {
    home = await sharedHome();
    for (const [name, [state, unit_of_measurement]] of Object.entries(READINGS))
      await home.setState(`sensor.n_${name}`, state, { unit_of_measurement, battery_level: 80 });
    screen = await openDashboard(sectionsView([button('Ready')]), {
      storage: { selectedLanguage: '"de"' },
    });
  });

  it('formats a state as a data source is formatted', async () => {
    const formats = ['.1f', 'int', '.0f'];
    await show(
      ...formats.map((format) =>
        button(`{entity.state:${format}} | {ds:own:${format}}`, {
          entity: 'sensor.n_precise',
          data_sources: { own: { entity: 'sensor.n_precise' } },
        }),
      ),
    );
    await labels().toEqual(['41,7 | 41,7', '42 | 42', '42 | 42']);
  });

  it('keeps the case of units, and converts milliwatts', async () => {
    const watts = { type: 'convert_unit', from: 'mW', to: 'W' };
    await show(
      button('Draw {entity.state}', { entity: 'sensor.n_tiny' }),
      button("Draw {{ states('sensor.n_tiny') }} mW"),
      button('Dust in µg/m³'),
      button('{ds:own.watts}', {
        data_sources: { own: { entity: 'sensor.n_tiny', processing: { watts } } },
      }),
    );
    await labels().toEqual(['DRAW 250 mW', 'DRAW 250 mW', 'DUST IN µg/m³', '0,25 W']);
  });

  it('reads 21 °C as above 20 in a rule, a range and a filter', async () => {
    const entity = 'sensor.n_worded';
    await show(
      button('Cold', {
        entity,
        rules: [{ conditions: { above: 20 }, patches: { label: 'Warm' } }],
      }),
      button('Range', { entity, show_icon: true, ranges: [{ above: 20, icon: 'mdi:fire' }] }),
      table(entity, {}, { display_footer: false, filter: { column: 'state', above: 20 } }),
    );
    await labels().toEqual(['WARM', 'RANGE']);
    await cells().toEqual(['21 °C']);
    const icons = screen.page.locator('lcards-button :is(ha-icon, ha-state-icon)');
    await expect
      .poll(() =>
        icons.evaluateAll((all) => all.map((icon) => Reflect.get(icon, 'icon') as unknown)),
      )
      .toContain('mdi:fire');
  });

  it('writes a footer as its column is written', async () => {
    await show(
      table('sensor.n_energy_*', {}, { auto_format: true }),
      table('sensor.n_price_*', { modify: "x.replace('.', ',')" }),
    );
    await cells().toEqual(['30,25 kWh', '1.200,5 kWh', '1.230,75 kWh', '1,659', '1,729', '3,388']);
  });

  it('sorts and adds by size, and adds no power to energy', async () => {
    await show(
      table('sensor.n_power_*', {}, { auto_format: true }),
      table(['sensor.n_energy_b', 'sensor.n_power_b'], {}, { auto_format: true }),
    );
    await cells().toEqual(['900 W', '2,5 kW', '3.400 W', '30,25 kWh', '900 W', '']);
  });

  it('calculates behind auto_format, and finds an attribute by a pattern', async () => {
    const columns = [{ data: 'state', modify: 'x * 2' }, { attr: '^batt' }];
    await show(
      table('sensor.n_energy_a', {}, { auto_format: true, display_footer: false, columns }),
    );
    await cells().toEqual(['2401', '80 %']);
  });

  it('names options that have no effect where they stand', async () => {
    const cards = [table('sensor.n_tiny', {}, { refresh_minutes: 5 })];
    await show({ type: 'custom:lcards-layout-card', layout: { gap: 4 }, cards });
    const warnings = () => expect.poll(() => screen.warnings.join('\n'));
    await warnings().toContain('gap has no effect in a masonry layout');
    await warnings().toContain('refresh_minutes: This option has no effect here');
  });

  it('keeps live samples of an attribute that the recorder leaves out', async () => {
    const dim = (brightness: number) =>
      home.call('light.turn_on', { entity_id: 'light.bed_light', brightness });
    const source = {
      entity: 'light.bed_light',
      attribute: 'brightness',
      history: { hours: 1 },
      processing: { all: { type: 'statistics' } },
    };
    await dim(200);
    await show(button('{ds:own.all.max} of {ds:own.all.count}', { data_sources: { own: source } }));
    await labels().toEqual(['200 OF 1']);
    await dim(60);
    await labels().toEqual(['200 OF 2']);
    const loads = () => screen.sent.filter(({ type }) => type === 'history/history_during_period');
    await screen.dropConnection();
    await expect.poll(() => loads().length).toBeGreaterThan(1);
    // The recorder answers in turn, so the page has its answer once this one is here.
    await home.ws({ ...loads()[1]!, id: undefined });
    await dim(90);
    await labels().toEqual(['200 OF 3']);
    expect(screen.warnings.join()).toContain('no history for brightness of light.bed_light');
  });
});
