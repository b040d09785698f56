import { readExamples } from '../../../../scripts/lib/examples.js';
import type { FitCase } from '../case.js';

export const cases: FitCase[] = readExamples().flatMap(({ name, config }) =>
  config.views.map((view, index) => ({
    name: `example ${name}/${(view.path as string | undefined) ?? index}`,
    dashboard: { ...config, views: [view, ...config.views.filter((other) => other !== view)] },
  })),
);
