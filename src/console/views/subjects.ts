// The whole home by subject, and a last view for what is in no room and no subject.
import { t } from '../../i18n/index.js';
import { allOff, alone, roomPath } from '../cards.js';
import { climateCharts, powerCharts } from '../charts.js';
import { allItems, type Home, type Item } from '../home.js';
import type { Block, Content } from '../layout/types.js';
import { tilesOfAll } from '../tiles.js';
import type { Topic } from '../topics.js';
import { byTopic, roomsBlock, statusBlock, switchableIn, weatherBlock } from './shared.js';

export const SUBJECTS = {
  lights: ['lights'],
  climate: ['climate', 'covers'],
  security: ['security', 'cameras'],
  power: ['power'],
  media: ['media'],
} satisfies Record<string, Topic[]>;
export type Subject = keyof typeof SUBJECTS;

const isAbout = (topics: Topic[], { topic }: Item): boolean => !!topic && topics.includes(topic);

export const itemsAbout = (subject: Subject, items: Item[]): Item[] =>
  items.filter((item) => isAbout(SUBJECTS[subject], item));

export const otherItems = ({ unassigned }: Home): Item[] =>
  unassigned.filter((item) => !isAbout(Object.values(SUBJECTS).flat(), item));

function masterSwitches(home: Home): Block {
  const floors = home.floors.length > 1 ? home.floors : [];
  const byFloor = floors.flatMap(({ name, rooms }) =>
    name === undefined
      ? []
      : allOff(
          switchableIn(
            home,
            rooms.flatMap((room) => room.items),
          ),
          t('console.floor_off', { floor: name }),
        ),
  );
  const all = allOff(switchableIn(home, allItems(home))).map(alone);
  return { title: t('console.whole_home'), tiles: [...all, ...byFloor] };
}

/** What a subject shows of the whole home, before its rooms. */
const OVERVIEWS: Partial<Record<Subject, (home: Home) => Block[]>> = {
  lights: (home) => [masterSwitches(home)],
  climate: climateCharts,
  power: powerCharts,
};

export const subjectContent = (home: Home, subject: Subject): Content => ({
  isOrdered: true,
  blocks(roomy) {
    const rooms = home.rooms.map((room) => ({
      title: room.name,
      path: roomPath(room),
      tiles: tilesOfAll(itemsAbout(subject, room.items), roomy),
    }));
    const unassigned = itemsAbout(subject, home.unassigned);
    const rest = rooms.some(({ tiles }) => tiles.length)
      ? [{ title: t('console.other'), tiles: tilesOfAll(unassigned, roomy) }]
      : byTopic(unassigned, roomy);
    return [...(OVERVIEWS[subject]?.(home) ?? []), ...rooms, ...rest];
  },
  extras: () => [roomsBlock(home.rooms), statusBlock(home), weatherBlock(home)],
});

export const otherContent = (home: Home): Content => ({
  blocks: (roomy) => byTopic(otherItems(home), roomy),
  extras: () => [roomsBlock(home.rooms), statusBlock(home), weatherBlock(home)],
});
