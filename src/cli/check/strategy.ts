import { didYouMean } from '../../config/suggest.js';
import { consoleSchema, readOptions, STRATEGY_TYPE } from '../../console/options.js';
import { unknownKeys } from '../../config/validate.js';
import { deepEqual, type Dict } from '../../core/objects.js';
import type { Context, Place } from './context.js';
import { checkValues } from './values.js';

/** A dashboard's `strategy:`. Those of HA and of other projects pass, unless the type is a slip from ours. */
export function checkStrategy(context: Context, place: Place, strategy: Dict): void {
  const type = String(strategy.type);
  if (type !== STRATEGY_TYPE) {
    if (!/^(custom: ?)?lcar/i.test(type)) return;
    const hint = didYouMean(type.replace(/^(custom: ?)?/, 'custom:'), [STRATEGY_TYPE]);
    if (hint)
      context.report(
        place(['type']),
        'error',
        'card-type',
        `There is no strategy "${type}".${hint}`,
      );
    return;
  }
  const unknown = unknownKeys(consoleSchema, strategy);
  for (const problem of readOptions(strategy).problems) {
    if (unknown.some((each) => deepEqual(each, problem))) context.reportUnknownKey(place, problem);
    else context.reportProblem(place, problem, 'option');
  }
  checkValues(context, place, strategy, consoleSchema);
}
