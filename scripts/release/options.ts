// Describes options, of cards, actions or the blueprint, in a form that two versions can compare.
import { isDeepStrictEqual } from 'node:util';
import type { Field } from '../../src/config/field.js';

export interface Option {
  kinds: string[];
  choices?: string[];
  default?: unknown;
  required?: true;
  min?: number;
  max?: number;
}

/** By path: `.key` enters a map, `[]` a list, and `.*` stands for keys that users name. */
export type Options = Record<string, Option>;

const formsOf = (field: Field): Field[] => field.variants?.flatMap(formsOf) ?? [field];

function describeInto(options: Options, path: string, field: Field, outer: Field[]): void {
  const forms = formsOf(field);
  const option = (options[path] ??= { kinds: [] });
  option.kinds = [...new Set([...option.kinds, ...forms.map(({ kind }) => kind)])];
  const choices = [...(option.choices ?? []), ...forms.flatMap((form) => form.choices ?? [])];
  if (choices.length) option.choices = [...new Set(choices)];
  if (field.default !== undefined) option.default = field.default;
  if (field.required) option.required = true;
  option.min ??= field.min;
  option.max ??= field.max;
  // Conditions hold conditions, so a field is not entered again from inside itself.
  for (const form of forms.filter((each) => !outer.includes(each))) {
    const enter = (step: string, inner: Field | undefined): void =>
      inner && describeInto(options, path + step, inner, [...outer, ...forms]);
    for (const [key, entry] of Object.entries(form.entries ?? {})) enter(`.${key}`, entry);
    enter('.*', form.rest);
    enter('[]', form.item);
  }
}

export function describeFields(fields: Record<string, Field>): Options {
  const options: Options = {};
  for (const [name, field] of Object.entries(fields)) describeInto(options, name, field, []);
  return options;
}

/** In place of an option and all inside it, the path of an earlier one that is the same. */
export type ShortOptions = Record<string, Option | string>;

const branchAt = (options: Options, root: string): [string, Option][] =>
  Object.entries(options).flatMap(([path, option]): [string, Option][] =>
    path === root || path.startsWith(`${root}.`) || path.startsWith(`${root}[`)
      ? [[path.slice(root.length), option]]
      : [],
  );

/** Actions, rules and the like recur in every card. Written once, they take a tenth of the room. */
export function withoutRepeats(options: Options): ShortOptions {
  const short: ShortOptions = {};
  const firstWith = new Map<string, string>();
  const covered = new Set<string>();
  for (const [path, option] of Object.entries(options)) {
    if (covered.has(path)) continue;
    const branch = branchAt(options, path);
    const content = JSON.stringify(branch);
    const first = branch.length > 1 ? firstWith.get(content) : undefined;
    short[path] = first ?? option;
    if (first) for (const [rest] of branch) covered.add(path + rest);
    else firstWith.set(content, path);
  }
  return short;
}

export function withRepeats(short: ShortOptions): Options {
  const options: Options = {};
  for (const [path, option] of Object.entries(short)) {
    if (typeof option !== 'string') options[path] = option;
    else for (const [rest, each] of branchAt(options, option)) options[path + rest] = each;
  }
  return options;
}

/** A field of an action or an input of a blueprint, as Home Assistant lists it. */
export interface SelectorField {
  required?: boolean;
  default?: unknown;
  selector?: Record<string, { options?: (string | { value: string })[] } | null>;
}

export function describeSelector(field: SelectorField): Option {
  return {
    kinds: Object.keys(field.selector ?? {}),
    choices: field.selector?.select?.options?.map((each) =>
      typeof each === 'string' ? each : each.value,
    ),
    default: field.default,
    required: field.required || undefined,
  };
}

const json = (value: unknown): string => JSON.stringify(value) ?? 'none';

function changesTo(before: Option, now: Option): string[] {
  const lost = (old: string[] = [], kept: string[] = []): string[] =>
    now.kinds.includes('anything') ? [] : old.filter((each) => !kept.includes(each));
  return [
    ...lost(before.kinds, now.kinds).map((kind) => `no longer takes the kind ${kind}`),
    ...lost(before.choices, now.choices).map((choice) => `lost the choice ${choice}`),
    !isDeepStrictEqual(before.default, now.default) &&
      `had the default ${json(before.default)}, and now has ${json(now.default)}`,
    now.required && !before.required && 'is now required',
    (now.min ?? -Infinity) > (before.min ?? -Infinity) && `now starts at ${now.min}`,
    (now.max ?? Infinity) < (before.max ?? Infinity) && `now ends at ${now.max}`,
  ].filter((change) => typeof change === 'string');
}

/** One sentence for each change that could break what was written for `released`. */
export function brokenOptions(released: Options, today: Options): string[] {
  const changed = Object.entries(released).flatMap(([path, before]) => {
    const now = today[path];
    return (now ? changesTo(before, now) : ['is gone']).map((change) => `${path} ${change}`);
  });
  const isNewDemand = (path: string): boolean => {
    const parent = released[path.replace(/\.[^.]+$/, '')];
    return !released[path] && !!today[path]?.required && !!parent?.kinds.includes('object');
  };
  const demanded = Object.keys(today).filter(isNewDemand);
  return [...changed, ...demanded.map((path) => `${path} is new and required`)];
}
