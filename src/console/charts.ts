// The charts of a room, of the climate and of the power.
import { plainText } from '../config/template-syntax.js';
import type { Dict } from '../core/objects.js';
import { exactUnit, inUsualUnit } from '../data/units.js';
import { t } from '../i18n/index.js';
import { line } from './cards.js';
import { allItems, isSensorOf, type Home, type Item, type Room } from './home.js';
import type { Block, Tile } from './layout/types.js';

/** More lines than this cannot be told apart. */
const MAX_SERIES = 6;
const MAX_METERS = 3;
/** A longer name takes a line of the legend to itself. */
const SHORT_NAME = 16;

/** A sensor, or the temperature that a thermostat measures. */
const sourceOf = ({ id, domain }: Item, name: string): Dict => ({
  entity: id,
  name: plainText(name),
  ...(domain === 'climate' && { attribute: 'current_temperature', unit: '°' }),
});

/** The block has a heading, so the chart needs no header. Its legend has the names and the values. */
function chartBlock(title: string, all: Dict[], options: Dict = {}): Block {
  const sources = all.slice(0, MAX_SERIES);
  const card = {
    type: 'custom:lcards-chart',
    sources,
    show_header: false,
    style: { legend: { show: true } },
    ...options,
  };
  const longNames = sources.filter(({ name }) => String(name).length > SHORT_NAME).length;
  const rows = 3 + Number(sources.length > 3) + Number(longNames > 3);
  const tiles: Tile[] = sources.length ? [line([{ card }], rows, rows + 3)] : [];
  return { title, tiles };
}

const sensorsOf = (items: Item[], deviceClass: string): Item[] =>
  items.filter((item) => isSensorOf(item, deviceClass));

/** A room's climate, or if it has no sensor for that, its power. */
export function roomChart({ temperature, humidity, items }: Room): Block {
  const climate = [temperature ?? [], humidity ?? []].flat();
  const shown = climate.length ? climate : sensorsOf(items, 'power');
  return chartBlock(
    t('console.last_day'),
    shown.map((item) => sourceOf(item, item.name)),
  );
}

/** Each room's temperature under the room's name. A home without rooms has its thermometers. */
export function climateCharts({ rooms, unassigned }: Home): Block[] {
  const byRoom = rooms.flatMap(({ temperature: item, name }) => (item ? [{ item, name }] : []));
  // A thermostat's temperature has no unit, so beside sensors it would get an axis of its own.
  const sensors = byRoom.filter(({ item }) => item.domain === 'sensor');
  const sources = byRoom.length
    ? (sensors.length ? sensors : byRoom).map(({ item, name }) => sourceOf(item, name))
    : sensorsOf(unassigned, 'temperature').map((item) => sourceOf(item, item.name));
  return [chartBlock(t('console.temperature'), sources)];
}

const unitOf = ({ entity }: Item) => exactUnit(entity.attributes.unit_of_measurement as string);

function sizeOf(item: Item): number {
  const [value, unit] = [Math.abs(Number(item.entity.state)) || 0, unitOf(item)];
  return unit ? inUsualUnit(value, unit) : value;
}

/** The sensors with the largest readings, under a title that says so if any are left out. */
function largestBlock(title: string, all: Item[], count: number, options?: Dict): Block {
  const largest = [...all].sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, count);
  // They keep the home's order, and so their colours. The first gives the axis its unit: W or kWh.
  const isUsual = (item: Item): number => Number(unitOf(item)?.size === unitOf(item)?.usualSize);
  const shown = all
    .filter((item) => largest.includes(item))
    .sort((a, b) => isUsual(b) - isUsual(a));
  return chartBlock(
    all.length > count ? t('console.largest', { title, count }) : title,
    shown.map((item) => sourceOf(item, item.fullName)),
    options,
  );
}

export function powerCharts(home: Home): Block[] {
  const items = allItems(home);
  const meters = sensorsOf(items, 'energy').filter(({ entity }) =>
    /^total/.test(String(entity.attributes.state_class)),
  );
  return [
    largestBlock(t('console.last_day'), sensorsOf(items, 'power'), MAX_SERIES),
    largestBlock(t('console.energy_by_day'), meters, MAX_METERS, {
      chart_type: 'column',
      graph_span: '7d',
    }),
  ];
}
