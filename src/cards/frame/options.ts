import { describeProblem } from '../../config/errors.js';
import type { Dict } from '../../core/objects.js';
import { readSetting } from '../../hass/read-setting.js';
import type { Reads } from '../../hass/reads.js';
import { evaluateValue, type Scope } from '../../templates/evaluate.js';
import { frameField, type FrameOptions } from './schema.js';

export interface CheckedOptions {
  /** The options that can work, with their templates still as written. */
  written: Dict;
  problems: string[];
}

/** Lays a view's options over its dashboard's. A faulty option is named, and spoils only itself. */
export function checkOptions(ofDashboard: unknown, ofView: unknown): CheckedOptions {
  const layers = [
    { where: ['lcards', 'frame'], ...readSetting(frameField, ofDashboard) },
    { where: ['frame'], ...readSetting(frameField, ofView) },
  ];
  return {
    written: { ...layers[0]?.value, ...layers[1]?.value },
    problems: layers.flatMap(({ where, problems }) =>
      problems.map(({ path, message }) => describeProblem({ path: [...where, ...path], message })),
    ),
  };
}

export function evaluateOptions(written: Dict, scope: Scope, reads: Reads): FrameOptions {
  const given = evaluateValue(written, frameField, scope, reads) as Partial<FrameOptions>;
  return { ...given, clock: given.clock ?? true, trim: given.trim ?? true };
}
