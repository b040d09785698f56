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
      named('dpad_voyager', { type, component: 'dpad_voyager' }),
      named('brackets', { type, component: 'brackets', entity: 'sensor.outside_temperature' }),
      ...['lozenge-right', 'outline', 'bar-label-bullet-left'].map((preset) =>
        named(`original ${preset}`, {
          type,
          preset,
          look: 'original',
          label: 'Observation lounge',
        }),
      ),
      named('missing', { type, entity: 'light.not_there' }),
    ]),
  },
];
