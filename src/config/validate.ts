import { safeParse, type BaseIssue } from 'valibot';
import { isDict, type Dict, type Path } from '../core/objects.js';
import { t } from '../i18n/index.js';
import { ConfigError, quote, type Problem } from './errors.js';
import { childField, fieldAt, forMembers, isOpen, knownKeys, type Field } from './field.js';
import { didYouMean } from './suggest.js';

function toProblem(root: Field, issue: BaseIssue<unknown>): Problem {
  const path = (issue.path ?? []).map(({ key }) => key as string | number);
  const field = fieldAt(root, path);
  const use = field ? ` ${t('validation.use', { accepts: field.accepts })}` : '';
  if (issue.input === undefined) return { path, message: t('validation.missing') + use };
  const choices = field?.choices ?? field?.variants?.flatMap((each) => each.choices ?? []) ?? [];
  const hint = typeof issue.input === 'string' ? didYouMean(issue.input, choices) : '';
  return {
    path,
    message: t('validation.not_accepted', { value: quote(issue.input) }) + hint + use,
  };
}

/**
 * Returns the value in its standard form (`"12"` becomes 12, one item a list), or throws a
 * `ConfigError`. A `partial` value, such as a rule's patch, may leave out required options.
 */
export function validate<T>(field: Field<T>, value: unknown, partial = false): T {
  const { output, issues = [] } = safeParse(field.schema, value, { abortPipeEarly: true });
  const faults = partial ? issues.filter((issue) => issue.input !== undefined) : issues;
  if (faults.length) throw new ConfigError(faults.map((issue) => toProblem(field, issue)));
  return output as T;
}

/** Keys that the schema does not know, or that do nothing where they stand. They never stop a card. */
export function unknownKeys(root: Field, config: unknown): Problem[] {
  const problems: Problem[] = [];
  const visit = (field: Field, value: unknown, path: Path): void => {
    if (isOpen(field)) return;
    forMembers(value, (member, key) => {
      const child = childField(field, key);
      const isRules = key === 'rules' && path.length > 0 && Array.isArray(member);
      if (child?.hasEffectAt?.(path, value as Dict) === false)
        problems.push({ path: [...path, key], message: t('validation.no_effect') });
      else if (child && !(isRules && !child.item)) visit(child, member, [...path, key]);
      else if (isDict(value) && key !== 'template' && key !== 'variables') {
        const hint =
          path.length && knownKeys(root).includes(String(key))
            ? ` ${t('validation.belongs_at_top')}`
            : didYouMean(String(key), knownKeys(field));
        problems.push({ path: [...path, key], message: t('validation.unknown') + hint });
      }
    });
  };
  visit(root, config, []);
  return problems;
}
