import type { Reads } from '../../../hass/reads.js';
import type { HassEntity } from '../../../hass/types.js';

/** An error that HA would raise too. Any other exception sends the template to HA. */
export class TemplateError extends Error {}

export function raise(message: string): never {
  throw new TemplateError(message);
}

/** Stops rendering in the browser and leaves the template to HA, whose answer might differ. */
export function leaveToServer(): never {
  throw new Error('Only Home Assistant can tell');
}

export function leaveToServerUnless(condition: unknown): asserts condition {
  if (!condition) leaveToServer();
}

/** One pass over one template. */
export interface Run {
  reads: Reads;
  /** What is left of the budget that keeps a runaway template from freezing the page. */
  steps: number;
  depth: number;
  /**
   * Some inputs are known only within a narrow range. A template that reads one is run at each
   * end of it, and its answer counts only if both passes agree.
   */
  side: -1 | 1;
  /** The inputs known only within a range, numbered in the order they were met. */
  inexact?: Map<unknown, number>;
  /** The entity behind each time of change that this pass has made up. */
  stamps?: Map<string, string>;
  /** Texts from attributes. In HA they may be enum members, which print otherwise in a list. */
  maybeEnums?: Set<string>;
  now?: number;
  /** Each domain's entities, kept because finding them takes a walk over all states. */
  domains?: Map<string | undefined, HassEntity[]>;
}

export let run: Run;

/** Does `work` with `next` as the current run. Runs nest when a variable is itself a template. */
export function withRun<T>(next: Run, work: () => T): T {
  const outer = run;
  run = next;
  try {
    return work();
  } finally {
    run = outer;
  }
}

/** Charges work to the run's budget. A template that uses it up is left to HA. */
export function spendSteps(steps = 1): void {
  leaveToServerUnless((run.steps -= steps) > 0);
}

/** Refuses a value so large that making it would stall HA in one step, which no timeout can end. */
export function checkSize(size: number): void {
  if (size > 1e7) raise('OverflowError: the result is too large');
}

export function stateOf(id: string): HassEntity | undefined {
  // `reads.state` searches the entities read so far, so its cost grows with them.
  spendSteps(Math.floor(run.reads.entityIds.length / 64));
  return run.reads.state(id);
}

/** Numbers an inexact input. Each moves by its own amount, so that two cannot cancel out. */
export function inexactRank(key: unknown): number {
  const ranks = (run.inexact ??= new Map<unknown, number>());
  if (!ranks.has(key)) ranks.set(key, ranks.size);
  return ranks.get(key) as number;
}

/** Whether HA is as new as the newest release we test, for behaviour that the oldest lacks. */
export const isNewestHa = (): boolean =>
  run.reads.get('config').version.localeCompare('2026.12', 'en', { numeric: true }) >= 0;
