import type { Dict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { notice, roomPath } from '../cards.js';
import { allItems, type Home, type Item } from '../home.js';
import type { Content } from '../layout/types.js';
import { bridgeContent } from './bridge.js';
import { roomContent } from './room.js';
import {
  itemsAbout,
  otherContent,
  otherItems,
  subjectContent,
  SUBJECTS,
  type Subject,
} from './subjects.js';

/** One view of the console. Its content is worked out only when it is opened. */
export interface ViewPlan {
  /** What HA and the frame must know of every view, to list it. */
  header: { path: string; title: string } & Dict;
  badges: Dict[];
  content(): Content;
}

const readout = (item: Item | undefined, name: string, content?: string): Dict[] =>
  item
    ? [{ type: 'entity', entity: item.id, name, ...(content && { state_content: content }) }]
    : [];

/** Every view of the console, in the order of its sidebar, with the rooms last. */
export function planViews(home: Home, problems: string[] = []): ViewPlan[] {
  const items = allItems(home);
  const alarm = items.find(({ domain }) => domain === 'alarm_control_panel');
  const badges = [
    ...readout(home.weather, t('console.outside'), 'temperature'),
    ...readout(alarm, alarm?.fullName ?? ''),
  ];
  const view = (path: string, title: string, content: () => Content): ViewPlan => ({
    header: { path, title },
    badges,
    content,
  });
  const subjects = (Object.keys(SUBJECTS) as Subject[]).filter(
    (each) => itemsAbout(each, items).length,
  );
  return [
    view('bridge', t('console.bridge'), () => bridgeContent(home, problems)),
    ...subjects.map((each) =>
      view(each, t(`console.topic.${each}`), () => subjectContent(home, each)),
    ),
    ...(otherItems(home).length
      ? [view('other', t('console.other'), () => otherContent(home))]
      : []),
    ...home.rooms.map((room) => ({
      header: { path: roomPath(room), title: room.name, subview: true, back_path: 'bridge' },
      badges: [
        ...readout(
          room.temperature,
          t('console.temperature'),
          room.temperature?.domain === 'climate' ? 'current_temperature' : undefined,
        ),
        ...readout(room.humidity, t('console.humidity')),
      ],
      content: () => roomContent(home, room),
    })),
  ];
}

/** For a view whose room or subject has gone while it was open. */
export const emptyContent = (): Content => ({
  blocks: () => [{ title: t('console.status'), tiles: [notice(t('console.empty'))] }],
});
