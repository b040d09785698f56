import { errorMessage } from '../../core/log.js';
import { memoize } from '../../core/memo.js';
import type { Dict } from '../../core/objects.js';
import type { Reads } from '../../hass/reads.js';
import { fromVariable } from './python/json.js';
import {
  isNewestHa,
  leaveToServerUnless,
  raise,
  TemplateError,
  withRun,
  type Run,
} from './python/run.js';
import type { Value } from './python/values.js';
import type { Outcome } from './result.js';
import { Scope } from './scope.js';
import { Compiler } from './statements.js';
import { JinjaSyntaxError } from './syntax/lexer.js';
import { parse } from './syntax/parser.js';
import { strip } from './text.js';
import { namedVariable } from './variables.js';

/** The steps of one pass: enough to walk thousands of entities several times, in a few frames. */
const STEPS = 400_000;
/** HA's own limit on the length of a result. */
const MAX_OUTPUT = 262_144;

interface Template {
  /** There is no `render` for a template that only HA can render. */
  render?: (lookUp: (name: string) => Value | undefined) => string;
  syntaxError?: JinjaSyntaxError;
}

export const compile = memoize((source: string): Template => {
  try {
    const compiler = new Compiler();
    const root = compiler.capture(parse(source), 'root');
    return {
      render(lookUp) {
        leaveToServerUnless(!compiler.usesNewerFilter || isNewestHa());
        return root(new Scope(lookUp, compiler.assigned));
      },
    };
  } catch (error) {
    return error instanceof JinjaSyntaxError ? { syntaxError: error } : {};
  }
}, 2000);

/** Renders a template in the browser. Returns `undefined` if HA's answer might differ. */
export function renderLocally(source: string, reads: Reads, variables: Dict): Outcome | undefined {
  const template = compile(source);
  const { render, syntaxError } = template;
  if (syntaxError)
    return {
      status: 'error',
      message: `TemplateSyntaxError: ${syntaxError.message} (line ${syntaxError.line})`,
    };
  if (!render) return undefined;

  const known = new Map<string, Value | undefined>();
  const lookUp = (name: string): Value | undefined => {
    if (!known.has(name)) {
      let value: unknown;
      try {
        value = namedVariable(source, variables, name);
      } catch (error) {
        raise(errorMessage(error));
      }
      known.set(name, value === undefined ? value : fromVariable(value));
    }
    return known.get(name);
  };

  const pass = (run: Run): Outcome | undefined => {
    try {
      const text = withRun(run, () => render(lookUp));
      return text.length > MAX_OUTPUT ? undefined : { status: 'ok', text: strip(text) };
    } catch (error) {
      // A template that ran out of steps would do so again at every change.
      if (run.steps <= 0) template.render = undefined;
      return error instanceof TemplateError
        ? { status: 'error', message: error.message }
        : undefined;
    }
  };

  const first: Run = { reads, steps: STEPS, depth: 0, side: -1 };
  const outcome = pass(first);
  if (!outcome || !first.inexact) return outcome;
  // An input was known only within a range, so the answer must hold at its other end too.
  const other = pass({ reads, steps: STEPS, depth: 0, side: 1, now: first.now });
  return JSON.stringify(other) === JSON.stringify(outcome) ? outcome : undefined;
}
