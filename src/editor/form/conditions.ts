import { errorMessage } from '../../core/log.js';
import { memoize } from '../../core/memo.js';
import type { HomeAssistant } from '../../hass/types.js';

type Compiled = (this: unknown, hass: HomeAssistant) => unknown;

// A form is its author's code, as the editor around it is. No config value is ever compiled.
const compile = memoize(
  (source: string) =>
    new Function('hass', `return (${source.replace(/[\s;]+$/, '')}\n)`) as Compiled,
);

/** Runs the conditions of one part of a form, and collects what goes wrong. */
export class Conditions {
  readonly errors: string[] = [];

  constructor(
    private readonly editor: object,
    private readonly hass: HomeAssistant,
  ) {}

  /** `fallback` stands in for a condition that is absent or broken. */
  run(name: string, condition: unknown, fallback: unknown): unknown {
    if (condition == null || condition === '') return fallback;
    try {
      const test = typeof condition === 'string' ? compile(condition) : condition;
      return typeof test === 'function' ? (test as Compiled).call(this.editor, this.hass) : test;
    } catch (error) {
      this.errors.push(`${name}: ${errorMessage(error)}`);
      return fallback;
    }
  }
}
