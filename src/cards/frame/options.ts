import { ConfigError } from '../../config/errors.js';
import { validate } from '../../config/validate.js';
import { errorMessage, logIfBug } from '../../core/log.js';
import { isDict, type Dict } from '../../core/objects.js';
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
  const result: CheckedOptions = { written: {}, problems: [] };
  const layers = { 'lcards.frame': ofDashboard ?? {}, frame: ofView ?? {} };
  for (const [where, layer] of Object.entries(layers)) {
    const parts = isDict(layer)
      ? Object.entries(layer).map(([key, value]) => ({ [key]: value }))
      : [layer];
    for (const part of parts) {
      try {
        Object.assign(result.written, validate(frameField, part));
      } catch (error) {
        logIfBug(where, error);
        const joint = error instanceof ConfigError && isDict(part) ? '.' : ': ';
        result.problems.push(`${where}${joint}${errorMessage(error)}`);
      }
    }
  }
  return result;
}

export function evaluateOptions(written: Dict, scope: Scope, reads: Reads): FrameOptions {
  const given = evaluateValue(written, frameField, scope, reads) as Partial<FrameOptions>;
  return { ...given, clock: given.clock ?? true, trim: given.trim ?? true };
}
