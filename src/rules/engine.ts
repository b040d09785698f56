import { errorMessage, logIfBug, warnOnce } from '../core/log.js';
import type { Dict } from '../core/objects.js';
import type { Unsubscribe } from '../core/signal.js';
import { latestHass } from '../hass/latest.js';
import { Reads } from '../hass/reads.js';
import { SourceFollower } from '../hass/source-follower.js';
import type { Scope } from '../templates/context.js';
import { conditionHolds, Undecided } from './conditions.js';
import type { Effect, Rule } from './parse.js';
import { selects, type Identity } from './targets.js';

/** A card, as rules see it. */
export interface RuleTarget {
  readonly identity: Identity;
  /** The patches for it may have changed. */
  onPatches(): void;
}

export interface Patch {
  rule: Rule;
  config: Dict;
}

const targets = new Set<RuleTarget>();
const running = new Set<RunningRule>();
/** Rules that select other cards. A card's own rules are kept by card, so no card searches them all. */
const reaching = new Set<RunningRule>();
const byOwner = new WeakMap<RuleTarget, RunningRule[]>();
let stopFollowingHass: Unsubscribe | undefined;

export const reaches = ({ selectors }: Effect, identity: Identity, isOwner: boolean): boolean =>
  selectors ? selectors.some((selector) => selects(selector, identity)) : isOwner;

class RunningRule {
  matches = false;
  readonly reachesOthers: boolean;
  private reads?: Reads;
  private readonly follower = new SourceFollower(() => this.update());

  constructor(
    readonly rule: Rule,
    readonly scope: Scope,
    readonly owner?: RuleTarget,
  ) {
    this.reachesOthers = rule.effects.some((effect) => effect.selectors);
  }

  effectsOn(target: RuleTarget): Effect[] {
    return this.rule.effects.filter((effect) =>
      reaches(effect, target.identity, target === this.owner),
    );
  }

  update(): void {
    const hass = latestHass.value;
    if (!hass || !running.has(this) || this.reads?.isStale(hass) === false) return;
    const reads = (this.reads = new Reads(hass));
    let matches = false;
    try {
      matches = conditionHolds(this.rule.condition, { reads, scope: this.scope });
    } catch (error) {
      logIfBug('Judging a rule', error);
      if (error instanceof Undecided) matches = this.matches;
      else warnOnce(`The rule ${this.rule.name} cannot be judged: ${errorMessage(error)}`);
    }
    this.follower.follow([reads]);
    this.setMatches(matches);
  }

  stop(): void {
    running.delete(this);
    reaching.delete(this);
    this.follower.release();
    this.setMatches(false);
  }

  private setMatches(matches: boolean): void {
    if (matches === this.matches) return;
    this.matches = matches;
    for (const target of this.reachesOthers ? [...targets] : [this.owner]) {
      if (target && targets.has(target) && this.effectsOn(target).length) target.onPatches();
    }
  }
}

/** Keeps the rules judged until the returned function is called, which takes their patches back. */
export function startRules(rules: Rule[], scope: Scope, owner?: RuleTarget): Unsubscribe {
  const started = rules.map((rule) => new RunningRule(rule, scope, owner));
  if (owner)
    byOwner.set(
      owner,
      started.filter((each) => !each.reachesOthers),
    );
  for (const each of started) {
    running.add(each);
    if (each.reachesOthers) reaching.add(each);
    each.update();
  }
  if (running.size) {
    stopFollowingHass ??= latestHass.subscribe(() => running.forEach((each) => each.update()));
  }
  return () => {
    for (const each of started) each.stop();
    if (running.size) return;
    stopFollowingHass?.();
    stopFollowingHass = undefined;
  };
}

export function addTarget(target: RuleTarget): Unsubscribe {
  targets.add(target);
  return () => targets.delete(target);
}

/** A card's patches, lowest priority first, without those that a higher rule stops. The later of equals wins. */
export function inPriorityOrder(patches: Patch[]): Patch[] {
  const sorted = patches.sort(
    (a, b) => a.rule.priority - b.rule.priority || a.rule.index - b.rule.index,
  );
  const stopper = sorted.filter(({ rule }) => rule.stop).pop()?.rule;
  return stopper ? sorted.slice(sorted.findIndex(({ rule }) => rule === stopper)) : sorted;
}

export const patchesFor = (target: RuleTarget): Patch[] =>
  inPriorityOrder(
    [...reaching, ...(byOwner.get(target) ?? [])].flatMap((each) =>
      each.matches
        ? each.effectsOn(target).map(({ patch }) => ({ rule: each.rule, config: patch }))
        : [],
    ),
  );

/** The running rules that select cards, each with the scope of whatever declares it. */
export const sharedRules = (): { rule: Rule; scope: Scope; owner?: RuleTarget }[] => [...reaching];
