import { didYouMean } from '../../config/suggest.js';
import { warnOnce } from '../../core/log.js';
import { clamp, hasOwn, isDict, mapValues, own, toList, type Dict } from '../../core/objects.js';
import type { HassEntity } from '../../hass/types.js';
import { forState, type Subject } from '../../theme/color.js';
import { between } from './painter.js';

export interface Bindings {
  entity: Subject;
  stateOf(entityId: string): HassEntity | undefined;
}

const toNumber = (value: unknown): number => parseFloat(String(value));

function mapRange(range: Dict, { entity, stateOf }: Bindings): number {
  const named = range.entity_id ?? range.entity;
  const source = named ? stateOf(String(named)) : entity;
  const value = range.attribute ? source?.attributes[String(range.attribute)] : source?.state;
  const [from = NaN, to = NaN] = toList(range.input).map(toNumber);
  const [low = NaN, high = NaN] = toList(range.output).map(toNumber);
  // A light that is off has no brightness, which is the bottom of the range.
  const fraction = (toNumber(value) - from) / (to - from) || 0;
  return between(low, high, range.clamp === false ? fraction : clamp(fraction, 0, 1));
}

function resolve(given: unknown, fallback: unknown, bindings: Bindings): unknown {
  if (typeof fallback === 'object') return given ?? fallback;
  if (isDict(given)) {
    const bound = isDict(given.map_range) ? mapRange(given.map_range, bindings) : given.template;
    return resolve(bound, resolve(forState(given, bindings.entity), fallback, bindings), bindings);
  }
  if (given == null || given === '') return fallback;
  if (typeof fallback === 'string') return String(given);
  if (typeof fallback === 'boolean') return !/^(false|off|no|0)$/i.test(String(given));
  const number = toNumber(given);
  return Number.isFinite(number) ? clamp(number, -1e6, 1e6) : fallback;
}

/** Every parameter of a preset as a plain value of the right type, whatever was written. */
export function resolveParameters(
  presetName: string,
  defaults: Dict,
  config: Dict,
  bindings: Bindings,
): Dict {
  for (const key in config) {
    if (hasOwn(defaults, key)) continue;
    const hint = didYouMean(key, Object.keys(defaults));
    warnOnce(`The effect "${presetName}" has no parameter "${key}".${hint}`);
  }
  return mapValues(defaults, (fallback, key) => resolve(own(config, key), fallback, bindings));
}
