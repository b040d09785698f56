import { t } from '../../i18n/index.js';
import { allOff, button, line, notice } from '../cards.js';
import { allItems, type Home, type Item } from '../home.js';
import type { Block, Content } from '../layout/types.js';
import type { ConsoleOptions } from '../options.js';
import { tilesOfAll, weatherTiles } from '../tiles.js';
import type { Topic } from '../topics.js';
import { roomsBlock, switchableIn } from './shared.js';

/** Of each of these, a home with few rooms or none gets the first few entities on its Bridge. */
const HIGHLIGHTS: Topic[] = ['lights', 'climate', 'scenes', 'security', 'media', 'switches'];
const MAX_HIGHLIGHTS = 4;

/** Outside its room, an entity needs its whole name. */
const inFull = (item: Item): Item => ({ ...item, name: item.fullName });

function status(home: Home, { hide }: ConsoleOptions, problems: string[]): Block {
  const card = { type: 'custom:lcards-attention', ...(hide && { hide }) };
  const lightsOff = allOff(switchableIn(home, allItems(home)), t('console.all_lights_off'));
  const tiles = [line([{ card }], 3, 7), ...lightsOff.map((tile) => ({ ...tile, follows: true }))];
  return {
    title: t('console.status'),
    tiles: [...problems.map((each) => notice(each, 2)), ...tiles],
  };
}

export const bridgeContent = (
  home: Home,
  options: ConsoleOptions,
  problems: string[],
): Content => ({
  blocks: () => [
    status(home, options, problems),
    { title: t('console.favorites'), tiles: tilesOfAll(home.favorites) },
    { title: t('console.weather'), tiles: home.weather ? weatherTiles(home.weather) : [] },
    { title: t('console.people'), tiles: home.people.map(button) },
    ...home.floors.map(({ name, rooms }) =>
      roomsBlock(
        rooms,
        name ?? t(home.floors.length > 1 ? 'console.other_rooms' : 'console.rooms'),
      ),
    ),
  ],
  extras() {
    const rest = allItems(home).filter(
      ({ id }) => id !== home.weather?.id && !options.favorites?.includes(id),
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
