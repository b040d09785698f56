import { PRESET_NAMES } from '../../../../src/cards/slider/presets.js';
import { gallery, named, type FitCase } from '../case.js';

const sliders = ['horizontal', 'vertical'].flatMap((orientation) =>
  ['pills', 'gauge', 'shaped'].map((track) =>
    named(`${orientation} ${track}`, {
      type: 'custom:lcards-slider',
      entity: 'input_number.warp_factor',
      orientation,
      style: { track: { type: track } },
    }),
  ),
);

const presets = PRESET_NAMES.filter((preset) => preset.includes('-') || preset === 'ring').map(
  (preset) =>
    named(preset, {
      type: 'custom:lcards-slider',
      entity: 'input_number.warp_factor',
      preset,
      style: { ranges: [{ min: 8, color: 'red' }, { value: 3 }] },
    }),
);

export const cases: FitCase[] = [
  { name: 'slider tracks', isBrief: true, dashboard: gallery(sliders) },
  { name: 'slider presets', isBrief: true, dashboard: gallery(presets) },
];
