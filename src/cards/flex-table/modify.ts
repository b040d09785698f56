import { memoize } from '../../core/memo.js';
import type { HassEntity } from '../../hass/types.js';

export interface Modifier {
  run(x: unknown, entity?: HassEntity): unknown;
  /** The code reads the clock. */
  timed: boolean;
  readsEntity: boolean;
}

type Compiled = (this: { entity?: HassEntity }, x: unknown, entity?: HassEntity) => unknown;

// The code is the config's own. Data only ever arrives as an argument.
const compile = (body: string): Compiled =>
  new Function('x', 'entity', `"use strict";${body}`) as Compiled;

function parses(attempt: () => unknown): boolean {
  try {
    attempt();
  } catch (error) {
    return !(error instanceof SyntaxError);
  }
  return true;
}

/** An expression, statements whose last value counts, or a function body with `return`. */
function compileCode(code: string): Compiled {
  const expression = `return (${code.replace(/[;\s]+$/, '')}\n)`;
  const evaluating = (script: string): Compiled =>
    compile(`return eval(${JSON.stringify(script)})`);
  if (!/^\s*\{/.test(code) && parses(() => compile(expression))) return compile(expression);
  // Only eval knows the value of an `if`. The throw has it parse the code without running it.
  if (parses(() => evaluating(`throw 0;${code}`).call({}, 0))) return evaluating(code);
  return compile(code);
}

/** Throws a `SyntaxError` for code that is no expression, statements or function body. */
export const compileModifier = memoize((code: string): Modifier => {
  const compiled = compileCode(code);
  return {
    // `this.entity` is how configs for flex-table-card reach the entity.
    run: (x, entity) => compiled.call({ entity }, x, entity),
    timed: /\bDate\s*\.\s*now\b|\bnew\s+Date\b(?!\s*\(\s*[^\s)])/.test(code),
    readsEntity: /\bentity\b/.test(code),
  };
}, 200);
