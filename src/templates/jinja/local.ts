import { errorMessage } from '../../core/log.js';
import { memoize } from '../../core/memo.js';
import type { Dict } from '../../core/objects.js';
import type { Reads } from '../../hass/reads.js';
import { fromVariable } from './python/json.js';
import { isNewestHa, need, raise, TemplateError, within, type Run } from './python/run.js';
import type { Value } from './python/values.js';
import type { Outcome } from './result.js';
import { Scope } from './scope.js';
import { Compiler } from './statements.js';
import { SyntaxFault } from './syntax/lexer.js';
import { parse } from './syntax/parser.js';
import { strip } from './text.js';
import { namedVariable } from './variables.js';

/** Enough for several walks over thousands of entities, and over within a few frames. */
const STEPS = 400_000;
/** HA's own limit. */
const MAX_OUTPUT = 262_144;

interface Template {
  /** Missing if the template is always HA's to render. */
  render?: (lookUp: (name: string) => Value | undefined) => string;
  fault?: SyntaxFault;
}

export const compile = memoize((source: string): Template => {
  try {
    const compiler = new Compiler();
    const root = compiler.capture(parse(source), 'root');
    return {
      render(lookUp) {
        need(!compiler.usesNewerFilter || isNewestHa());
        return root(new Scope(lookUp, compiler.assigned));
      },
    };
  } catch (error) {
    return error instanceof SyntaxFault ? { fault: error } : {};
  }
}, 2000);

/** HA's answer, or `undefined` if only HA can give it. */
export function renderLocally(source: string, reads: Reads, variables: Dict): Outcome | undefined {
  const template = compile(source);
  const { render, fault } = template;
  if (fault)
    return {
      status: 'error',
      message: `TemplateSyntaxError: ${fault.message} (line ${fault.line})`,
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
      const text = within(run, () => render(lookUp));
      return text.length > MAX_OUTPUT ? undefined : { status: 'ok', text: strip(text) };
    } catch (error) {
      // What ran out of steps would do so again at every change.
      if (run.steps <= 0) template.render = undefined;
      return error instanceof TemplateError
        ? { status: 'error', message: error.message }
        : undefined;
    }
  };

  const first: Run = { reads, steps: STEPS, depth: 0, side: -1 };
  const outcome = pass(first);
  if (!outcome || !first.inexact) return outcome;
  const other = pass({ reads, steps: STEPS, depth: 0, side: 1, now: first.now });
  return JSON.stringify(other) === JSON.stringify(outcome) ? outcome : undefined;
}
