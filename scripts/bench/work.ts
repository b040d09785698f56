import type { Dict, Home } from '../ha/home.js';

export const sensorId = (index: number): string => `sensor.load_${index}`;
/** No card reads it. */
export const UNRELATED = 'binary_sensor.elsewhere';
export const ALERT_HELPER = 'input_select.lcards_alert_mode';

export const range = (count: number): number[] =>
  Array.from({ length: count }, (_, index) => index);

const UNITS = Object.entries({
  temperature: '°C',
  humidity: '%',
  power: 'W',
  energy: 'kWh',
  voltage: 'V',
  current: 'A',
  pressure: 'hPa',
  illuminance: 'lx',
  carbon_dioxide: 'ppm',
  signal_strength: 'dBm',
});

/** Numbered sensors take the ten device classes in turn, and so have ten different icons. */
function classOf(entityId: string): Dict {
  const index = Number(/^sensor\..*_(\d+)$/.exec(entityId)?.[1]);
  const [device_class, unit_of_measurement] = UNITS[index % UNITS.length] ?? [];
  return { device_class, unit_of_measurement };
}

export async function writeState(
  home: Home,
  entityId: string,
  state: string | number,
): Promise<void> {
  const attributes = {
    ...classOf(entityId),
    friendly_name: entityId
      .replace(/.*\.(.)/, (_, first: string) => first.toUpperCase())
      .replace('_', ' '),
  };
  const response = await home.rest('POST', `/api/states/${entityId}`, { state, attributes });
  if (!response.ok) throw new Error(`${entityId}: ${await response.text()}`);
  await response.arrayBuffer();
}

/** Whole numbers in no order, so that sorting has work to do. */
export const firstState = (index: number): number => (index * 7919) % 2000;

export async function addSensors(home: Home, indices: number[], idOf = sensorId): Promise<void> {
  const waiting = [...indices].reverse();
  const writer = async (): Promise<void> => {
    for (let index; (index = waiting.pop()) !== undefined;) {
      await writeState(home, idOf(index), firstState(index));
    }
  };
  await Promise.all(range(8).map(writer));
}

export type CardFor = (entity: string, index: number) => Dict;

export const floorCard: CardFor = (entity) => ({ type: 'custom:floor-card', entity });
export const tileCard: CardFor = (entity) => ({ type: 'tile', entity });
export const buttonCard: CardFor = (entity) => ({ type: 'custom:lcards-button', entity });

const labelled = (entity: string, label: string): Dict => ({
  ...buttonCard(entity, 0),
  text: { state: { show: true, content: label } },
});
export const jinjaCard: CardFor = (entity) =>
  labelled(entity, `{{ states('${entity}') | float(0) | round(2) }}`);

export const grid = (cards: Dict[], columns = 8): Dict => ({
  type: 'grid',
  columns,
  square: false,
  cards,
});
export const cardsOf = (card: CardFor, count: number): Dict[] =>
  range(count).map((index) => card(sensorId(index), index));

export const table = (include: string, type = 'custom:lcards-flex-table'): Dict => ({
  type,
  entities: { include },
  sort_by: 'state+',
  columns: [
    { name: 'Name', data: 'friendly_name' },
    { name: 'Entity', data: 'object_id' },
    { name: 'State', data: 'state' },
  ],
});

const ruled: CardFor = (entity, index) => ({
  ...buttonCard(entity, index),
  rules: [
    {
      conditions: [{ entity, above: 1000 }],
      patches: { icon: 'mdi:alert', style: { card: { color: { background: '#cc4444' } } } },
    },
    {
      conditions: [{ alert_mode: 'red_alert' }],
      patches: { text: { name: { content: 'Stand by' } } },
    },
  ],
});

const MIX: CardFor[] = [
  ruled,
  jinjaCard,
  (entity) => labelled(entity, '[[[ return entity.state; ]]]'),
  (entity, index) => ({
    ...ruled(entity, index),
    ...labelled(entity, `{% set v = states('${entity}') %}{{ v }}`),
  }),
  (entity) => ({
    type: 'custom:lcards-elbow',
    entity,
    elbow: { type: 'header-left' },
    text: { state: { show: true, content: '{entity.state}' } },
  }),
  (entity) => ({ ...labelled(entity, '{ds:level}'), data_sources: { level: { entity } } }),
  (entity) => table(entity),
  (entity, index) => ({
    type: 'custom:lcards-layout-card',
    layout_type: 'custom:lcards-grid-layout',
    cards: [
      buttonCard(entity, index),
      { type: 'custom:lcards-select-menu', entity: 'input_select.ship_mode' },
    ],
  }),
];

export const MIXED_COUNT = 40;
/** Cards of every kind, with rules and templates. Each shows the state of the sensor of its index. */
export const mixedCards = (): Dict[] =>
  cardsOf((entity, index) => (MIX[index % MIX.length] as CardFor)(entity, index), MIXED_COUNT);
