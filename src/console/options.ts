import { ConfigError, describeProblem, type Problem } from '../config/errors.js';
import type { Infer } from '../config/field.js';
import { boolean, entity, list, object, string } from '../config/schema.js';
import { selectionField } from '../config/selection-field.js';
import { unknownKeys, validate } from '../config/validate.js';
import { getPath, withPath, type Dict, type Path } from '../core/objects.js';
import { t } from '../i18n/index.js';
import { templatesIn } from '../templates/sites.js';
import { paletteField } from '../theme/palettes.js';
import { wallField } from '../wall/settings.js';

export const STRATEGY_TYPE = 'custom:lcards';

export const consoleSchema = object({
  type: string({ hidden: true }),
  favorites: list(entity(), { doc: 'Entities for the Bridge, in this order.' }),
  hide: selectionField('What to leave out. Hidden sensors still raise alerts.'),
  order: selectionField('What comes first, in this order.'),
  show_unassigned: boolean({ default: true, doc: 'Show the entities that are in no room.' }),
  alerts: boolean({
    default: true,
    doc: 'Cover the screen for smoke, gas, leaks, a triggered alarm and alert entities.',
  }),
  palette: paletteField,
  wall: wallField,
  alerts_exclude: list(entity(), { doc: 'Entities that raise no alert, such as a rain sensor.' }),
});
export type ConsoleOptions = Partial<Infer<typeof consoleSchema>>;

/** `config` without what is at `path`. Of a list, only the one item goes. */
function without(config: Dict, path: Path): Dict {
  const parent = getPath(config, path.slice(0, -1));
  const last = path[path.length - 1];
  if (typeof last !== 'number') return withPath(config, path, undefined) as Dict;
  const rest = Array.isArray(parent) ? parent.filter((_, at) => at !== last) : undefined;
  return withPath(config, path.slice(0, -1), rest) as Dict;
}

/** The options that work, and what is wrong with the rest. A slip must not take the alerts away. */
export function readOptions(written: Dict): { options: ConsoleOptions; problems: Problem[] } {
  const problems = unknownKeys(consoleSchema, written);
  let config = written;
  for (;;) {
    const [site] = templatesIn(config, consoleSchema);
    try {
      if (site) throw new ConfigError([{ path: site.path, message: t('console.no_templates') }]);
      return { options: validate(consoleSchema, config), problems };
    } catch (error) {
      const problem = error instanceof ConfigError && error.problems[0];
      if (!problem) throw error;
      problems.push(problem);
      // A short form has no value at the path of its fault, so there the whole option goes.
      const isWritten = getPath(config, problem.path) !== undefined;
      const { path } = problem;
      const parent = path.slice(0, -1);
      config = without(
        config,
        isWritten ? path : getPath(config, parent) === undefined ? path.slice(0, 1) : parent,
      );
    }
  }
}

export const problemText = (problem: Problem): string =>
  t('console.bad_option', { problem: describeProblem(problem) });
