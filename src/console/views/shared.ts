import { t } from '../../i18n/index.js';
import { line, roomButton } from '../cards.js';
import { membersOf, type Home, type Item, type Room } from '../home.js';
import type { Block, Tile } from '../layout/types.js';
import { tilesOfAll, weatherTiles } from '../tiles.js';
import type { Topic } from '../topics.js';

/** The lights among these that "all off" switches. */
export const switchableIn = (home: Home, items: Item[]): string[] =>
  items.map(({ id }) => id).filter((id) => home.switchable.has(id));

/** A group is not counted on top of its own members. */
function countedLights({ items }: Room): string[] {
  const lights = items.filter(({ domain }) => domain === 'light');
  const ids = lights.map(({ id }) => id);
  return lights
    .filter(({ entity }) => !membersOf(entity).some((id) => ids.includes(id)))
    .map(({ id }) => id);
}

const roomTiles = (rooms: Room[]): Tile[] =>
  rooms.map((room) => roomButton(room, countedLights(room)));

export const roomsBlock = (rooms: Room[], title = t('console.rooms')): Block => ({
  title,
  tiles: roomTiles(rooms),
});

/** A block for each topic, in the order that the items bring them up. */
export const byTopic = (
  items: Item[],
  roomy: boolean,
  ending?: (topic: Topic) => Tile[],
): Block[] =>
  [...new Set(items.flatMap(({ topic }) => topic ?? []))].map((topic) => ({
    title: t(`console.topic.${topic}`),
    tiles: [
      ...tilesOfAll(
        items.filter((item) => item.topic === topic),
        roomy,
      ),
      ...(ending?.(topic) ?? []),
    ],
  }));

export const weatherBlock = ({ weather }: Home): Block => ({
  title: t('console.weather'),
  tiles: weather ? weatherTiles(weather) : [],
});

export const statusBlock = ({ hide }: Home): Block => ({
  title: t('console.status'),
  tiles: [line([{ card: { type: 'custom:lcards-attention', ...(hide && { hide }) } }], 3, 8)],
});
