import type { Reads } from '../../../hass/reads.js';
import type { HassEntity } from '../../../hass/types.js';

/** HA would fail too. Any other exception means only that HA has to be asked. */
export class TemplateError extends Error {}

export function raise(message: string): never {
  throw new TemplateError(message);
}

/** Gives the template up to HA, because the answer here might differ from its own. */
export function unsure(): never {
  throw new Error('Only Home Assistant can tell');
}

export function need(condition: unknown): asserts condition {
  if (!condition) unsure();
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
  /** The inputs of that kind, numbered in the order they were met. */
  inexact?: Map<unknown, number>;
  /** The entity behind each time of change that this pass has made up. */
  stamps?: Map<string, string>;
  /** Texts from attributes. In HA they may be enum members, which print otherwise in a list. */
  maybeEnums?: Set<string>;
  now?: number;
  /** Finding a domain's entities takes a walk over all of them, so it is done once. */
  domains?: Map<string | undefined, HassEntity[]>;
}

export let run: Run;

/** Passes nest when a variable is itself a template. */
export function within<T>(next: Run, work: () => T): T {
  const outer = run;
  run = next;
  try {
    return work();
  } finally {
    run = outer;
  }
}

export function spend(steps = 1): void {
  need((run.steps -= steps) > 0);
}

/** Making a value this large would stall HA in one step, which no timeout can interrupt. */
export function checkSize(size: number): void {
  if (size > 1e7) raise('OverflowError: the result is too large');
}

export function stateOf(id: string): HassEntity | undefined {
  // `reads` searches all that it has noted.
  spend(run.reads.entityIds.length >> 6);
  return run.reads.state(id);
}

/** Numbers an inexact input. Each moves by its own amount, so that two cannot cancel out. */
export function inexactRank(key: unknown): number {
  const ranks = (run.inexact ??= new Map<unknown, number>());
  if (!ranks.has(key)) ranks.set(key, ranks.size);
  return ranks.get(key) as number;
}

/** For behaviour that the newest HA we test against has and the oldest lacks. */
export const isNewestHa = (): boolean =>
  run.reads.get('config').version.localeCompare('2026.12', 'en', { numeric: true }) >= 0;
