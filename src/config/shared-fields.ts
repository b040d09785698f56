import { isDict, mapValues, type Dict } from '../core/objects.js';
import { t } from '../i18n/index.js';
import type { Field } from './field.js';
import { either, length, number, object, record, refine, string } from './schema.js';

/** One colour, or one for each state: `default`, `active`, `inactive`, `unavailable`, `heat`, `above:20`… */
export type Color = string | Record<string, string>;

const fromChannels = (input: unknown): unknown =>
  Array.isArray(input) && /^[34]$/.test(String(input.length)) ? `rgb(${input.join(', ')})` : input;

const oneColor = refine(
  string(),
  { kind: 'color', accepts: () => t('validation.accepts.color') },
  fromChannels,
);
const byState = { widen: (single: unknown): Dict => ({ default: single }) };

/** A colour that cannot follow a state. */
export const plainColor = (doc?: string): Field<string> & { present?: false } =>
  refine(oneColor, { doc });

export const color = (doc?: string): Field<Color> & { present?: false } =>
  refine(
    either([oneColor, record(oneColor)]),
    { kind: 'color', accepts: () => t('validation.accepts.state_color'), doc, ...byState },
    fromChannels,
  );

/** A value of another kind that can follow the state as a colour does. */
export const perState = <T>(
  field: Field<T>,
  doc?: string,
): Field<T | Record<string, T>> & { present?: false } =>
  either([field, record(field)], { doc, ...byState });

export const opacity = (doc?: string): Field<number> & { present?: false } =>
  number({ min: 0, max: 1, invalid: 'fall-back', doc });

type Each<K extends string> = number | string | { [key in K]?: number | string };

function oneOrEach<K extends string>(
  keys: readonly K[],
  doc?: string,
): Field<Each<K>> & { present?: false } {
  const entries = Object.fromEntries(keys.map((key) => [key, length()]));
  const widen = (single: unknown): Dict => mapValues(entries, () => single);
  return either([length(), object(entries)], { doc, widen }) as Field<Each<K>>;
}

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;
export const CORNERS = ['top_left', 'top_right', 'bottom_right', 'bottom_left'] as const;
export type Sides = Each<(typeof SIDES)[number]>;
export type Corners = Each<(typeof CORNERS)[number]>;

export const sides = (doc?: string): Field<Sides> & { present?: false } => oneOrEach(SIDES, doc);
export const corners = (doc?: string): Field<Corners> & { present?: false } =>
  oneOrEach(CORNERS, doc);

/** The value for one side or corner, from either form. */
export const partOf = <K extends string>(
  value: Each<K> | undefined,
  key: K,
): number | string | undefined => (isDict(value) ? value[key] : value);
