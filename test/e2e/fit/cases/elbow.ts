import { ELBOW_TYPES, type ElbowType } from '../../../../src/cards/elbow/types.js';
import { gallery, named, type FitCase } from '../case.js';

const elbow = (name: string, config: object) =>
  named(name, { type: 'custom:lcards-elbow', ...config });

const frame = { bar_width: 36, bar_height: 20, segments: { inner_frame: { bar_width: 8 } } };

const shapes = Object.entries<ElbowType>(ELBOW_TYPES).flatMap(([type, { hasSegments }]) =>
  ['simple', ...(hasSegments ? ['segmented'] : [])].map((style) =>
    elbow(`${type} ${style}`, { label: 'Engineering', elbow: { type, style, frame } }),
  ),
);

const contents = [
  elbow('a title under a thin bar', {
    elbow: { segment: { bar_height: 12 } },
    text: { title: { content: 'Main engineering', font_size: 28, position: 'top-right' } },
  }),
  elbow('zones', {
    height: 110,
    text: {
      bar: { content: 'Navigation', zone: 'horizontal_bar', position: 'right' },
      side: { content: '04-1173', zone: 'vertical_bar', position: 'bottom-right' },
      status: { content: 'All systems nominal', zone: 'body' },
    },
  }),
  ...['header-left', 'frame'].map((type) =>
    elbow(`a card in a ${type}`, {
      label: 'Lights',
      elbow: { type, frame },
      symbiont: { card: { type: 'custom:lcards-button', entity: 'light.bed_light' } },
    }),
  ),
];

export const cases: FitCase[] = [
  { name: 'elbow shapes', isBrief: true, dashboard: gallery([...shapes, ...contents]) },
];
