import { beforeAll, describe, expect, it } from 'vitest';
import { openDashboard, sharedHome, type Screen } from './support/index.js';

const button = (id: string, label: string, more = {}) => ({
  type: 'custom:lcards-button',
  preset: 'text',
  text: { default: { text_transform: 'none' } },
  id,
  label,
  ...more,
});

// The recorder outlives a test run.
const CORE = `sensor.core_${Date.now()}`;
const WATTS = { unit_of_measurement: 'W' };
const data_sources = {
  power: {
    entity: CORE,
    history: { hours: 1 },
    processing: {
      kw: { type: 'convert_unit', from: 'w', to: 'kw' },
      hour: { type: 'statistics', window: '1h' },
    },
  },
  flow: {
    entity: CORE,
    attribute: 'flow',
    history: { days: 1 },
    processing: { all: { type: 'statistics' } },
  },
};
const ASKED = "{{ states('sensor.probe') | base64_encode }}";
const RUNAWAY =
  '{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}done';

const views = [
  [
    button('pump', '{{ states.switch.ac.state }} {{ 0 | timestamp_custom("%H:%M") }}'),
    button('probe', '{{ states(v) | float * 2 }}', { variables: { v: 'sensor.probe' } }),
    button('count', '{{ states.shuttle | count }}'),
    button('minute', '{{ now().timestamp() // 60 }}'),
  ],
  [
    button('first', ASKED),
    button('second', ASKED),
    button(
      'looped',
      "{% for id in ['sensor.late'] %}{{ states(id) | int | string | base64_encode }}{% endfor %}",
    ),
  ],
  [
    button('power', '{ds:power} = {ds:power.kw}', { data_sources }),
    button('peaks', '{ds:power.hour.max} {ds:power.hour.mean:.1f} {ds:flow.all.max}', {
      data_sources,
    }),
  ],
  [button('runaway', RUNAWAY), button('neighbour', '{{ 6 * 7 }}')],
].map((cards) => ({ cards }));

let screen: Screen;
const labels = () =>
  screen.page
    .locator('lcards-button')
    .evaluateAll((cards) =>
      Object.fromEntries(
        cards.map((card) => [
          card.config?.id,
          card.shadowRoot.querySelector('[data-field-id=label]')?.textContent.replace(/\s/g, ' ') ??
            '',
        ]),
      ),
    );
const sent = (type: string) => screen.sent.filter((message) => message.type === type);
const renderings = async () =>
  (await screen.subscriptions()).filter(({ type }) => type === 'render_template');

beforeAll(async () => {
  const home = await sharedHome();
  await home.setState('sensor.probe', 2);
  for (const [watts, flow] of [
    [1000, 9],
    [4000, 2],
    [1500, 3],
  ])
    await home.setState(CORE, watts, { ...WATTS, flow });
  screen = await openDashboard(
    { views },
    { user: 'crew', prepare: (page) => page.clock.install() },
  );
});

describe('Jinja and data sources on cards @oldest', () => {
  it('follow the home and the clock without asking HA', async () => {
    await expect.poll(labels).toMatchObject({ pump: 'off 09:00', probe: '4.0', count: '0' });
    await screen.home.setState('sensor.probe', 3);
    await screen.home.setState('shuttle.galileo', 'docked');
    await expect.poll(labels).toMatchObject({ probe: '6.0', count: '1' });
    const minute = async () => Number((await labels()).minute);
    const before = await minute();
    await screen.page.clock.fastForward(60_000);
    await expect.poll(minute).toBeGreaterThan(before);
    expect(sent('render_template')).toEqual([]);
  });

  it('share what they must ask, over a reconnect, until their view is left', async () => {
    await screen.showView(1);
    await expect.poll(labels).toEqual({ first: btoa('3'), second: btoa('3'), looped: '' });
    await screen.home.setState('sensor.late', 5);
    await expect.poll(labels).toMatchObject({ looped: btoa('5') });
    await screen.dropConnection();
    await screen.home.setState('sensor.probe', 4);
    await expect.poll(labels).toMatchObject({ first: btoa('4'), second: btoa('4') });
    expect(await renderings()).toHaveLength(2);
    await screen.showView(0);
    await expect.poll(renderings).toEqual([]);
  });

  it('start from recorded history, asked for once a source', async () => {
    const recorded = async () => {
      const start_time = new Date(Date.now() - 3_600_000).toISOString();
      const rows = await screen.home.ws({
        type: 'history/history_during_period',
        entity_ids: [CORE],
        start_time,
      });
      return rows[CORE]?.length;
    };
    await expect.poll(recorded).toBe(3);
    await screen.showView(2);
    await expect.poll(labels).toEqual({ power: '1,500 W = 1.5 kW', peaks: '4,000 W 2,166.7 9' });
    await screen.home.setState(CORE, 5500, { ...WATTS, flow: 11 });
    await expect.poll(labels).toEqual({ power: '5,500 W = 5.5 kW', peaks: '5,500 W 3,000.0 11' });
    expect(sent('history/history_during_period')).toHaveLength(2);
  });

  it('end a runaway loop in an error', async () => {
    await screen.showView(3);
    await expect.poll(() => screen.warnings.join()).toMatch(/runaway.*maximum execution time/);
    expect(await labels()).toEqual({ runaway: '', neighbour: '42' });
  });
});
