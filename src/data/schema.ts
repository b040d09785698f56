import { pipe, transform } from 'valibot';
import { refuse } from '../config/errors.js';
import { membersOf } from '../config/field.js';
import { onFirstUse, record, refine } from '../config/schema.js';
import { isTemplate } from '../config/template-syntax.js';
import { sourceField, type DataSources } from './config.js';
import { Pipeline } from './pipeline.js';

const sources = record(sourceField);

const holdsTemplate = (value: unknown): boolean =>
  isTemplate(value) ||
  membersOf(value).some(([key, member]) => key !== 'expression' && holdsTemplate(member));

/** Checks that span several options: a step that reads a missing one, or units that do not match. */
function checkSteps(declared: DataSources): DataSources {
  for (const [name, source] of Object.entries(declared)) {
    const path = ['data_sources', name];
    if (holdsTemplate(source)) {
      refuse(path, 'Templates do not run here. Use the [[variables]] of a config template.');
    }
    new Pipeline(source, path);
  }
  return declared;
}

export const dataSourcesSchema = refine(sources, {
  doc: 'Named entity values, with history and processing, for {ds:name} tokens.',
  deferred: true,
  invalid: 'fall-back',
  schema: onFirstUse(() => pipe(sources.schema, transform(checkSteps))),
});
