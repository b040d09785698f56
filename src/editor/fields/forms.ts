import { is, safeParse } from 'valibot';
import type { Field } from '../../config/field.js';
import { isTemplate } from '../../config/template-syntax.js';
import { isDict } from '../../core/objects.js';

/** How a value is edited: as one of its field's variants, as a template, or as YAML. */
export type FieldForm = Field | 'template' | 'yaml';

export const variantsOf = (field: Field | undefined): Field[] =>
  field?.variants?.flatMap(variantsOf) ?? (field && field.kind !== 'anything' ? [field] : []);

const isMap = (field: Field): boolean => field.kind === 'card' || Boolean(field.entries);
export const isSingle = (field: Field): boolean => !isMap(field) && !field.item;

export const isByState = (field: Field | undefined, form: Field): boolean =>
  Boolean(field?.widen && form.rest) && variantsOf(form.rest).every(isSingle);

/** The value as the card would read it (`"12"` as 12), or as written if it would not. */
export function parsedValue(field: Field, value: unknown): unknown {
  const { success, output } = safeParse(field.schema, value);
  return success ? output : value;
}

/** The map that one value is short for, such as `{entity: alert.leak}` for `alert.leak`. */
function expandedMap(form: Field, field: Field | undefined, value: unknown): unknown {
  const full = field?.widen?.(value) ?? parsedValue(form, value);
  return isDict(full) ? full : undefined;
}

/** The form that shows all of `value`. What fits no control is shown as YAML, never dropped. */
export function formFor(field: Field | undefined, value: unknown): FieldForm {
  const variants = variantsOf(field);
  const [first] = variants;
  if (isTemplate(value) || (typeof value === 'string' && value.includes('\n'))) {
    return field?.kind === 'anything' ? 'yaml' : 'template';
  }
  if (!first || (value === null && field?.nullable)) return 'yaml';
  if (value == null || first.kind === 'action') return first;
  const list = variants.find((each) => each.item);
  if (Array.isArray(value)) return list ?? 'yaml';
  if (isDict(value)) return variants.find(isMap) ?? list ?? 'yaml';
  const singles = variants.filter(isSingle);
  const fitting = singles.find((each) => is(each.schema, value));
  const widened = variants.find((each) => isMap(each) && expandedMap(each, field, value));
  // A switch or a number box would hide a value that is neither.
  const lenient = singles.find((each) => !/boolean|number|entity/.test(each.kind));
  return fitting ?? list ?? lenient ?? widened ?? 'yaml';
}

/** What a control of `form` shows of a value that may have been written in another form. */
export function shownAs(form: Field, field: Field | undefined, value: unknown): unknown {
  if (value == null || form.kind === 'action') return value ?? undefined;
  if (form.item) return value;
  if (isMap(form)) {
    return isDict(value)
      ? value
      : Array.isArray(value)
        ? undefined
        : expandedMap(form, field, value);
  }
  if (typeof value !== 'object') return value;
  const single = (isDict(value) ? value.default : undefined) ?? Object.values(value)[0];
  return typeof single === 'object' ? undefined : single;
}
