import { afterAll, beforeAll, expect, it } from 'vitest';
import type { Dict, Home } from '../../scripts/ha/home.js';
import { importStatistics, recordPast, rowsOf, type Hour } from '../../scripts/ha/past.js';
import { CardDialog, openForEditing } from './editor-support/dialog.js';
import { openDashboard, sharedHome, type Screen } from './support/index.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const ZONE = 'Europe/Berlin';
const POLL = { timeout: 60_000 };
const HISTORY = 'history/history_during_period';

const now = Date.now();
const thisHour = Math.floor(now / HOUR) * HOUR;
const measuring = (name: string, more: Dict = {}) => ({
  friendly_name: name,
  unit_of_measurement: 'W',
  ...more,
});
const chart = (options: Dict): Dict => ({ type: 'custom:lcards-chart', ...options });
const inZone = (time: number, options: Intl.DateTimeFormatOptions): string =>
  new Intl.DateTimeFormat('en', { timeZone: ZONE, ...options }).format(time);

/** Noon of the last Sunday of a month in the year before, when Europe changed its clocks. */
function lastSundayOf(month: number): number {
  const lastDay = new Date(Date.UTC(new Date(now).getUTCFullYear() - 1, month, 0, 12));
  return lastDay.getTime() - lastDay.getUTCDay() * DAY;
}
const CHANGES = { 23: lastSundayOf(3), 25: lastSundayOf(10) };

let home: Home;
let screen: Screen;

const setProfile = (value: Dict | null) =>
  home.ws({ type: 'frontend/set_user_data', key: 'language', value });
const charts = () => screen.page.locator('lcards-chart');
const summary = async (at = 0) =>
  (await charts().nth(at).locator('.stage').getAttribute('aria-label')) ?? '';
const line = async () =>
  (await charts().first().locator('.series .stroke').getAttribute('d')) ?? '';
const requestsFor = (id: string) =>
  screen.sent.filter(({ type, entity_ids }) => type === HISTORY && String(entity_ids) === id);

async function show(...cards: Dict[]): Promise<void> {
  await screen.setConfig({ views: [{ cards: cards.map(chart) }] });
  await charts()
    .nth(cards.length - 1)
    .locator('.figure, .notice p')
    .first()
    .waitFor();
}

/** What the cursor shows at each of these key presses. */
async function readouts(keys: string[], at = 0): Promise<string[]> {
  const stage = charts().nth(at).locator('.stage');
  await stage.locator('.figure').waitFor();
  const texts = [];
  for (const key of keys) {
    await stage.press(key);
    texts.push((await stage.locator('.readout').textContent())!.replace(/\s+/g, ' ').trim());
  }
  return texts;
}

async function seed(): Promise<void> {
  const meterStart = thisHour - 3 * HOUR;
  await recordPast(home, [
    { id: 'sensor.unrecorded_old', attributes: measuring('Old'), rows: [[now - HOUR, 1]] },
    {
      id: 'sensor.past_gap',
      attributes: measuring('Gap'),
      rows: [
        [now - 2 * DAY, 20],
        [now - 13 * HOUR, 'unavailable'],
        [now - 11 * HOUR, 30],
        [now - 5 * HOUR, 25],
      ],
    },
    {
      id: 'sensor.past_busy',
      attributes: measuring('Busy'),
      rows: rowsOf(now - DAY, now - 1000, 10_000, (_, at) => (at === 4321 ? 900 : 100 + (at % 7))),
    },
    {
      id: 'sensor.past_long',
      attributes: measuring('Long', { state_class: 'measurement' }),
      rows: rowsOf(now - 3 * DAY, now - 1000, HOUR / 2, (_, at) => 50 + (at % 2)),
    },
    {
      // Its statistics end three hours ago at 500. It then counts 4, is reset, and counts 3.
      id: 'sensor.past_meter',
      attributes: {
        friendly_name: 'Meter',
        unit_of_measurement: 'kWh',
        state_class: 'total_increasing',
      },
      rows: [
        [meterStart - HOUR, 500],
        [meterStart + 60_000, 504],
        [meterStart + 120_000, 1],
        [meterStart + 180_000, 3],
      ],
    },
  ]);
  const hours = (start: number, end: number) =>
    rowsOf(start, end, HOUR, () => 0).map(([time]) => time);
  const means = hours(thisHour - 20 * DAY, thisHour - DAY).map((start) => ({
    start,
    mean: 40,
    min: 39,
    max: 41,
  }));
  await importStatistics(home, 'sensor.past_long', 'W', means);
  // One unit an hour, on a dial that goes back to zero every 30.
  const counted = [
    ...Object.values(CHANGES).flatMap((noon) => hours(noon - 3 * DAY, noon + 3 * DAY)),
    ...hours(meterStart - 5 * HOUR, meterStart),
  ].map((start, at): Hour => ({ start, sum: at, state: at % 30 }));
  counted.at(-1)!.state = 500;
  await importStatistics(home, 'sensor.past_meter', 'kWh', counted);
}

beforeAll(async () => {
  home = await sharedHome();
  await home.ws({ type: 'config/core/update', time_zone: ZONE });
  await setProfile({
    language: 'en',
    number_format: 'decimal_comma',
    time_format: '24',
    time_zone: 'server',
  });
  await seed();
  // The tablet is in the wrong zone, and its clock is three days fast.
  screen = await openDashboard([], {
    touch: true,
    context: { timezoneId: 'America/Los_Angeles' },
    prepare: (page) => page.clock.setSystemTime(Date.now() + 3 * DAY),
  });
}, 180_000);

afterAll(async () => {
  await screen?.close();
  await setProfile(null);
  await home.ws({ type: 'config/core/update', time_zone: 'Asia/Tokyo' });
});

it('leaves a gap where a sensor was unavailable @oldest', async () => {
  const entity = 'sensor.past_gap';
  await show({ entity }, { sources: [{ entity, group_by: { duration: '30min', fill: 'zero' } }] });
  const parts = (await line()).split('M').slice(1);
  const xs = parts.map((part) => part.split(/[LC]/).map((step) => Number(step.split(',').at(-2))));
  const [before, after] = xs as [number[], number[]];
  expect(parts).toHaveLength(2);
  expect((after[0]! - before.at(-1)!) / (after.at(-1)! - before[0]!)).toBeCloseTo(2 / 24, 2);
  expect(await summary()).toContain('Its lowest was 20 W, and its highest 30 W.');

  for (const stage of await charts().locator('.stage').all()) {
    const { height } = (await stage.boundingBox())!;
    await stage.tap({ position: { x: (before.at(-1)! + after[0]!) / 2, y: height / 2 } });
    expect(await stage.locator('.readout').textContent()).toContain('No data');
  }
});

it("keeps to the profile's zone and formats, and to HA's clock @oldest", async () => {
  const yesterday = { span: { start: 'day', offset: '-1d' } };
  await show(
    { entity: 'sensor.past_gap', ...yesterday },
    { sources: [{ entity: 'sensor.past_gap', float_precision: 1 }] },
  );
  const dayOf = (time: number) =>
    inZone(time, { weekday: 'short', day: 'numeric', month: 'short' });
  const hourOfDay = Number(inZone(Date.now(), { hour: 'numeric', hourCycle: 'h23' }));
  expect((await readouts(['Home']))[0]).toContain(
    `${dayOf(Date.now() - (hourOfDay + 12) * HOUR)} 00:00`,
  );
  expect(await charts().first().locator('text').allTextContents()).toEqual(
    expect.arrayContaining(['06:00', '12:00', '18:00']),
  );

  const [newest] = await readouts(['End'], 1);
  const clock = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' } as const;
  const lately = [0, 1, 2].map((minutes) => Date.now() - minutes * 60_000);
  expect(lately.map((time) => `${dayOf(time)} ${inZone(time, clock)} Gap 25,0 W`)).toContain(
    newest,
  );
});

it.each(Object.entries(CHANGES))(
  "totals a day of %s hours as HA's statistics do @oldest",
  async (hours, noon) => {
    const entity = 'sensor.past_meter';
    const date = (time: number) => Date.parse(`${inZone(time, { dateStyle: 'medium' })} UTC`);
    const span = { start: 'day', offset: `-${(date(Date.now()) - date(noon)) / DAY + 1}d` };
    const days = { chart_type: 'column', graph_span: '3d', span };
    await show(
      { ...days, sources: [{ entity, group_by: { duration: '1d', func: 'diff' } }] },
      { ...days, sources: [{ entity, statistics: { type: 'change', period: 'day' } }] },
    );
    const own = await home.ws<Record<string, { change: number }[]>>({
      type: 'recorder/statistics_during_period',
      statistic_ids: [entity],
      period: 'day',
      types: ['change'],
      start_time: new Date(noon - DAY).toISOString(),
      end_time: new Date(noon + DAY).toISOString(),
    });
    const totals = own[entity]!.map(({ change }) => change);
    expect(totals).toEqual([24, Number(hours), 24]);
    for (const at of [0, 1]) {
      const shown = await readouts(['Home', 'ArrowRight', 'ArrowRight'], at);
      expect(shown.map((text) => Number(/(\d+) kWh/.exec(text)?.[1]))).toEqual(totals);
    }
  },
);

it('counts on through a reset that the statistics have not seen yet @oldest', async () => {
  await show({ entity: 'sensor.past_meter', chart_type: 'column', graph_span: '6h' });
  expect(await summary()).toContain('its highest 7 kWh');
});

it('fills a span beyond the recorder from statistics, in one line @oldest', async () => {
  await show({ entity: 'sensor.past_long', graph_span: '14d' });
  const path = await line();
  expect(path.match(/M/g)).toHaveLength(1);
  expect(parseFloat(path.slice(1))).toBeLessThan(60);
  const [oldest, newest] = await readouts(['Home', 'End']);
  expect(oldest).toContain('Long 40 W');
  expect(newest).toMatch(/Long 5[01] W/);
});

it('thins a busy day with its peak, loads it once, and appends what comes @oldest', async () => {
  const entity = 'sensor.past_busy';
  const outOfSight = chart({ entity: 'sensor.outside_humidity' });
  const cards = [
    chart({ entity }),
    chart({ entity, chart_type: 'area' }),
    { type: 'custom:lcards-gap-card', height: 3000 },
    outOfSight,
  ];
  await screen.setConfig({ views: [{ cards: [{ type: 'vertical-stack', cards }] }] });
  await charts().nth(1).locator('.figure').waitFor();
  const ys = (await line())
    .split(/[ML]/)
    .slice(1)
    .map((point) => Number(point.split(',')[1]));
  const { width, height } = (await charts().first().locator('.stage').boundingBox())!;
  expect(ys.length).toBeLessThan(2.2 * width);
  expect(ys.filter((y) => y < height / 2)).toHaveLength(1);

  await home.setState(entity, 2000);
  await expect.poll(summary, POLL).toContain('its highest 2.000 W');
  expect(requestsFor(entity)).toHaveLength(1);
  expect(requestsFor('sensor.outside_humidity')).toEqual([]);
});

it('says that the connection is lost, and catches up afterwards @oldest', async () => {
  const entity = 'sensor.past_gap';
  await show({ entity });
  await screen.whileAsleep(async () => {
    await charts().getByText('The connection is lost.').waitFor();
    expect(await line()).not.toBe('');
    await home.setState(entity, 77);
  });
  await expect.poll(summary, POLL).toContain('its highest 77 W');
});

it('tells an entity that is not recorded from one that is new @oldest', async () => {
  await home.setState('sensor.unrecorded_new', 1, measuring('New'));
  await show({ entity: 'sensor.unrecorded_new' }, { entity: 'sensor.unrecorded_old' });
  await charts().getByText('There is no data for New yet.').waitFor();
  await charts().getByText('Home Assistant does not record Old.').waitFor();
});

it('is set to two sensors over a week from the first screen of its editor', async () => {
  const editing = await openForEditing([chart({ entity: 'sensor.past_gap' })]);
  const dialog = new CardDialog(editing);
  await dialog.edit(0);
  await dialog.press('Add entity');
  await editing.page.locator('ha-picker-combo-box input:visible').fill('past_long');
  await editing.page
    .locator('ha-picker-combo-box ha-combo-box-item')
    .filter({ hasText: 'Long' })
    .first()
    .click();
  await dialog.editor.getByRole('radio', { name: '7 days' }).click();
  expect(await dialog.save()).toEqual([
    chart({ sources: ['sensor.past_gap', 'sensor.past_long'], graph_span: '7d' }),
  ]);
});
