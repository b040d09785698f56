import type { Dict } from '../../../../scripts/ha/home.js';
import type { FitCase } from '../case.js';

const ROOMS = ['Hauswirtschaftsraum', 'Gästezimmer im Dachgeschoss', 'Bad', 'Wohnzimmer', 'Küche'];

const section = (entity: string): Dict => ({
  type: 'grid',
  cards: [{ type: 'custom:lcards-button', entity, grid_options: { columns: 'full' } }],
});

const frame = (title: string, more?: Dict): Dict => ({
  type: 'custom:lcards-frame',
  title,
  sections: ['light.bed_light', 'switch.ac', 'lock.front_door'].map(section),
  ...more,
});

const badges = [
  'sensor.outside_temperature',
  'sensor.outside_humidity',
  'sensor.power_consumption',
  'weather.demo_weather_south',
  'sensor.gone',
].map((entity) => ({ type: 'entity', entity }));

export const cases: FitCase[] = [
  {
    name: 'frame of a subview, among 30 views with long names',
    dashboard: {
      title: 'Unser Haus am See',
      lcards: { frame: { status: 'Alle Systeme arbeiten normal' } },
      views: [
        frame('Gästezimmer im Dachgeschoss', { subview: true, back_path: '22', badges }),
        ...Array.from({ length: 30 }, (_, at) => frame(ROOMS[at % ROOMS.length])),
      ],
    },
  },
];
