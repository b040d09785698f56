import { ConfigError, describeProblem, type Problem } from '../config/errors.js';
import type { Field } from '../config/field.js';
import { unknownKeys, validate } from '../config/validate.js';
import { warnOnce } from '../core/log.js';
import { isDict, omit } from '../core/objects.js';
import { toast } from './events.js';
import { appElement, latestHass } from './latest.js';

export interface Setting<T> {
  value?: T;
  problems: Problem[];
}

/** Checks a setting under `lcards:`. A bad option costs that option alone. */
export function readSetting<T>(field: Field<T>, written: unknown): Setting<T> {
  if (written == null) return { problems: [] };
  const unknown = unknownKeys(field, written);
  try {
    return { value: validate(field, written), problems: unknown };
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    const badKeys = error.problems.flatMap(({ path }) => path.slice(0, 1).map(String));
    const rest = isDict(written) && badKeys.length ? omit(written, badKeys) : undefined;
    return { value: readSetting(field, rest).value, problems: [...error.problems, ...unknown] };
  }
}

/** Logs the problems of the setting `lcards.<key>`, and shows them to whoever can mend them. */
export function reportSetting(key: string, problems: Problem[]): void {
  const lines = problems.map(({ path, message }) =>
    describeProblem({ path: ['lcards', key, ...path], message }),
  );
  lines.forEach(warnOnce);
  const app = appElement();
  if (app && lines.length && latestHass.value?.user?.is_admin) toast(app, lines.join(' '));
}
