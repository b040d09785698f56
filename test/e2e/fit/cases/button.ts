import { SHAPE_PRESETS } from '../../../../src/cards/button/presets.js';
import { gallery, named, type FitCase } from '../case.js';

const type = 'custom:lcards-button';

export const cases: FitCase[] = [
  {
    name: 'button readings',
    dashboard: gallery([
      ...SHAPE_PRESETS.map((preset) =>
        named(preset, { type, preset, entity: 'sensor.outside_temperature' }),
      ),
      named('dpad', { type, component: 'dpad' }),
      named('missing', { type, entity: 'light.not_there' }),
    ]),
  },
];
