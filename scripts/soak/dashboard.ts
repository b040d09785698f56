import {
  buttonCard,
  cardsOf,
  grid,
  MIXED_COUNT,
  mixedCards,
  sensorId,
  table,
} from '../bench/work.js';

export const URL_PATH = 'soak-run';
export const SENSORS = 200;

/** Only the server can answer `distance`, so this card holds a subscription. */
const serverRendered = {
  ...buttonCard(sensorId(0), 0),
  text: { state: { show: true, content: `{{ states('${sensorId(0)}') if distance(0, 0) > 0 }}` } },
};
const withHistory = {
  ...buttonCard(sensorId(1), 1),
  data_sources: { level: { entity: sensorId(1), history: { hours: 1 } } },
  text: { state: { show: true, content: '{ds:level}' } },
};
const animated = {
  ...buttonCard(sensorId(2), 2),
  animations: [{ trigger: 'on_entity_change', entity: sensorId(2), preset: 'pulse' }],
  background_animation: [{ preset: 'starfield' }],
};
const dataGrids = [
  { cascade: true, refresh_interval: 500, refresh_cells: 0.1, grid: { rows: 3 } },
  {
    data_mode: 'data',
    cascade: true,
    rows: [
      {
        target: { entity_id: [0, 1, 2].map(sensorId) },
        sort: 'state',
        values: ['{entity.name}', '{entity}'],
      },
    ],
  },
].map((options) => ({ type: 'custom:lcards-data-grid', highlight_changes: true, ...options }));
/** Its window is short, so that it has to let go of old values while the soak runs. */
const chart = {
  type: 'custom:lcards-chart',
  sources: [sensorId(0), sensorId(1)],
  graph_span: '1min',
};
const OVERLAY = { type: 'custom:lcards-alert-overlay' };

/** Each view shows the states of the first `shows` sensors. */
export const VIEWS = [
  { shows: MIXED_COUNT, view: { type: 'panel', cards: [grid([...mixedCards(), OVERLAY], 4)] } },
  { shows: 10, view: { cards: [{ ...table('sensor.load_*'), sort_by: 'state-' }, OVERLAY] } },
  {
    shows: 3,
    view: {
      type: 'sections',
      sections: [
        {
          type: 'grid',
          cards: [serverRendered, withHistory, animated, chart, ...dataGrids, OVERLAY],
        },
      ],
    },
  },
  {
    shows: 12,
    view: {
      type: 'custom:lcards-grid-layout',
      layout: { 'grid-template-columns': 'repeat(3, 1fr)' },
      cards: [...cardsOf(buttonCard, 12), OVERLAY],
    },
  },
];
