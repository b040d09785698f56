import { readFileSync } from 'node:fs';
import type Axe from 'axe-core';
import { load } from 'js-yaml';
import type { Locator } from 'playwright-core';
import { beforeAll, describe, expect, it } from 'vitest';
import { inProject, openDashboard, panelView, sectionsView, sharedHome } from './support/index.js';
import type { Screen } from './support/index.js';

type Dict = Record<string, unknown>;
const TYPE = 'custom:lcards-flex-table';

/** Configs in flex-table-card's older format, under its name. */
const OLDER_FORMAT = load(`
- type: custom:flex-table-card
  title: Dates
  entities: { include: zwave.*, exclude: zwave.unknown_node* }
  columns:
    - { name: Column Header, attr: receivedTS, modify: 'x.split("T")[0]' }
    - { name: More Header, attr: sendTS }
    - { name: Next Head, prop: state }
- type: custom:flex-table-card
  sort_by: battery_level+
  strict: true
  title: Battery Levels
  entities: { exclude: [unknown_device], include: zwave.* }
  columns:
    - { attr: node_id, name: NodeID }
    - { name: Name, prop: name }
    - { attr: battery_level, name: Reported Battery Level (%) }
- type: custom:flex-table-card
  max_rows: 25
  sort_by: receivedTS-
  title: Durations
  clickable: true
  columns:
    - { attr: node_id, name: NodeID }
    - { name: Name, prop: name }
    - attr: receivedTS
      modify: Math.round((Date.now() - Date.parse(x)) / 36000.) / 100.
      name: Recv. Age (h)
  entities: { exclude: [zwave.unknown_device_*, zstick_gen5], include: zwave.* }
- type: custom:flex-table-card
  title: Fancy tabular data
  entities: { include: variable.muell_tracker }
  columns:
    - { name: Date, attr_as_list: due_dates }
    - { name: Description, attr_as_list: descriptions }
- type: entity-filter
  entities: [zwave.door, { entity: zwave.hall, name: Renamed }]
  state_filter: [ready]
  card:
    type: custom:flex-table-card
    title: Filtered
    columns:
      - { data: name, prefix: '<ha-icon icon="mdi:z-wave"></ha-icon>' }
      - { multi: [[attr, node_id], [prop, state]], multi_delimiter: ',' }
`) as Dict[];

const rowsOf = (card: Locator): Promise<string[]> =>
  card
    .locator('#flextbl > tr')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.children].map((cell) => cell.textContent).join('|')),
    );

const guarded = (title: string): Dict => {
  const action = {
    action: 'perform-action',
    perform_action: 'counter.increment',
    confirmation: { text: 'Fire cell[0]?' },
  };
  return {
    type: TYPE,
    title,
    entities: 'counter.torpedoes',
    columns: [{ data: 'name', tap_action: action }],
  };
};

const EDITABLE = {
  type: TYPE,
  title: 'Log',
  entities: 'input_text.captains_log',
  columns: [
    {
      data: 'state',
      edit_action: {
        action: 'perform-action',
        perform_action: 'input_text.set_value',
        data: { value: 'cell[0]' },
      },
    },
  ],
};

const WIDE = {
  type: TYPE,
  title: 'Wide',
  entities: '*',
  max_rows: 100,
  grid_options: { columns: 9, rows: 5 },
  columns: Array.from({ length: 12 }, () => ({ data: 'entity_id' })),
};

const LONG = {
  type: TYPE,
  title: 'Long',
  entities: 'sensor.long_list',
  enable_search: true,
  columns: [{ name: 'Number', data: 'numbers' }],
};

describe('flex table', () => {
  let screen: Screen;
  const now = Date.now();
  const hoursAgo = (hours: number): string => new Date(now - hours * 3_600_000).toISOString();
  const table = (title: string): Locator =>
    screen.page.locator('ha-card', {
      has: screen.page.getByRole('table', { name: title, exact: true }),
    });
  const rows = (title: string) => expect.poll(() => rowsOf(table(title)));

  beforeAll(async () => {
    const home = await sharedHome();
    const node = (name: string, state: string, node_id: number, hours: number, rest: Dict) =>
      home.setState(`zwave.${name}`, state, {
        friendly_name: name,
        node_id,
        receivedTS: hoursAgo(hours),
        ...rest,
      });
    await node('hall', 'ready', 2, 48, { battery_level: 100, sendTS: 'noon' });
    await node('door', 'sleeping', 3, 300, { battery_level: 9 });
    await node('zstick_gen5', 'ready', 1, 24, {});
    await node('unknown_device_4', 'dead', 4, 72, { battery_level: 0 });
    await node('unknown_node_5', 'dead', 5, 96, {});
    await home.setState('variable.muell_tracker', '2', {
      due_dates: ['1 May', '8 May'],
      descriptions: ['Paper', '<b>Glass</b>'],
    });
    await home.setState('sensor.long_list', '5000', {
      numbers: Array.from({ length: 5000 }, (_, at) => at),
    });

    const example = load(readFileSync(inProject('examples/table.yaml'), 'utf8')) as {
      views: Dict[];
    };
    const views = [
      { path: 'masonry', cards: [...OLDER_FORMAT, guarded('In masonry')] },
      { ...sectionsView([guarded('In sections'), EDITABLE, WIDE]), path: 'sections' },
      { ...sectionsView([LONG]), path: 'long' },
      { ...panelView(LONG), path: 'panel' },
      ...example.views,
    ];
    screen = await openDashboard({ views }, { user: 'crew' });
  });

  it('gives the rows of configs written for flex-table-card @oldest', async () => {
    await screen.showView('masonry');
    const day = (hours: number) => hoursAgo(hours).slice(0, 10);
    await rows('Dates').toEqual([
      `${day(48)}|noon|ready`,
      `${day(300)}||sleeping`,
      `${day(24)}||ready`,
      `${day(72)}||dead`,
    ]);
    await rows('Battery Levels').toEqual(['3|door|9', '2|hall|100']);
    await rows('Durations').toEqual(
      [/^3\|door\|300/, /^5\|unknown_node_5\|96/, /^2\|hall\|48/].map(
        (row) => expect.stringMatching(row) as string,
      ),
    );
    await rows('Fancy tabular data').toEqual(['1 May|Paper', '8 May|<b>Glass</b>']);
    await rows('Filtered').toEqual(['Renamed|2,ready']);
    await table('Filtered').locator('td ha-icon path').first().waitFor();
  });

  it.each(['masonry', 'sections'])('asks before a cell acts, in %s @oldest', async (view) => {
    await screen.showView(view);
    await screen.takeCalls();
    const cell = table(`In ${view}`).getByRole('cell');
    const question = screen.page.getByText('Fire Torpedoes?');
    const reply = async (button: RegExp): Promise<unknown[]> => {
      await question.waitFor();
      expect(await screen.takeCalls()).toEqual([]);
      await screen.page.getByRole('button', { name: button }).click();
      await question.waitFor({ state: 'hidden' });
      return screen.takeCalls();
    };
    await cell.click();
    expect(await reply(/^cancel$/i)).toEqual([]);
    await cell.press('Enter');
    expect(await reply(/^ok$/i)).toEqual([
      { action: 'counter.increment', data: { entity_id: 'counter.torpedoes' } },
    ]);
  });

  it('saves an edit', async () => {
    await screen.showView('sections');
    await table('Log').getByRole('cell').click();
    // HA opens its own dialogs on e, c and d, unless a text field has the focus.
    await screen.page.keyboard.type('Red cloud ahead');
    await screen.page.keyboard.press('Enter');
    await screen.home.untilState('input_text.captains_log', 'Red cloud ahead');
    await rows('Log').toEqual(['Red cloud ahead']);
  });

  it('scrolls inside its rows of a section, under its header @oldest', async () => {
    await screen.showView('sections');
    const frame = table('Wide').locator('.frame');
    await frame.evaluate((element) => element.scrollTo(300, 900));
    expect(await frame.evaluate((element) => [element.scrollLeft, element.scrollTop])).toEqual([
      300, 900,
    ]);
    expect((await table('Wide').boundingBox())!.height).toBe(5 * 56 + 4 * 8);
    expect((await frame.locator('th').first().boundingBox())!.y).toBe(
      (await frame.boundingBox())!.y,
    );
    expect(await screen.page.evaluate('document.documentElement.scrollWidth <= innerWidth')).toBe(
      true,
    );
  });

  it.each(['long', 'panel'])(
    'scrolls, sorts and searches 5,000 rows in the %s view @oldest',
    async (view) => {
      await screen.showView(view);
      const card = table('Long');
      await card.getByRole('cell', { name: '5', exact: true }).hover();
      await screen.page.mouse.wheel(0, 60_000);
      await expect.poll(async () => Number((await rowsOf(card))[0])).toBeGreaterThan(1000);
      expect((await rowsOf(card)).length).toBeLessThan(100);
      const { y } = (await card.getByRole('columnheader').boundingBox())!;
      expect(y).toBeGreaterThanOrEqual(56);
      expect(y).toBeLessThan(200);
      const heading = card.getByRole('button', { name: 'Number' });
      await heading.click();
      await heading.click();
      await expect.poll(async () => (await rowsOf(card))[0]).toBe('4999');
      await card.getByRole('searchbox').fill('999');
      await expect.poll(async () => (await rowsOf(card)).slice(0, 2)).toEqual(['4999', '3999']);
    },
  );

  it('shows the example dashboard, with one call for its forecast @oldest', async () => {
    await screen.takeCalls();
    await screen.showView('tables');
    await rows('Forecast').toHaveLength(4);
    await rows("Ship's sensors").toContainEqual(expect.stringMatching(/^Carbon dioxide\|54\sppm$/));
    await rows('Duty roster').toEqual(['Alpha|08:00|42', 'Beta|16:00|31', 'Gamma|00:00|18']);
    await table('Lights')
      .getByRole('row', { name: 'Bed Light' })
      .getByRole('cell', { name: 'Off' })
      .click();
    await rows('Lights').toContainEqual(expect.stringMatching(/^\|Bed Light\|On\|\d+ %$/));
    const calls = await screen.takeCalls();
    expect(calls.map(({ action }) => action)).toEqual(['weather.get_forecasts', 'light.turn_on']);
    expect(await screen.page.locator('.problems').count()).toBe(0);
    await screen.page.evaluate(readFileSync(inProject('node_modules/axe-core/axe.min.js'), 'utf8'));
    const violations = await screen.page.locator('lcards-flex-table').evaluateAll(async (cards) => {
      const { axe } = window as unknown as { axe: typeof Axe };
      return (await axe.run(cards)).violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`);
    });
    expect(violations).toEqual([]);
    await table('Lights').getByRole('cell', { name: 'Bed Light' }).click();
    await screen.page.locator('ha-more-info-dialog ha-more-info-info').waitFor();
  });
});
