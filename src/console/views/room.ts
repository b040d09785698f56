import { t } from '../../i18n/index.js';
import { allOff } from '../cards.js';
import { roomChart } from '../charts.js';
import type { Home, Room } from '../home.js';
import type { Content } from '../layout/types.js';
import { byTopic, roomsBlock, statusBlock, switchableIn, weatherBlock } from './shared.js';

/** The other rooms, beginning with those on the same floor. */
function neighbours({ floors, rooms }: Home, room: Room): Room[] {
  const near = floors.find((floor) => floor.rooms.includes(room))?.rooms ?? [];
  return [...new Set([...near, ...rooms])].filter((other) => other !== room);
}

export const roomContent = (home: Home, room: Room): Content => ({
  blocks: (roomy) => [
    ...byTopic(room.items, roomy, (topic) =>
      topic === 'lights' ? allOff(switchableIn(home, room.items)) : [],
    ),
    roomChart(room),
  ],
  extras: () => [
    roomsBlock(neighbours(home, room), t('console.other_rooms')),
    weatherBlock(home),
    statusBlock(home),
  ],
});
