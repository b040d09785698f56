// Keeps a card working when a value that only changes its look is not accepted.
import { withPath, getPath, formatPath, type Path } from '../core/objects.js';
import { t } from '../i18n/index.js';
import { ConfigError, type Problem } from './errors.js';
import { childField, type Field, type FieldKind } from './field.js';
import { parse, unknownKeys } from './validate.js';

/** A value that is not accepted, and that the card does without. */
export interface Fallback extends Problem {
  /** What is left out for it: the value itself, or a part that it is in. */
  leftOut: Path;
}

export interface Checked<T> {
  value: T;
  fallbacks: Fallback[];
  /** The value before anything was left out, so its list positions are those that were written. */
  whole: unknown;
}

const COSMETIC_KINDS: FieldKind[] = ['choice', 'color', 'length', 'icon'];

const isCosmetic = ({ kind, variants = [] }: Field): boolean =>
  COSMETIC_KINDS.includes(kind) || variants.some((each) => COSMETIC_KINDS.includes(each.kind));

/** The path of what must go for a fault at `path`, or `undefined` if the config cannot work. */
function spoiledBy(root: Field, path: Path): Path | undefined {
  const fields: Field[] = [];
  for (const key of path) {
    const field = childField(fields[fields.length - 1] ?? root, key);
    if (!field) return undefined;
    fields.push(field);
  }
  const inward = fields.map(({ invalid }) => invalid);
  const faulty = fields[fields.length - 1];
  const policy = inward.filter(Boolean).pop() ?? (faulty && isCosmetic(faulty) && 'fall-back');
  if (!policy || policy === 'refuse') return undefined;
  let depth = policy === 'leave-out' ? inward.lastIndexOf(policy) + 1 : path.length;
  // Without its own entity, a part would follow the card's.
  const isNeeded = (field?: Field): boolean =>
    !!(field?.required ?? field?.essential ?? field?.kind === 'entity');
  while (isNeeded(fields[depth - 1])) depth--;
  return depth ? path.slice(0, depth) : undefined;
}

const isWithin = (path: Path, outer: Path): boolean => outer.every((key, at) => path[at] === key);

function without(value: unknown, paths: Path[]): unknown {
  const outermost = paths.filter((path, at) =>
    paths.every((other, otherAt) =>
      other.length === path.length
        ? otherAt >= at || !isWithin(path, other)
        : !isWithin(path, other),
    ),
  );
  // Faults come in the order of their lists, so the last goes first and no position moves.
  return outermost.reduceRight((config, path) => {
    const [parent, key] = [path.slice(0, -1), path[path.length - 1]];
    const holder = getPath(config, parent);
    if (!Array.isArray(holder)) return withPath(config, path, undefined);
    return withPath(
      config,
      parent,
      holder.filter((_, at) => at !== key),
    );
  }, value);
}

function toFallback({ path, message }: Problem, leftOut: Path): Fallback {
  const outcome =
    leftOut.length === path.length
      ? t('validation.falls_back')
      : t('validation.left_out', { part: formatPath(leftOut) });
  return { path, leftOut, message: `${message} ${outcome}` };
}

/** As `validate`, but it throws only for faults that the card cannot do without. */
export function validateOrFallBack<T>(
  field: Field<T>,
  written: unknown,
  partial = false,
): Checked<T> {
  const { output, problems } = parse(field, written, partial);
  const fallbacks: Fallback[] = [];
  const refusals: Problem[] = [];
  for (const problem of problems) {
    const leftOut = spoiledBy(field, problem.path);
    if (leftOut) fallbacks.push(toFallback(problem, leftOut));
    else refusals.push(problem);
  }
  const gone = fallbacks.map(({ leftOut }) => leftOut);
  const fatal = refusals.filter(({ path }) => !gone.some((each) => isWithin(path, each)));
  if (fatal.length) throw new ConfigError(fatal);
  return { value: without(output, gone) as T, fallbacks, whole: output };
}

/** Whether the problem lies in a part that is left out, and so needs no mention of its own. */
export const isLeftOut = ({ path }: Problem, fallbacks: Fallback[]): boolean =>
  fallbacks.some(({ leftOut }) => isWithin(path, leftOut));

/** All that is flagged in a config that works: values that fell back, and unknown keys. */
export function warningsOf(
  field: Field,
  { fallbacks, whole }: Omit<Checked<unknown>, 'value'>,
): Problem[] {
  return [
    ...fallbacks.map(({ path, message }) => ({ path, message })),
    ...unknownKeys(field, whole).filter((problem) => !isLeftOut(problem, fallbacks)),
  ];
}
