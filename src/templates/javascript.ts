import { secondClock } from '../core/clock.js';
import { compileCode } from '../core/compile.js';
import { lazy, memoize } from '../core/memo.js';
import type { Dict } from '../core/objects.js';
import type { Reads } from '../hass/reads.js';
import type { HomeAssistant } from '../hass/types.js';
import { themeTree } from '../theme/tokens.js';
import type { Context } from './context.js';
import { createZonedDate } from './zoned-date.js';

type Script = (names: Dict) => unknown;

/** Compiles a script, or throws a SyntaxError. `with` lets names be getters, which track reads. */
export const compileScript = memoize((code: string) =>
  compileCode(code, (body) => new Function('$', `with($){${body}\n}`) as Script),
);

function watchedStates(reads: Reads): Dict {
  const state = (key: string | symbol): unknown =>
    typeof key === 'string' ? reads.state(key) : undefined;
  return new Proxy<Dict>(
    {},
    {
      get: (target, key) => (key in target ? Reflect.get(target, key) : state(key)),
      has: (_, key) => state(key) !== undefined,
      ownKeys: () => reads.states().map((entity) => entity.entity_id),
      getOwnPropertyDescriptor(_, key) {
        const value = state(key);
        return value ? { value, enumerable: true, configurable: true } : undefined;
      },
    },
  );
}

const watchedHass = (reads: Reads): HomeAssistant =>
  new Proxy({} as HomeAssistant, {
    get: (_, key) =>
      key === 'states' ? watchedStates(reads) : reads.get(key as keyof HomeAssistant),
    has: (_, key) => key in reads.hass,
  });

// One Date class serves every script, so it records its reads of the clock for the running one.
let runningReads: Reads | undefined;

const zonedDate = lazy(() =>
  createZonedDate({
    zone: () => runningReads?.get('config').time_zone ?? 'UTC',
    now: () => runningReads?.now() ?? Date.now(),
    onSeconds: () => runningReads?.watch(secondClock),
  }),
);

export function runScript(code: string, context: Context): unknown {
  const { reads, scope, variables } = context;
  const names = {
    get entity() {
      const { entityId } = context;
      return entityId ? reads.state(entityId) : undefined;
    },
    get user() {
      return reads.get('user');
    },
    get theme() {
      return themeTree();
    },
    get Date() {
      return zonedDate();
    },
    hass: watchedHass(reads),
    states: watchedStates(reads),
    config: scope.config,
    variables,
    ...scope.locals,
  };
  const outer = runningReads;
  runningReads = reads;
  try {
    const result = compileScript(code)(names);
    return result instanceof Date ? result.toLocaleString() : result;
  } finally {
    runningReads = outer;
  }
}
