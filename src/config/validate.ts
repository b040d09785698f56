import { safeParse, type BaseIssue } from 'valibot';
import { getPath, isDict, type Dict, type Path } from '../core/objects.js';
import { t } from '../i18n/index.js';
import { ConfigError, quote, type Problem } from './errors.js';
import { childField, fieldAt, forMembers, isOpen, knownKeys, type Field } from './field.js';
import { didYouMean } from './suggest.js';
import { isTemplate } from './template-syntax.js';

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

/** The value in its standard form, as far as it has one, and all that is wrong with it. */
export function parse(
  field: Field,
  value: unknown,
  partial: boolean,
): { output: unknown; problems: Problem[] } {
  const { output, issues = [] } = safeParse(field.schema, value, { abortPipeEarly: true });
  const faults = partial ? issues.filter((issue) => issue.input !== undefined) : issues;
  return { output, problems: faults.map((issue) => toProblem(field, issue)) };
}

/**
 * Returns the value in its standard form (`"12"` becomes 12, one item a list), or throws a
 * `ConfigError`. A `partial` value, such as a rule's patch, may leave out required options.
 */
export function validate<T>(field: Field<T>, value: unknown, partial = false): T {
  const { output, problems } = parse(field, value, partial);
  if (problems.length) throw new ConfigError(problems);
  return output as T;
}

function unknownName({ knownNames }: Field, value: unknown): string | undefined {
  if (!knownNames || typeof value !== 'string') return undefined;
  const names = knownNames();
  if (names.includes(value) || names.includes(value.replace(/_/g, '-'))) return undefined;
  const hint = didYouMean(value, names);
  return isTemplate(value)
    ? undefined
    : t('validation.unknown_name', { value: quote(value) }) + hint;
}

/** Indented too far: an option of the card that it lacks, in one of its own maps and in no list. */
const belongsAtTop = (root: Field, config: unknown, path: Path, key: string): boolean =>
  path.length > 0 &&
  path.every((each) => typeof each === 'string') &&
  knownKeys(root).includes(key) &&
  getPath(config, [key]) === undefined;

/** Keys and names that the schema does not know, or that do nothing where they stand. They never stop a card. */
export function unknownKeys(root: Field, config: unknown): Problem[] {
  const problems: Problem[] = [];
  const visit = (field: Field, value: unknown, path: Path): void => {
    if (isOpen(field)) return;
    const message = unknownName(field, value);
    if (message) problems.push({ path, message });
    // A map in place of a number is either converted or refused, so its keys are no options.
    if (field.kind === 'number') return;
    forMembers(value, (member, key) => {
      const child = childField(field, key);
      const isRules = key === 'rules' && path.length > 0 && Array.isArray(member);
      if (child?.hasEffectAt?.(path, value as Dict) === false)
        problems.push({ path: [...path, key], message: t('validation.no_effect') });
      else if (child && !(isRules && !child.item)) visit(child, member, [...path, key]);
      else if (isDict(value) && key !== 'template' && key !== 'variables') {
        const hint = belongsAtTop(root, config, path, String(key))
          ? ` ${t('validation.belongs_at_top')}`
          : didYouMean(String(key), knownKeys(field));
        problems.push({ path: [...path, key], message: t('validation.unknown') + hint });
      }
    });
  };
  visit(root, config, []);
  return problems;
}
