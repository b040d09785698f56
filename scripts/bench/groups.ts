import type { Dict } from '../ha/home.js';
import { fourCharts } from './charts.js';
import { measureDashboard, type Dashboard } from './dashboard.js';
import { measureLatency, type Appearance } from './latency.js';
import {
  measureCost,
  measureIdle,
  measureLoad,
  type Entrant,
  type Rig,
  type Sample,
  type Subject,
} from './measure.js';
import { measureMotion, type Moving } from './motion.js';
import type { Budget } from './report.js';
import * as work from './work.js';

/** Subjects that take turns in each round, and the budgets that compare them. */
export interface Group<S extends Entrant = Entrant> {
  subjects: S[];
  measure(rig: Rig, subject: S): Promise<Sample>;
  budgets: Budget[];
  /** How many rounds it takes, given how many were asked for. */
  rounds?(asked: number): number;
}

export const OURS = 'lcards.js';

const many = (name: string, card: work.CardFor, resource?: string, count = 200): Subject => ({
  name,
  resource,
  card: work.grid(work.cardsOf(card, count)),
});

const floor = many('floor', work.floorCard);
const tile = many('tile', work.tileCard);
const buttons = many('buttons', work.buttonCard, OURS);
const jinja = many('Jinja buttons', work.jinjaCard, OURS);
const table: Subject = { name: 'table', resource: OURS, card: work.table('sensor.load_*') };
const mixed: Subject = {
  name: '40 mixed cards',
  resource: OURS,
  card: work.grid(work.mixedCards(), 4),
};

const ratio = (subject: Entrant, measure: string, base: Entrant, limit: number): Budget => ({
  label: `${subject.name}: ${measure} / ${base.name}`,
  limit,
  figure: (of) => of(subject.name, measure) / of(base.name, measure),
});
const count = (subject: Subject, measure: string, limit: number): Budget => ({
  label: `${subject.name}: ${measure}`,
  limit,
  figure: (of) => of(subject.name, measure),
});

/** What a related change grows by for the floor is HA's own share, and is taken off first. */
const growth = (
  [small, large]: [Subject, Subject],
  [smallFloor, largeFloor]: [Subject, Subject],
): Budget => ({
  label: `${large.name}: related, less HA's growth / ${small.name}`,
  limit: 1.3,
  figure: (of) =>
    (of(large.name, 'related') - of(largeFloor.name, 'related') + of(smallFloor.name, 'related')) /
    of(small.name, 'related'),
});

export const loadWithout: Subject = { ...floor, name: 'page' };
const loadWith: Subject = { ...floor, name: 'page with the bundle', resource: OURS };

const besideMixed = (card: Dict): Dict => work.grid([card, ...work.mixedCards()], 4);
const conditional: Appearance = {
  name: 'conditional card',
  resource: OURS,
  root: 'hui-grid-card hui-card',
  trigger: { entityId: 'input_boolean.shields', on: 'on', off: 'off' },
  card: besideMixed({
    type: 'conditional',
    conditions: [{ condition: 'state', entity: 'input_boolean.shields', state: 'on' }],
    card: { type: 'tile', entity: 'input_boolean.shields', name: 'Red alert' },
  }),
};
const overlay: Appearance = {
  name: 'overlay',
  resource: OURS,
  root: 'lcards-alert-layer',
  trigger: { entityId: work.ALERT_HELPER, on: 'red_alert', off: 'green_alert' },
  card: besideMixed({ type: 'custom:lcards-alert-overlay' }),
};

const floor2000 = many('floor, 2,000 cards', work.floorCard, undefined, 2000);
const buttons2000 = many('2,000 buttons', work.buttonCard, OURS, 2000);
// The large table's first rows, so that a change moves a row equally far in both.
const lowest200 = work.range(2000).filter((index) => work.firstState(index) < 200);
const table200: Subject = {
  ...table,
  name: 'table of 200',
  card: work.table(`/^sensor\\.load_(${lowest200.join('|')})$/`),
};

const inLargeHome = (subject: Subject): Subject => ({
  ...subject,
  name: `${subject.name}, 20,000 sensors`,
  spareSensors: 18_000,
});

const stockHome: Dashboard = { name: "HA's Home", plan: 'house', strategy: 'home' };
const ourConsole: Dashboard = {
  name: 'console',
  plan: 'house',
  strategy: 'custom:lcards',
  resource: OURS,
};
const largeConsole: Dashboard = { ...ourConsole, name: 'console, 120 rooms', plan: 'large' };

const cascade: Moving = {
  name: 'grid with its cascade',
  resource: OURS,
  card: { type: 'custom:lcards-data-grid', cascade: true },
  parts: { selector: '.grid-cell', count: 12 * 8 },
};
const unseenCascade: Moving = {
  ...cascade,
  name: 'grid out of sight',
  card: {
    type: 'vertical-stack',
    cards: [{ type: 'custom:lcards-button', height: 3000 }, cascade.card],
  },
};

const historyGraphs = fourCharts(
  'history-graph',
  (entity) => ({ type: 'history-graph', title: 'Last day', entities: [entity], hours_to_show: 24 }),
  { shows: 'Last day' },
);
const chartsOver = (name: string, graph_span: string): Subject =>
  fourCharts(name, (entity) => ({ type: 'custom:lcards-chart', entity, graph_span }), {
    resource: OURS,
  });
const dayCharts = chartsOver('charts', '24h');
const weekCharts = chartsOver('charts of a week', '7d');

/** Our subjects of the group `cards`, which someone else's bundle is tried on too. */
export const OUR_CARDS = [buttons, jinja, table, mixed];

export const GROUPS: Record<string, Group> = {
  cards: {
    subjects: [floor, tile, ...OUR_CARDS],
    measure: measureCost,
    budgets: [
      ratio(buttons, 'mount', tile, 0.4),
      ratio(buttons, 'unrelated', floor, 1.15),
      ratio(buttons, 'related', floor, 1.15),
      ratio(buttons, 'heap', tile, 1.05),
      ratio(jinja, 'mount', tile, 0.5),
      count(jinja, 'serverTemplates', 0),
      ratio(table, 'mount', tile, 0.2),
      ratio(table, 'unrelated', floor, 1.15),
      ratio(table, 'related', floor, 1.4),
    ],
  },
  charts: {
    subjects: [historyGraphs, dayCharts, weekCharts],
    measure: measureCost,
    budgets: [
      ratio(dayCharts, 'mount', historyGraphs, 0.2),
      ratio(dayCharts, 'related', historyGraphs, 0.25),
      ratio(dayCharts, 'heap', historyGraphs, 0.8),
      ratio(weekCharts, 'mount', dayCharts, 10),
      ratio(weekCharts, 'related', dayCharts, 10),
    ],
  },
  load: {
    subjects: [loadWithout, loadWith],
    measure: measureLoad,
    // The difference is about as small as the noise of one load.
    rounds: (asked) => asked * 3,
    budgets: [ratio(loadWith, 'load', loadWithout, 1.1)],
  },
  console: {
    subjects: [stockHome, ourConsole, largeConsole],
    measure: measureDashboard,
    budgets: [
      ratio(ourConsole, 'load', stockHome, 1.05),
      ratio(ourConsole, 'heap', stockHome, 1.15),
      ratio(largeConsole, 'load', ourConsole, 1.5),
    ],
  } satisfies Group<Dashboard>,
  idle: {
    subjects: [buttons, mixed],
    measure: measureIdle,
    rounds: () => 1,
    // The one timer is the shared clock.
    budgets: [buttons, mixed].flatMap((subject) => [
      count(subject, 'timersPending', 1),
      count(subject, 'timersRun', 1),
      count(subject, 'framesRun', 0),
    ]),
  },
  grid: {
    subjects: [cascade, unseenCascade],
    measure: measureMotion,
    budgets: [
      count(cascade, 'percent', 5),
      count(unseenCascade, 'timersRun', 1),
      count(unseenCascade, 'framesRun', 0),
    ],
  } satisfies Group<Moving>,
  alert: {
    subjects: [conditional, overlay],
    measure: measureLatency,
    budgets: ['firstAlert', 'laterAlerts'].map((measure) =>
      ratio(overlay, measure, conditional, 1.2),
    ),
  } satisfies Group<Appearance>,
  scale: {
    subjects: [floor, floor2000, buttons, buttons2000, table200, table],
    measure: measureCost,
    budgets: [
      ratio(buttons2000, 'mount', buttons, 12),
      ratio(buttons2000, 'unrelated', buttons, 12),
      growth([buttons, buttons2000], [floor, floor2000]),
      ratio(table, 'mount', table200, 12),
      ratio(table, 'unrelated', table200, 12),
      growth([table200, table], [floor, floor]),
    ],
  },
  entities: {
    subjects: [floor, buttons, table, ...[floor, buttons, table].map(inLargeHome)],
    measure: measureCost,
    budgets: [buttons, table].flatMap((subject) => [
      ratio(inLargeHome(subject), 'mount', subject, 12),
      ratio(inLargeHome(subject), 'unrelated', subject, 12),
      growth([subject, inLargeHome(subject)], [floor, inLargeHome(floor)]),
    ]),
  },
};
