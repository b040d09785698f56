import { expandTemplates } from '../../config/config-templates.js';
import { ConfigError } from '../../config/errors.js';
import { errorMessage } from '../../core/log.js';
import { isDict, omit, own, toList, type Dict, type Path } from '../../core/objects.js';
import { prepareConfig } from '../../base/prepare.js';
import { overlayDefinition } from './definition.js';

const MAX_REPAIRS = 50;

/** `value` less what stands at `path`, or less the part that lacks it. */
function without(value: unknown, [key, ...rest]: Path): unknown {
  if (typeof key === 'number') {
    const items = toList(value).filter((item) => item != null);
    return items.length > key
      ? items.flatMap((item, at) => (at === key ? (without(item, rest) ?? []) : [item]))
      : undefined;
  }
  if (key === undefined || !isDict(value) || own(value, key) == null) return undefined;
  const left = without(value[key], rest);
  return left === undefined ? omit(value, [key]) : { ...value, [key]: left };
}

/** A button that lost its `confirmation` or its `target` would send what nobody meant, so it goes whole. */
function partToDrop(path: Path): Path {
  const at = path.indexOf('actions');
  return at < 0 ? path : path.slice(0, at + 2);
}

export interface Salvaged {
  config: Dict;
  /** What was wrong with the config as written. */
  problem?: string;
}

/** A slip in one option must not switch off every alarm, so it costs that option alone. */
export function salvage(written: Dict, library: Dict): Salvaged {
  let config = written;
  let problem: string | undefined;
  for (let repairs = 0; repairs < MAX_REPAIRS; repairs++) {
    try {
      prepareConfig(overlayDefinition, config, library);
      return { config, problem };
    } catch (error) {
      problem ??= errorMessage(error);
      try {
        config = expandTemplates(config, overlayDefinition.schema, library).config;
      } catch {
        // The fault is in a template, and its path says which.
      }
      const path = error instanceof ConfigError ? error.problems[0]?.path : undefined;
      const repaired = path && without(overlayDefinition.normalize?.(config), partToDrop(path));
      if (!isDict(repaired)) break;
      config = repaired;
    }
  }
  return { config: {}, problem };
}
