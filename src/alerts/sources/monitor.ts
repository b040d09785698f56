import { deadline } from '../../core/deadline.js';
import { parseDuration } from '../../core/duration.js';
import { deepEqual } from '../../core/objects.js';
import { Reads } from '../../hass/reads.js';
import { SourceFollower } from '../../hass/source-follower.js';
import type { HassEntities, HomeAssistant } from '../../hass/types.js';
import type { Alert } from '../alert.js';
import { PRIORITIES, PRIORITY_CONDITIONS, type Priority } from '../conditions.js';
import { forgetSilences, silenceChanges, silencedUntil } from '../silences.js';
import { continueEpisode, type Episode } from './episode.js';
import type { SourceConfig } from './fields.js';
import { kindOf } from './kinds.js';
import { findWatches, isPattern, mayMatchOthers, type Watch } from './matching.js';
import { withoutSuperseded } from './supersedes.js';
import { isUnreadable, judge } from './verdict.js';

/** Kept for the page, so that leaving a view does not forget what was firing. */
const episodes = new Map<string, Episode>();

export interface MonitorHost {
  /** The result of a source's `when` for one entity, or `undefined` if it has none yet. */
  test(when: unknown, entityId: string, reads: Reads): boolean | Error | undefined;
  /** `alerts`, `silenced` or `failures` has changed. */
  onChange(): void;
}

function priorityOf({ source }: Watch, { entity }: Episode): Priority {
  const own: unknown = entity.entity_id.startsWith('alert2.') && entity.attributes.priority;
  return source.priority ?? PRIORITIES.find((each) => each === own) ?? 'high';
}

/** Works out which sources are firing, and again only when one of them, or the time, calls for it. */
export class SourceMonitor {
  /** The alerts that are due, and not superseded, acknowledged or snoozed. */
  alerts: Alert[] = [];
  /** Those that still fire, but are acknowledged or snoozed. */
  silenced: Alert[] = [];
  /** Each `when` that fails, with the first entity that it fails for. */
  failures: { entityId: string; reason: string }[] = [];

  private sources: SourceConfig[] = [];
  private minPriority: Priority = 'low';
  private hasPatterns = false;
  private watches: Watch[] = [];
  private readonly failing = new Map<SourceConfig, SourceMonitor['failures'][number]>();
  private clear = new Set<string>();
  private states: HassEntities = {};
  private reads?: Reads;
  private readonly follower = new SourceFollower(() => this.reads && this.update(this.reads.hass));

  constructor(private readonly host: MonitorHost) {}

  configure(sources: SourceConfig[], minPriority: Priority = 'low'): void {
    if (deepEqual([sources, minPriority], [this.sources, this.minPriority])) return;
    this.sources = sources;
    this.minPriority = minPriority;
    this.hasPatterns = sources.some(({ entity }) => entity?.some(isPattern));
    this.reads = undefined;
  }

  update(hass: HomeAssistant): void {
    const [before, { states }] = [this.states, hass];
    this.states = states;
    if (!this.reads || (this.hasPatterns && mayMatchOthers(before, states))) {
      this.watches = findWatches(this.sources, states, episodes);
    } else {
      const changed = ({ entityId }: Watch): boolean => before[entityId] !== states[entityId];
      if (!this.reads.isStale(hass) && !this.watches.some(changed)) return;
    }
    const firing = this.evaluate((this.reads = new Reads(hass)));
    this.follower.follow([this.reads]);
    const alerts = firing.filter(({ source }) => !source?.quietUntil);
    // An entity that has been removed will never clear, so its silence is the end of it.
    const silenced = firing.filter(
      ({ source }) => source?.quietUntil && states[source.entity.entity_id],
    );
    const failures = [...this.failing.values()];
    if (deepEqual([alerts, silenced, failures], [this.alerts, this.silenced, this.failures]))
      return;
    Object.assign(this, { alerts, silenced, failures });
    this.host.onChange();
  }

  release(): void {
    this.reads = undefined;
    Object.assign(this, { alerts: [], silenced: [], failures: [] });
    this.clear.clear();
    this.follower.release();
  }

  private evaluate(reads: Reads): Alert[] {
    reads.watch(silenceChanges);
    this.failing.clear();
    const due = this.watches.flatMap((watch) => {
      const episode = this.observe(watch, reads);
      if (!episode?.isDue || kindOf(watch.entityId).isDisabled?.(episode.entity)) return [];
      const priority = priorityOf(watch, episode);
      const isWanted = PRIORITIES.indexOf(priority) >= PRIORITIES.indexOf(this.minPriority);
      return isWanted ? [{ ...watch, episode, priority }] : [];
    });
    return withoutSuperseded(due, this.watches, this.states).map((watch) => {
      const { entity, since, occurrence, lostAt } = watch.episode;
      const condition = watch.source.condition ?? PRIORITY_CONDITIONS[watch.priority];
      const source = { config: watch.source, entity, since, isLost: lostAt !== undefined };
      const alert = { id: watch.id, occurrence: `${condition} ${occurrence}`, condition, source };
      const quietUntil = Math.max(
        silencedUntil(alert),
        kindOf(watch.entityId).quietUntil?.(entity) ?? 0,
      );
      return hasCome(quietUntil, reads) ? alert : { ...alert, source: { ...source, quietUntil } };
    });
  }

  private testWhen(source: SourceConfig, entityId: string, reads: Reads): boolean | undefined {
    const result = this.host.test(source.when, entityId, reads);
    if (!(result instanceof Error)) return result;
    // A template about an entity that cannot be read is expected to fail.
    if (!this.failing.has(source) && !isUnreadable(this.states[entityId]))
      this.failing.set(source, { entityId, reason: result.message });
    return undefined;
  }

  private observe({ id, entityId, source }: Watch, reads: Reads): Episode | undefined {
    const { states, clear } = this;
    const [entity, before, now] = [states[entityId], episodes.get(id), Date.now()];
    const verdict = judge(source, entity, () => this.testWhen(source, entityId, reads));
    let episode: Episode | undefined;
    if (verdict === 'firing' && entity) {
      episode = continueEpisode(before, source, entity, {
        states,
        now,
        wasClear: clear.delete(id),
      });
      episode.isDue ||= hasCome(episode.since + (parseDuration(source.for) || 0), reads);
    } else if (verdict === 'unsure' && before?.isDue) {
      episode = { ...before, lostAt: before.lostAt ?? now };
    } else if (verdict === 'clear' && !clear.has(id)) {
      clear.add(id);
      forgetSilences(id);
    }
    if (episode) episodes.set(id, episode);
    else episodes.delete(id);
    return episode;
  }
}

/** Whether a time has come. If not, `reads` goes stale when it does. */
const hasCome = (time: number, reads: Reads): boolean =>
  time <= Date.now() || (time < Infinity && reads.watch(deadline(time)));
