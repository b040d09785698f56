import type { GenericSchema } from 'valibot';
import { isDict, own, type Dict, type Path } from '../core/objects.js';

export interface CardConfig {
  type: string;
  [key: string]: unknown;
}

export type FieldKind =
  /** Shown to people: entity tokens in it are formatted as HA would. */
  | 'text'
  | 'string'
  | 'entity'
  | 'icon'
  | 'state'
  | 'choice'
  | 'number'
  | 'boolean'
  | 'length'
  | 'color'
  | 'action'
  /** Another card's config, which is that card's own business. */
  | 'card'
  | 'anything'
  | 'list'
  | 'object'
  | 'either';

export interface FieldOptions {
  /** One short sentence, for the editor, the JSON Schema and the docs. */
  doc?: string;
  /** Filled in last, below presets. */
  default?: unknown;
  required?: boolean;
  /**
   * What a value that is not accepted does to a card, here and in all that this field holds.
   * - `fall-back`: the value is left out and flagged. For what only changes the look.
   * - `leave-out`: this whole part is left out and flagged, and the rest of the card works.
   * - `refuse`: the card shows an error. For what guards or sends an action, or decides an alarm.
   *
   * The nearest field that says so decides. Where none does, a choice, colour, length or icon
   * falls back, and any other value is refused.
   */
  invalid?: 'fall-back' | 'leave-out' | 'refuse';
  /** It says what its map is, as a `type` does, so where it would fall back the map is left out. */
  essential?: boolean;
  /** For a name that may be any text: the names that do something. Any other is flagged. */
  knownNames?: () => readonly string[];
  /** Keeps `null` as a value. Elsewhere a key with no value counts as left out. */
  nullable?: boolean;
  /** Templates inside are left as written, for the card to run later or hand on. */
  deferred?: boolean;
  /** @deprecated The first release's name for `deferred`. */
  later?: boolean;
  /** An older spelling or a key of HA's: accepted, but not offered in editors and docs. */
  hidden?: boolean;
  /** Whether it does anything in the map at this path, beside that map's other options. Where it does not, it is flagged. */
  hasEffectAt?: (path: Path, map: Dict) => boolean;
  min?: number;
  max?: number;
  /** For an entity: the domains to offer in a picker. */
  domains?: readonly string[];
  /** What a single value means when a map is laid over it, such as all four sides. */
  widen?: (single: unknown) => Dict;
}

/** One option: the source of its type, its validation, its editor control and its docs. */
export interface Field<T = unknown> extends FieldOptions {
  kind: FieldKind;
  /** Finishes the sentence "Use …". */
  accepts: string;
  /** Builds `accepts` each time it is read, because the user's language is not known at load. */
  describe?: () => string;
  schema: GenericSchema<unknown, T>;
  /** Its input is rewritten before it is checked, so it takes more forms than its parts say. */
  rewritesInput?: boolean;
  /** A few words on a value, for an editor to show while its section is closed. */
  summary?: (value: unknown, states: Dict) => string;
  choices?: readonly string[];
  entries?: Record<string, Field>;
  /** The field of keys that users name themselves. */
  rest?: Field;
  item?: Field;
  variants?: readonly Field[];
}

export type Infer<F> = F extends { schema: GenericSchema<unknown, infer T> } ? T : never;

export const defersTemplates = (field: Field | undefined): boolean =>
  !!(field?.deferred ?? field?.later);

/** Whether the field takes any content, which the schema then does not check. */
export const isOpen = ({ kind }: Field): boolean => kind === 'anything' || kind === 'card';

/** `undefined` for a key the schema does not know. */
export function childField(field: Field | undefined, key: string | number): Field | undefined {
  if (!field) return undefined;
  if (isOpen(field)) return field;
  if (field.variants) {
    const wantsList = typeof key === 'number';
    const variant =
      field.variants.find((each) => (wantsList ? each.item : (each.entries ?? isOpen(each)))) ??
      field.variants.find((each) => each.item);
    return childField(variant, key);
  }
  // A list of one may be written without the list.
  if (field.item) return typeof key === 'number' ? field.item : childField(field.item, key);
  return own(field.entries, String(key)) ?? field.rest;
}

export const fieldAt = (root: Field, path: Path): Field | undefined =>
  path.reduce<Field | undefined>(childField, root);

/** The keys a map in this place may have. */
export const knownKeys = (field: Field | undefined): string[] =>
  field?.variants?.flatMap(knownKeys) ??
  (field?.item ? knownKeys(field.item) : Object.keys(field?.entries ?? {}));

/** The members of a map or list, with list positions as numbers. */
export const membersOf = (value: unknown): [string | number, unknown][] =>
  Array.isArray(value)
    ? [...(value as unknown[]).entries()]
    : typeof value === 'object' && value !== null
      ? Object.entries(value)
      : [];

/** As `membersOf`, without the lists of pairs: every card's config is walked several times. */
export function forMembers(
  value: unknown,
  visit: (member: unknown, key: string | number) => void,
): void {
  if (Array.isArray(value)) value.forEach(visit);
  else if (isDict(value)) Object.keys(value).forEach((key) => visit(value[key], key));
}

/** Maps the members of a map or list, and returns `value` itself if none changed. */
export function mapMembers(
  value: unknown,
  map: (member: unknown, key: string | number) => unknown,
): unknown {
  let copy: Dict | undefined;
  forMembers(value, (member, key) => {
    const next = map(member, key);
    if (next === member || key === '__proto__') return;
    copy ??= (Array.isArray(value) ? [...(value as unknown[])] : { ...(value as Dict) }) as Dict;
    copy[key] = next;
  });
  return copy ?? value;
}
