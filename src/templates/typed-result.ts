import { defersTemplates, type Field } from '../config/field.js';
import { checkLimits } from '../config/limits.js';
import { validate } from '../config/validate.js';
import { formatPath } from '../core/objects.js';
import { t } from '../i18n/index.js';
import { nativeValue } from './jinja/index.js';
import { templatesIn } from './sites.js';

export const isTextField = (field: Field | undefined): boolean =>
  field?.kind === 'text' || !!field?.variants?.some(isTextField);

/** The value of a field whose template has no result. */
export const blankOf = (field: Field | undefined): '' | undefined =>
  isTextField(field) ? '' : undefined;

/** Whether a result counts as true, by HA's rule for template conditions. */
export function isTrue(value: unknown): boolean {
  if (typeof value !== 'string') return Boolean(value);
  return /^\s*(true|yes|on|enable)\s*$/i.test(value) || Boolean(Number(value));
}

/** Jinja's text as a field's value: a number, list or map is parsed as HA would parse it. */
export function fromJinjaText(text: string, field: Field | undefined): unknown {
  if (field?.kind === 'text') return text;
  const holdsWords = /^(string|entity|icon|state|choice)$/.test(field?.kind ?? '');
  return holdsWords && text !== 'None' ? text : nativeValue(text);
}

/** Checks a result as the same value written in the config would be. Throws if it does not fit. */
export function typedResult(value: unknown, field: Field | undefined): unknown {
  if (field?.kind === 'boolean') return isTrue(value);
  if (!field || field.kind === 'anything') return value;
  if (value == null || value === '') return blankOf(field);
  checkLimits(value);
  const valid = validate(field, value);
  const nested =
    !defersTemplates(field) && templatesIn(valid, field).find((site) => site.isDeferred);
  if (nested) {
    throw new Error(t('templates.template_in_result', { path: formatPath(nested.path) }));
  }
  return valid;
}
