import * as v from 'valibot';
import { clamp, isDict, mapValues, own, toList, type Dict } from '../core/objects.js';
import { isOpen, type CardConfig, type Field, type FieldOptions, type Infer } from './field.js';
import { isTemplate } from './template-syntax.js';

export type { Field, Infer };

/** Keeps in the type whether the value is always there, and whether it can be `null`. */
type Made<T, O> = Field<O extends { nullable: true } ? T | null : T> &
  (O extends { required: true } | { default: unknown } ? { present?: true } : { present?: false });
type Maker<T> = <const O extends FieldOptions = FieldOptions>(options?: O) => Made<T, O>;

type Entries = Record<string, Field>;
type PresentKeys<E> = { [K in keyof E]: E[K] extends { present?: true } ? K : never }[keyof E];
type Flat<T> = { [K in keyof T]: T[K] };
export type Shape<E> = Flat<
  { [K in PresentKeys<E>]: Infer<E[K]> } & { [K in Exclude<keyof E, PresentKeys<E>>]?: Infer<E[K]> }
>;

const passing = (test: (input: unknown) => boolean): v.GenericSchema => v.custom(test);
const ANY = passing(() => true);
const NEVER = passing(() => false);
const chosenBy = (choose: (input: unknown) => v.GenericSchema): v.GenericSchema => v.lazy(choose);
const coerced = (coerce: (input: unknown) => unknown, schema: v.GenericSchema): v.GenericSchema =>
  v.pipe(ANY, v.transform(coerce), schema);

/** A template may stand for any value; its result is checked when it has one. */
const orTemplate = ({ schema, nullable }: Field): v.GenericSchema =>
  chosenBy((input) => (isTemplate(input) || (nullable && input === null) ? ANY : schema));

// The makers' signatures carry the types, so the schemas inside need not.
const make = (field: Field, options: FieldOptions | undefined): never =>
  ({ ...field, ...options }) as never;

const maker =
  <T>(kind: Field['kind'], accepts: string, schema: v.GenericSchema): Maker<T> =>
  (options) =>
    make({ kind, accepts, schema }, options);

const printed = (input: unknown): unknown =>
  typeof input === 'number' || typeof input === 'boolean' ? String(input) : input;
// YAML reads a bare `on` or `off` as a boolean.
const printedState = (input: unknown): unknown =>
  typeof input === 'boolean' ? (input ? 'on' : 'off') : printed(input);
const numeric = (input: unknown): unknown =>
  typeof input === 'string' && /^\s*[-+]?(\d+\.?\d*|\.\d+)\s*(px)?\s*$/.test(input)
    ? parseFloat(input)
    : input;
const isString = (input: unknown): boolean => typeof input === 'string';
const STRING = coerced(printed, passing(isString));

/** Words shown to people. */
export const text = maker<string>('text', 'text', STRING);
/** A name, a path or a CSS keyword. */
export const string = maker<string>('string', 'text', STRING);
export const icon = maker<string>('icon', 'an icon such as mdi:home', passing(isString));
export const state = maker<string>('state', 'a state', coerced(printedState, STRING));
/** A number of pixels, or any CSS length. */
export const length = maker<number | string>(
  'length',
  'a number of pixels or a CSS length such as 50%',
  coerced(
    numeric,
    passing((input) => Number.isFinite(input) || isString(input)),
  ),
);
export const entity = maker<string>(
  'entity',
  'an entity id such as light.kitchen',
  coerced(
    (input) => (typeof input === 'string' ? input.trim().toLowerCase() : input),
    passing((id) => typeof id === 'string' && /^(\w+\.\w+)?$/.test(id)),
  ),
);
export const anything = maker<unknown>('anything', 'any value', ANY);
/** A map of any content, such as an action's data. */
export const dict = maker<Dict>('anything', 'a map of keys and values', passing(isDict));

export const boolean = maker<boolean>(
  'boolean',
  'true or false',
  coerced(
    (input) => {
      const word = typeof input === 'object' ? '' : String(input);
      return /^(true|on|yes|1)$/i.test(word) || (/^(false|off|no|0)$/i.test(word) ? false : input);
    },
    passing((input) => typeof input === 'boolean'),
  ),
);

export const card: Maker<CardConfig> = (options) =>
  make(
    {
      kind: 'card',
      accepts: 'a card config with a type',
      schema: passing((input) => isDict(input) && isString(input.type)),
      later: true,
    },
    options,
  );

export const number: Maker<number> = (options) => {
  const { min = -Infinity, max = Infinity } = options ?? {};
  const bounds = `${min > -Infinity ? ` from ${min}` : ''}${max < Infinity ? ` up to ${max}` : ''}`;
  const schema = coerced(
    numeric,
    passing((input) => Number.isFinite(input) && clamp(input as number, min, max) === input),
  );
  return make({ kind: 'number', accepts: `a number${bounds}`, schema }, options);
};

/** Letter case, and `_` for `-`, do not matter. */
export function choice<const C extends string, const O extends FieldOptions = FieldOptions>(
  choices: readonly C[],
  options?: O,
): Made<C, O> {
  const plain = (word: string): string => word.trim().toLowerCase().replace(/_/g, '-');
  const schema = coerced(
    (input) => {
      const spellings = [printed(input), printedState(input)].filter((x) => typeof x === 'string');
      return choices.find((each) => spellings.some((x) => plain(x) === plain(each))) ?? input;
    },
    passing((input) => choices.includes(input as C)),
  );
  return make(
    { kind: 'choice', accepts: `one of ${choices.join(', ')}`, schema, choices },
    options,
  );
}

/** A single item stands for a list of one. */
export function list<F extends Field, const O extends FieldOptions = FieldOptions>(
  item: F,
  options?: O,
): Made<Infer<F>[], O> {
  const schema = coerced(
    (input) => toList(input).filter((each) => each != null || item.nullable),
    v.array(orTemplate(item)),
  );
  return make({ kind: 'list', accepts: 'a list', schema, item }, options);
}

function mapField(entries: Entries, rest: Field | undefined, options?: FieldOptions): never {
  const withoutEmptyKeys = (input: Dict): Dict =>
    Object.fromEntries(
      Object.entries(input).filter(
        ([key, value]) => value != null || (own(entries, key) ?? rest)?.nullable,
      ),
    );
  let built: v.GenericSchema | undefined;
  const build = (): v.GenericSchema =>
    coerced(
      (input) => withoutEmptyKeys(input as Dict),
      v.objectWithRest(
        mapValues(entries, (each) =>
          each.required ? orTemplate(each) : v.optional(orTemplate(each)),
        ),
        rest ? orTemplate(rest) : ANY,
      ),
    );
  const schema = chosenBy((input) => (isDict(input) ? (built ??= build()) : NEVER));
  return make({ kind: 'object', accepts: 'a map of options', schema, entries, rest }, options);
}

/** Unknown keys are kept, and reported by `unknownKeys`. */
export const object = <E extends Entries, const O extends FieldOptions = FieldOptions>(
  entries: E,
  options?: O,
): Made<Shape<E>, O> => mapField(entries, undefined, options);

/** A map whose keys users name. */
export const record = <F extends Field, const O extends FieldOptions = FieldOptions>(
  rest: F,
  options?: O,
): Made<Record<string, Infer<F>>, O> => mapField({}, rest, options);

/** One of several forms, told apart by shape, so an error points inside the form that was meant. */
export function either<
  const F extends readonly Field[],
  const O extends FieldOptions = FieldOptions,
>(variants: F, options?: O): Made<Infer<F[number]>, O> {
  const asList = variants.find((each) => each.item);
  const asMap = variants.find((each) => each.entries ?? isOpen(each));
  const singles = variants.filter((each) => !each.item && !each.entries);
  const schema = chosenBy((input) => {
    const variant = Array.isArray(input)
      ? asList
      : isDict(input)
        ? (asMap ?? asList)
        : (singles.find((each) => v.is(each.schema, input)) ?? asList);
    return variant?.schema ?? NEVER;
  });
  const accepts = variants.map((each) => each.accepts).join(', or ');
  return make({ kind: 'either', accepts, schema, variants }, options);
}

/** For a field that contains itself. */
export const recursive = <T>(get: () => Field<T>): Field<T> => ({
  kind: 'either',
  accepts: 'a map of options',
  schema: v.lazy(() => get().schema),
  get variants() {
    const field = get();
    return field.variants ?? [field];
  },
});

/** The same field with other options, or one whose input is first rewritten by `prepare`. */
export function refine<F extends Field, const O extends FieldOptions & Partial<Field>>(
  field: F,
  options: O,
  prepare?: (input: unknown) => unknown,
): Made<Infer<F>, O> {
  return make(
    { ...field, schema: prepare ? coerced(prepare, field.schema) : field.schema },
    options,
  );
}
