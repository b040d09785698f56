import { defersTemplates, childField, membersOf, type Field } from '../../config/field.js';
import { didYouMean } from '../../config/suggest.js';
import { isTemplate } from '../../config/template-syntax.js';
import { isDict, type Path } from '../../core/objects.js';
import { checkTemplate } from '../../templates/check.js';
import { textOf, type Span } from '../yaml/source-map.js';
import type { Context, Place } from './context.js';

const ENTITY_ID = /^[a-z_]\w*\.\w+$/;
/** `states('a.b')` and its kin, `states['a.b']`, and `states.a.b.state`. */
const ENTITY_IN_TEMPLATE =
  /\b(?:(?:states|is_state|state_attr|is_state_attr|has_value)\s*[([]\s*['"](\w+\.\w+)['"]\s*[,)\]]|states\.(\w+\.\w+)\.(?:state|attributes)\b)/g;
const MAX_HINTS = 200;

export function checkEntity(context: Context, span: () => Span | undefined, id: unknown): void {
  const { entities } = context;
  if (!entities || typeof id !== 'string' || !ENTITY_ID.test(id) || entities.has(id)) return;
  // A hint compares the id with every entity, which adds up against the wrong home.
  const hint = context.findings.length < MAX_HINTS ? didYouMean(id, entities) : '';
  context.report(span(), 'warning', 'entity', `There is no entity ${id}.${hint}`);
}

/** HA's YAML reads these words as true or false, which no entity's state equals. */
export function checkBareState(context: Context, span: Span | undefined): void {
  const written = span ? textOf(span) : '';
  if (!/^(on|off|yes|no)$/i.test(written)) return;
  const read = /^(on|yes)$/i.test(written);
  const message = `HA reads a bare ${written} as ${read}. For the state, write "${written}".`;
  context.report(span, 'warning', 'unquoted', message);
}

export interface Visit {
  value: unknown;
  field: Field | undefined;
  path: Path;
}

/** Another card's config, or a part that HA or another add-on reads. */
export const isForeign = ({ field, path }: Visit): boolean =>
  field
    ? field.kind === 'card' ||
      (field.kind === 'anything' && !!field.hidden && defersTemplates(field))
    : path.at(-1) === 'card' || path.at(-1) === 'cards';

/** Every part of a config with its field, down to and including foreign parts. */
export function* partsOf(
  value: unknown,
  field: Field | undefined,
  path: Path = [],
): Generator<Visit> {
  // A list of one may be written without the list.
  const single = field?.item && !Array.isArray(value) ? field.item : field;
  const own = (isDict(value) && single?.variants?.find(({ kind }) => kind === 'card')) || single;
  const visit = { value, field: own, path };
  yield visit;
  if (isForeign(visit)) return;
  for (const [key, member] of membersOf(value)) {
    yield* partsOf(member, childField(own, key), [...path, key]);
  }
}

export function checkTemplatesIn(
  context: Context,
  place: Place,
  config: unknown,
  field: Field | undefined,
  isWanted: (source: string) => boolean = () => true,
): void {
  for (const part of partsOf(config, field)) {
    const { value, path } = part;
    if (!isTemplate(value) || isForeign(part) || isOwnLanguage(part) || !isWanted(value)) continue;
    const message = checkTemplate(value);
    if (message) context.reportProblem(place, { path, message }, 'template-syntax');
    for (const [, called, dotted] of value.matchAll(ENTITY_IN_TEMPLATE)) {
      checkEntity(context, () => place(path), called ?? dotted);
    }
  }
}

/** Plain JavaScript, CSS and SVG, where `{{` is no template. */
const isOwnLanguage = ({ field, path }: Visit): boolean =>
  (field?.kind === 'string' && defersTemplates(field)) || path.includes('card_mod');

const means = (field: Field | undefined, kind: Field['kind']): boolean =>
  field?.kind === kind || !!field?.variants?.some((variant) => variant.kind === kind);

/** Entities and states, in the options of one of our cards as they are written. */
export function checkValues(context: Context, place: Place, config: unknown, schema: Field): void {
  for (const { value, field, path } of partsOf(config, schema)) {
    const isTarget = path.slice(-2).includes('entity_id') && field?.kind === 'anything';
    if ((means(field, 'entity') || isTarget) && typeof value === 'string') {
      checkEntity(context, () => place(path), value.trim().toLowerCase());
    }
    if (means(field, 'state') && typeof value === 'boolean') checkBareState(context, place(path));
    if (isDict(value) && field?.widen) {
      for (const key of ['true', 'false'].filter((each) => each in value)) {
        checkBareState(context, place([...path, key], 'key'));
      }
    }
  }
}
