import { t } from '../../i18n/index.js';
import { allOff, button, notice } from '../cards.js';
import { allItems, type Home, type Item } from '../home.js';
import type { Block, Content } from '../layout/types.js';
import { tilesOfAll } from '../tiles.js';
import type { Topic } from '../topics.js';
import { roomsBlock, statusBlock, switchableIn, weatherBlock } from './shared.js';

/** Of each of these, a home with few rooms or none gets the first few entities on its Bridge. */
const HIGHLIGHTS: Topic[] = ['lights', 'climate', 'scenes', 'security', 'media', 'switches'];
const MAX_HIGHLIGHTS = 4;

/** Outside its room, an entity needs its whole name. */
const inFull = (item: Item): Item => ({ ...item, name: item.fullName });

function status(home: Home, problems: string[]): Block {
  const { title, tiles } = statusBlock(home);
  const lightsOff = allOff(switchableIn(home, allItems(home)), t('console.all_lights_off'));
  return {
    title,
    tiles: [
      ...problems.map((each) => notice(each, 2)),
      ...tiles,
      ...lightsOff.map((tile) => ({ ...tile, follows: true })),
    ],
  };
}

export const bridgeContent = (home: Home, problems: string[]): Content => ({
  blocks() {
    const noFloor = t(home.floors.length > 1 ? 'console.other_rooms' : 'console.rooms');
    const floors = home.floors.map(({ name, rooms }) => roomsBlock(rooms, name ?? noFloor));
    // In a tall building, people and the weather must not end up below all the floors.
    return [
      status(home, problems),
      { title: t('console.favorites'), tiles: tilesOfAll(home.favorites) },
      ...floors.slice(0, 2),
      { title: t('console.people'), tiles: home.people.map(button) },
      weatherBlock(home),
      ...floors.slice(2),
    ];
  },
  prefersExtras: true,
  extras() {
    const rest = allItems(home).filter(
      ({ id }) => id !== home.weather?.id && !home.favorites.some((each) => each.id === id),
    );
    return HIGHLIGHTS.map((topic) => ({
      title: t(`console.topic.${topic}`),
      tiles: tilesOfAll(
        rest
          .filter((item) => item.topic === topic)
          .slice(0, MAX_HIGHLIGHTS)
          .map(inFull),
      ),
    }));
  },
});
