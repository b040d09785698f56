// The control that suits each entity.
import { logBugOnce } from '../core/log.js';
import { own, type Dict } from '../core/objects.js';
import {
  controlOf,
  offeredOptions,
  transportActions,
  type TransportAction,
} from '../hass/domains/index.js';
import { t, type MessageKey } from '../i18n/index.js';
import {
  alone,
  button,
  chart,
  dial,
  iconButton,
  line,
  performs,
  reading,
  slider,
  stock,
} from './cards.js';
import { isSensorOf, type Item } from './home.js';
import type { Tile } from './layout/types.js';

type Maker = (item: Item, roomy: boolean) => Tile[];

/** A longer name does not fit under an arc. */
const MAX_DIAL_NAME = 20;
const MAX_MENU_OPTIONS = 6;
const TRANSPORT_ICONS: Record<TransportAction, string> = {
  media_previous_track: 'mdi:skip-previous',
  media_play_pause: 'mdi:play-pause',
  media_next_track: 'mdi:skip-next',
};

/** Whether it has a level to set. An entity that is away for now keeps its slider. */
function hasLevel({ entity }: Item): boolean {
  const control = controlOf({ ...entity, state: 'on' });
  return !!control.action && !('states' in control);
}

/** A switch beside its slider, or above it where there is room. */
const withLevel =
  (level: MessageKey, look: Dict): Maker =>
  (item, roomy) => {
    if (!hasLevel(item)) return [button(item)];
    if (!roomy) return [line([iconButton({ entity: item.id }, 3), slider(item, look, 9)])];
    return [alone(button(item)), line([slider({ ...item, name: t(level) }, look)])];
  };

const COOL = { template: 'cool' };
const thermostat = withLevel('console.target', { preset: 'gauge' });

const player: Maker = (item, roomy) => {
  const keys = transportActions(item.entity)
    .filter((action) => roomy || action === 'media_play_pause')
    .map((action) =>
      iconButton({
        entity: item.id,
        icon: TRANSPORT_ICONS[action],
        ...performs(`media_player.${action}`, item.id),
      }),
    );
  const name = button(item).cells;
  const top =
    keys.length === 1
      ? [
          line([
            ...name.map((cell) => ({ ...cell, columns: 9 })),
            ...keys.map((key) => ({ ...key, columns: 3 })),
          ]),
        ]
      : [line(name), ...(keys.length ? [line(keys)] : [])];
  const volume = hasLevel(item)
    ? [line([slider({ ...item, name: t('console.volume') }, COOL)])]
    : [];
  return [...top, ...volume];
};

/** Tiles that say nothing apart: a column must not end between them. */
const stack = (tiles: Tile[]): Tile[] =>
  tiles.map((tile, at) => (at ? { ...tile, follows: true } : tile));

const menu: Maker = (item) => {
  const options = offeredOptions(item.entity);
  const isShort = options.length <= MAX_MENU_OPTIONS && options.every(({ length }) => length <= 12);
  if (options.length < 2 || !isShort) return [button(item)];
  const columns = options.length % 3 ? 2 : 3;
  const rows = Math.ceil(options.length / columns);
  if (options.length % columns) return [button(item)];
  const card = {
    type: 'custom:lcards-select-menu',
    entity: item.id,
    preset: 'pill',
    grid: { columns, gap: 6, 'grid-auto-rows': '1fr' },
  };
  return [line(button(item).cells), line([{ card }], rows, rows + 1)];
};

const sensor: Maker = (item, roomy) => {
  const kind = (['temperature', 'humidity'] as const).find((each) => isSensorOf(item, each));
  if (kind && item.name.length <= MAX_DIAL_NAME) return [dial(item, kind)];
  if (isSensorOf(item, 'battery')) return [line([slider(item, { preset: 'pills', ...COOL })])];
  if (!item.entity.attributes.unit_of_measurement) return [button(item)];
  // Power has its chart already, with the room's or the home's.
  return [roomy && !isSensorOf(item, 'power') ? chart(item) : reading(item)];
};

/** The outdoor temperature and humidity, under the forecast's own words. */
export function weatherTiles(item: Item): Tile[] {
  const dials = (['temperature', 'humidity'] as const)
    .filter((kind) => kind in item.entity.attributes)
    .map((kind) => dial({ ...item, name: t(`console.${kind}`) }, kind, kind));
  return stack([...dials, alone(button(item))]);
}

const picture: Maker = (item) => [
  stock('picture-entity', item, 3, { name: item.name, show_state: false }),
];
const number: Maker = (item) => [
  hasLevel(item) && item.entity.attributes.mode !== 'box'
    ? line([slider(item, COOL)])
    : button(item),
];

const MAKERS: Record<string, Maker> = {
  light: withLevel('console.brightness', { template: 'warm' }),
  // A garage door or a gate opens from its dialog, never by a brush of the hand.
  cover: (item, roomy) =>
    item.topic === 'security' ? [button(item)] : withLevel('console.position', COOL)(item, roomy),
  fan: withLevel('console.speed', COOL),
  humidifier: withLevel('console.humidity', COOL),
  climate: thermostat,
  water_heater: thermostat,
  media_player: player,
  select: menu,
  input_select: menu,
  number,
  input_number: number,
  sensor,
  camera: picture,
  image: picture,
  todo: (item) => [stock('todo-list', item, 4, { title: item.name })],
  alarm_control_panel: (item) => [
    {
      ...stock('tile', item, 2, { name: item.name, features: [{ type: 'alarm-modes' }] }),
      maxRows: 2,
    },
  ],
};

/** An entity that is not what its domain promises still gets a plain button. */
function tilesOf(item: Item, roomy = false): Tile[] {
  try {
    return stack(own(MAKERS, item.domain)?.(item, roomy) ?? [button(item)]);
  } catch (error) {
    logBugOnce(item.id, error);
    return [button(item)];
  }
}

export const tilesOfAll = (items: Item[], roomy = false): Tile[] =>
  items.flatMap((item) => tilesOf(item, roomy));
