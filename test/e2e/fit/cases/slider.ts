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

export const cases: FitCase[] = [
  { name: 'slider tracks', isBrief: true, dashboard: gallery(sliders) },
];
