import * as v from 'valibot';
import { lazy } from '../core/memo.js';
import { isDict, mapValues, own, toList, type Dict } from '../core/objects.js';
import { t } from '../i18n/index.js';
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

/** Puts off building a validator until it first has a value to check. Most fields never do. */
export function onFirstUse<T>(
  build: () => v.GenericSchema<unknown, T>,
): v.GenericSchema<unknown, T> {
  return v.lazy(lazy(build));
}

const ANY = onFirstUse(v.unknown);
const NEVER = onFirstUse(v.never);

const coerced = (coerce: (input: unknown) => unknown, schema: v.GenericSchema): v.GenericSchema =>
  v.pipe(v.unknown(), v.transform(coerce), schema);

/** A template may stand for any value; its result is checked when it has one. */
const orTemplate = ({ schema, nullable }: Field): v.GenericSchema =>
  v.lazy((input) => (isTemplate(input) || (nullable && input === null) ? ANY : schema));

type Parts = Omit<Field, 'accepts'> & Required<Pick<Field, 'describe'>>;

const ACCEPTS: PropertyDescriptor = {
  enumerable: true,
  get(this: Parts) {
    return this.describe();
  },
};

// The builders' signatures carry the types, so the schemas inside them need not.
const make = (parts: Parts, options?: FieldOptions): never =>
  Object.defineProperty({ ...parts, ...options }, 'accepts', ACCEPTS) as never;

/** A copy of `field` that does not read `accepts`, as spreading it would. */
function partsOf(field: Field): Parts {
  const parts: Dict = { describe: () => field.accepts };
  for (const key of Object.keys(field) as (keyof Field)[]) {
    if (key !== 'accepts' && key !== 'describe') parts[key] = field[key];
  }
  return parts as unknown as Parts;
}

function maker<T>(
  kind: Field['kind'],
  describe: () => string,
  build: () => v.GenericSchema,
): Maker<T> {
  const schema = onFirstUse(build);
  return (options) => make({ kind, describe, schema }, options);
}

const printed = (input: unknown): unknown =>
  typeof input === 'number' || typeof input === 'boolean' ? String(input) : input;
// YAML reads a bare `on` or `off` as a boolean.
const printedState = (input: unknown): unknown =>
  typeof input === 'boolean' ? (input ? 'on' : 'off') : printed(input);
const numeric = (input: unknown): unknown =>
  typeof input === 'string' && /^\s*[-+]?(\d+\.?\d*|\.\d+)\s*(px)?\s*$/.test(input)
    ? parseFloat(input)
    : input;
function truthValue(input: unknown): unknown {
  const word = typeof input === 'object' ? '' : String(input);
  if (/^(true|on|yes|1)$/i.test(word)) return true;
  return /^(false|off|no|0)$/i.test(word) ? false : input;
}

/** Words shown to people. */
export const text = maker<string>(
  'text',
  () => t('validation.accepts.text'),
  () => coerced(printed, v.string()),
);
/** A name, a path or a CSS keyword. */
export const string = maker<string>(
  'string',
  () => t('validation.accepts.text'),
  () => coerced(printed, v.string()),
);
export const icon = maker<string>('icon', () => t('validation.accepts.icon'), v.string);
export const state = maker<string>(
  'state',
  () => t('validation.accepts.state'),
  () => coerced(printedState, v.string()),
);
/** A number of pixels, or any CSS length. */
export const length = maker<number | string>(
  'length',
  () => t('validation.accepts.length'),
  () => coerced(numeric, v.union([v.pipe(v.number(), v.finite()), v.string()])),
);
export const entity = maker<string>(
  'entity',
  () => t('validation.accepts.entity'),
  () => v.pipe(v.string(), v.trim(), v.toLowerCase(), v.regex(/^(\w+\.\w+)?$/)),
);
export const anything = maker<unknown>(
  'anything',
  () => t('validation.accepts.anything'),
  v.unknown,
);
export const boolean = maker<boolean>(
  'boolean',
  () => t('validation.accepts.boolean'),
  () => coerced(truthValue, v.boolean()),
);

// Valibot's `record` and `looseObject` take a list for a map, and return a copy. These two must not.
/** A map of any content, such as an action's data. */
export const dict = maker<Dict>(
  'anything',
  () => t('validation.accepts.dict'),
  () => v.custom(isDict),
);
const CARD = onFirstUse(() => v.custom((input) => isDict(input) && typeof input.type === 'string'));

export const card: Maker<CardConfig> = (options) =>
  make(
    {
      kind: 'card',
      describe: () => t('validation.accepts.card'),
      schema: CARD,
      deferred: true,
    },
    options,
  );

function numberInWords(min: number, max: number): string {
  if (min > -Infinity && max < Infinity)
    return t('validation.accepts.number_between', { min, max });
  if (min > -Infinity) return t('validation.accepts.number_from', { min });
  return max < Infinity
    ? t('validation.accepts.number_up_to', { max })
    : t('validation.accepts.number');
}

export const number: Maker<number> = (options) => {
  const { min = -Infinity, max = Infinity } = options ?? {};
  const schema = onFirstUse(() =>
    coerced(numeric, v.pipe(v.number(), v.finite(), v.minValue(min), v.maxValue(max))),
  );
  return make({ kind: 'number', describe: () => numberInWords(min, max), schema }, options);
};

const plain = (word: string): string => word.trim().toLowerCase().replace(/_/g, '-');

/** The choice that `input` is a spelling of, or else `input`. */
function matchChoice(choices: readonly string[], input: unknown): unknown {
  const spellings = [printed(input), printedState(input)]
    .filter((each) => typeof each === 'string')
    .map(plain);
  return choices.find((each) => spellings.includes(plain(each))) ?? input;
}

/** Letter case, and `_` for `-`, do not matter. */
export function choice<const C extends string, const O extends FieldOptions = FieldOptions>(
  choices: readonly C[],
  options?: O,
): Made<C, O> {
  const schema = onFirstUse(() =>
    coerced((input) => matchChoice(choices, input), v.picklist(choices)),
  );
  return make(
    {
      kind: 'choice',
      describe: () => t('validation.accepts.choice', { choices: choices.join(', ') }),
      schema,
      choices,
    },
    options,
  );
}

/** A single item stands for a list of one. */
export function list<F extends Field, const O extends FieldOptions = FieldOptions>(
  item: F,
  options?: O,
): Made<Infer<F>[], O> {
  const schema = onFirstUse(() =>
    coerced(
      (input) => toList(input).filter((each) => each != null || item.nullable),
      v.array(orTemplate(item)),
    ),
  );
  return make(
    { kind: 'list', describe: () => t('validation.accepts.list'), schema, item },
    options,
  );
}

function mapSchema(entries: Entries, rest: Field | undefined): v.GenericSchema {
  const withoutEmptyKeys = (input: Dict): Dict =>
    Object.fromEntries(
      Object.entries(input).filter(
        ([key, value]) => value != null || (own(entries, key) ?? rest)?.nullable,
      ),
    );
  const map = coerced(
    (input) => withoutEmptyKeys(input as Dict),
    v.objectWithRest(
      mapValues(entries, (each) =>
        each.required ? orTemplate(each) : v.optional(orTemplate(each)),
      ),
      rest ? orTemplate(rest) : ANY,
    ),
  );
  return v.lazy((input) => (isDict(input) ? map : NEVER));
}

function mapField(entries: Entries, rest: Field | undefined, options?: FieldOptions): never {
  const schema = onFirstUse(() => mapSchema(entries, rest));
  return make(
    { kind: 'object', describe: () => t('validation.accepts.object'), schema, entries, rest },
    options,
  );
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

function eitherSchema(variants: readonly Field[]): v.GenericSchema {
  const asList = variants.find((each) => each.item);
  const asMap = variants.find((each) => each.entries ?? isOpen(each));
  const singles = variants.filter((each) => !each.item && !each.entries);
  const variantFor = (input: unknown): Field | undefined => {
    if (Array.isArray(input)) return asList;
    return (isDict(input) ? asMap : singles.find((each) => v.is(each.schema, input))) ?? asList;
  };
  return v.lazy((input) => variantFor(input)?.schema ?? NEVER);
}

/** One of several forms, told apart by shape, so an error points inside the form that was meant. */
export function either<
  const F extends readonly Field[],
  const O extends FieldOptions = FieldOptions,
>(variants: F, options?: O): Made<Infer<F[number]>, O> {
  const schema = onFirstUse(() => eitherSchema(variants));
  const describe = (): string =>
    variants
      .map((each) => each.accepts)
      .reduce((first, second) => t('validation.accepts.either', { first, second }));
  return make({ kind: 'either', describe, schema, variants }, options);
}

/** For a field that contains itself. */
export const recursive = <T>(get: () => Field<T>): Field<T> => ({
  kind: 'either',
  get accepts() {
    return t('validation.accepts.object');
  },
  schema: onFirstUse(() => get().schema),
  get variants() {
    const field = get();
    return field.variants ?? [field];
  },
});

/** `accepts` may be a function, which is called when the words are needed. */
type Refinement = Partial<Omit<Field, 'accepts'>> & { accepts?: string | (() => string) };

/** The same field with other options, or one whose input is first rewritten by `prepare`. */
export function refine<F extends Field, const O extends Refinement>(
  field: F,
  options: O,
  prepare?: (input: unknown) => unknown,
): Made<Infer<F>, O> {
  const parts = partsOf(field);
  const { accepts } = options;
  if (accepts !== undefined) parts.describe = typeof accepts === 'string' ? () => accepts : accepts;
  if (!prepare) return make(parts, options);
  const schema = onFirstUse(() => coerced(prepare, field.schema));
  return make({ ...parts, schema, rewritesInput: true }, options);
}
