import { memoizeWeak } from '../core/memo.js';
import { readNumber } from '../core/number.js';
import { isDict, own, type Dict } from '../core/objects.js';
import { classifyState } from '../hass/domains/index.js';
import type { HassEntity } from '../hass/types.js';

/** A card's options for how its maps by state read the entity. */
export interface MapOptions {
  ranges_attribute?: string;
  state_attribute?: string;
  state_classification?: Record<string, string[]>;
}

/** The card's entity; `null` for one that is named but missing, which counts as unavailable. */
export type Subject = (HassEntity & { mapOptions?: MapOptions }) | null | undefined;

export const withMapOptions = (subject: Subject, options: MapOptions): Subject =>
  subject && (options.ranges_attribute ?? options.state_attribute ?? options.state_classification)
    ? { ...subject, mapOptions: options }
    : subject;

/** What ranges test: the state, an attribute, or a light's brightness in percent. */
export function rangeValue(entity: HassEntity | undefined, attribute?: string): unknown {
  if (!entity || !attribute || attribute === 'state') return entity?.state;
  const value: unknown = own(entity.attributes, attribute);
  if (value !== undefined || attribute !== 'brightness_pct') return value;
  return entity.state === 'off' ? 0 : Math.round(readNumber(entity.attributes.brightness) / 2.55);
}

interface Range {
  key: string;
  holds(value: number): boolean;
  /** Of two that hold, the lower rank wins, and then the lower slack. */
  rank: number;
  slack: number;
}

function readRange(key: string): Range | undefined {
  const [kind, ...limits] = key.split(':').map((part) => part.trim());
  const [a = NaN, b = NaN] = limits.map((limit) => parseFloat(limit));
  switch (kind) {
    case 'between':
      return { key, rank: 0, slack: b - a, holds: (value) => value >= a && value <= b };
    case 'between_exclusive':
      return { key, rank: 0, slack: b - a, holds: (value) => value > a && value < b };
    case 'above':
      return { key, rank: 1, slack: -a, holds: (value) => value > a };
    case 'at_least':
      return { key, rank: 1, slack: -a, holds: (value) => value >= a };
    case 'below':
      return { key, rank: 2, slack: a, holds: (value) => value < a };
    case 'at_most':
      return { key, rank: 2, slack: a, holds: (value) => value <= a };
    default:
      return undefined;
  }
}

const rangesOf = memoizeWeak((map: Dict): Range[] =>
  Object.keys(map)
    .flatMap((key) => readRange(key) ?? [])
    .sort((one, other) => one.rank - other.rank || one.slack - other.slack),
);

function forNumber<T>(map: Record<string, T>, value: number): T | undefined {
  if (Number.isNaN(value)) return undefined;
  const key = rangesOf(map).find((range) => range.holds(value))?.key;
  const inRange = key === undefined ? undefined : map[key];
  return value === 0 ? (map.zero ?? inRange) : (inRange ?? map.non_zero);
}

// YAML turns the bare words `on` and `off` into these.
const AS_BOOLEAN: Record<string, string> = { on: 'true', off: 'false' };

const forExact = <T>(map: Record<string, T>, state: string): T | undefined =>
  own(map, state) ?? own(map, own(AS_BOOLEAN, state) ?? '');

/** The class of the entity's state, which the card's `state_classification` may name. */
export function classOf(entity: NonNullable<Subject> | null): string {
  const usual = classifyState(entity ?? undefined);
  const classes = entity?.mapOptions?.state_classification;
  if (!entity || !classes) return usual;
  const { else: [otherwise = usual] = [], ...lists } = classes;
  const spellings = [entity.state, own(AS_BOOLEAN, entity.state)];
  const listed = Object.keys(lists).find((name) =>
    lists[name]?.some((state) => spellings.includes(state)),
  );
  return listed ?? (usual === 'inactive' ? otherwise : usual);
}

/** From a map by state: the exact state, else the keys for numbers, else its class, else `default`. */
export function forState<T>(
  value: T | Record<string, T> | undefined,
  entity?: Subject,
): T | undefined {
  if (!isDict(value)) return value;
  const map = value as Record<string, T>;
  if (!entity) return (entity === null ? map.unavailable : undefined) ?? map.default;
  const { state_attribute: named, ranges_attribute: measured } = entity.mapOptions ?? {};
  const attribute: unknown = named && own(entity.attributes, named);
  return (
    (attribute == null ? undefined : forExact(map, String(attribute))) ??
    forExact(map, entity.state) ??
    forNumber(map, readNumber(rangeValue(entity, measured))) ??
    own(map, classOf(entity)) ??
    map.default
  );
}
