import type { Dict, Home } from '../../../../scripts/ha/home.js';
import { recordPast, rowsOf } from '../../../../scripts/ha/past.js';
import { samples } from '../../../../scripts/ha/sample-pasts.js';
import { gallery, named, type FitCase } from '../case.js';

const sensors = (...names: string[]): string[] => names.map((name) => `sensor.sample_${name}`);
const LOADS = sensors('engines', 'life_support', 'computer', 'sensors', 'lighting');
const ROOMS = sensors('bridge', 'galley', 'hangar');

const TYPES: Record<string, Dict> = {
  line: { sources: sensors('bridge', 'humidity') },
  area: { sources: LOADS.slice(0, 3), stacked: true },
  column: { entity: 'sensor.sample_energy', graph_span: '7d' },
  bar: { sources: LOADS },
  scatter: { sources: ROOMS.slice(0, 2) },
  heatmap: { sources: [...ROOMS, ...sensors('humidity')] },
  rangeBar: {
    sources: ['binary_sensor.sample_airlock', 'binary_sensor.sample_heating', 'sensor.sample_mode'],
  },
  rangeArea: {
    sources: [{ entity: 'sensor.sample_hangar', group_by: { duration: '6h' } }],
    graph_span: '7d',
  },
  boxPlot: { entity: 'sensor.sample_galley', graph_span: '7d' },
  candlestick: { entity: 'sensor.sample_engines' },
  pie: { sources: LOADS.slice(0, 4), style: { legend: { position: 'right' } } },
  donut: { sources: LOADS.slice(0, 4), style: { legend: { position: 'right' } } },
  radialBar: { sources: sensors('shields', 'humidity', 'reserves') },
  polarArea: { sources: LOADS, style: { legend: { position: 'right' } } },
  radar: { sources: LOADS, style: { legend: { show: false } } },
  treemap: { sources: LOADS },
};

export const CHARTS = Object.entries(TYPES).map(([type, options]) =>
  named(type, {
    type: 'custom:lcards-chart',
    chart_type: type,
    title: type.replace(/[A-Z]/, ' $&'),
    ...options,
  }),
);

export function recordSamples(home: Home): Promise<void> {
  const now = Date.now();
  const pasts = samples().map(({ stateAt, ...sample }) => ({
    ...sample,
    rows: rowsOf(now - 8 * 86_400_000, now - 1000, 600_000, stateAt),
  }));
  return recordPast(home, pasts);
}

const LONG_NAME = 'Wohnzimmer Fußbodenheizung Vorlauftemperatur hinten links';
const ODD = [
  named('long name', { sources: [{ entity: 'sensor.sample_bridge', name: LONG_NAME }] }),
  named('long legend', { sources: ROOMS.map((entity) => ({ entity, name: LONG_NAME })) }),
  named('missing', { entity: 'sensor.sample_nothing' }),
  named('small', { entity: 'sensor.sample_engines', grid_options: { columns: 6, rows: 2 } }),
].map((options) => ({ type: 'custom:lcards-chart', ...options }));

export const cases: FitCase[] = [
  CHARTS.slice(0, 7),
  CHARTS.slice(7, 14),
  [...CHARTS.slice(14), ...ODD],
].map((cards, at) => ({
  name: `charts ${at + 1}`,
  isBrief: true,
  async dashboard({ home }) {
    if (!(await home.entity('sensor.sample_bridge'))) await recordSamples(home);
    return gallery(cards);
  },
  // Every chart has loaded once it shows a figure, or says why it has none.
  before: ({ page }) =>
    page
      .locator('lcards-chart')
      .locator('.figure, .notice p')
      .nth(cards.length - 1)
      .waitFor(),
}));
