import { minuteClock } from '../../core/clock.js';
import { deepEqual } from '../../core/objects.js';
import { RateLimiter } from '../../core/rate-limiter.js';
import type { HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { ActionFeed } from './action-feed.js';
import type { LabelValues } from './columns.js';
import { EntitySources, responseSources, staticSources } from './row-sources.js';
import type { TableConfig } from './schema.js';
import { compileSelection } from './selection.js';
import type { Source } from './selectors.js';
import { MODEL_KEYS, TableModel } from './table-model.js';

/** Keeps a table's model fed from its entities, its action or its static data. */
export class TableData {
  model!: TableModel;
  /** When the action was last called, by the shared clock. */
  fetchedInMinute = 0;
  private isPaused = false;
  private config?: TableConfig;
  private labels: readonly LabelValues[] = [];
  private entities!: EntitySources;
  private feed?: ActionFeed;
  private readonly limiter = new RateLimiter(() => this.feed?.send(), { burst: 10 });
  private hass!: HomeAssistant;

  /** `onReply` is for rows that arrive between calls. */
  constructor(private readonly onReply: () => void) {}

  get isLoading(): boolean {
    return !!this.feed?.isLoading && this.hasTargets;
  }

  get problems(): string[] {
    const { entities, entity, action, static_data } = this.config ?? {};
    return [
      ...((entities ?? entity ?? action ?? static_data) === undefined
        ? [t('cards.table.no_source')]
        : []),
      ...this.entities.selection.problems,
      ...(this.feed?.problem ? [this.feed.problem] : []),
      ...this.model.problems,
    ];
  }

  get missingEntities(): string[] {
    return this.entities.selection.missing(this.hass);
  }

  /** Redoes only what rests on a part of the config that changed. */
  configure(config: TableConfig, labels: readonly LabelValues[], hass: HomeAssistant): void {
    const before = this.config;
    const differs = (...keys: (keyof TableConfig)[]): boolean =>
      !before || keys.some((key) => !deepEqual(config[key], before[key]));
    const isNewModel = differs(...MODEL_KEYS) || !deepEqual(labels, this.labels);
    const isNewSource = differs('entities', 'entity', 'static_data', 'action', 'action_data');
    const { isPaused } = this;
    const calls = this.feed?.calls;
    this.isPaused = false;
    if (!isNewSource) this.update(hass);
    Object.assign(this, { config, labels, hass });

    if (isNewModel) this.model = new TableModel(config, labels);
    if (isNewSource) {
      const { action, action_data, static_data, entity } = config;
      const isStatic = static_data !== undefined && !action;
      const entities = isStatic ? [] : (config.entities ?? (entity ? [entity] : []));
      this.entities = new EntitySources(compileSelection(entities), hass);
      if (differs('action', 'action_data')) this.follow(action, action_data);
      this.refresh();
    }
    // A paused table has missed changes, so its action is called again.
    if (isPaused && !isNewSource && this.feed?.calls === calls) this.refresh();
    if (isNewModel || isNewSource || (isPaused && this.model.timed)) this.rebuild();
  }

  /** Returns whether any row changed. */
  update(hass: HomeAssistant): boolean {
    const before = this.hass;
    if (!this.config || this.isPaused || hass === before) return false;
    this.hass = hass;
    const changed = this.entities.update(hass);
    const isStale = this.model.hassParts.some((key) => hass[key] !== before[key]);
    if (this.feed) {
      // A script's own entity changes at every call, and would have it called for ever.
      const isDue = changed === 'all' || changed.some(({ key }) => key !== this.feed?.action);
      if (isDue || (hass.connected && !before.connected)) this.refresh();
      if (!isStale && changed !== 'all') return false;
    }
    if (isStale || changed === 'all') this.model.reset(this.sources(), hass, isStale);
    else if (changed.length) this.model.replace(changed, hass);
    else return false;
    return true;
  }

  /** Calls the action again, if rows come from one. */
  refresh(): void {
    if (!this.feed || this.isPaused || !this.hasTargets) return;
    this.fetchedInMinute = minuteClock.value;
    this.feed.fetch(this.hass, [...this.entities.sources.keys()]);
  }

  /** Works every row out again, for when time has passed. */
  rebuild(): void {
    this.model.reset(this.sources(), this.hass, true);
  }

  /** Does nothing more until the next `configure`, which catches up. */
  pause(): void {
    this.isPaused = true;
    this.feed?.cancel();
  }

  /** Sent without the entities it was meant for, an action would do something else. */
  private get hasTargets(): boolean {
    return !this.entities.selection.wanted || this.entities.sources.size > 0;
  }

  private follow(action: string | undefined, data: TableConfig['action_data']): void {
    this.feed?.cancel();
    const feed: ActionFeed | undefined = action
      ? new ActionFeed(action, data, this.limiter, () => {
          if (feed !== this.feed) return;
          this.rebuild();
          this.onReply();
        })
      : undefined;
    this.feed = feed;
  }

  private sources(): Iterable<Source> {
    const { feed, entities, config, hass } = this;
    if (feed) {
      return this.hasTargets ? responseSources(feed.response ?? {}, entities.sources, hass) : [];
    }
    const data = config?.static_data;
    return data === undefined ? entities.sources.values() : staticSources(data);
  }
}
