import { minuteClock, secondClock } from '../core/clock.js';
import { errorMessage, logIfBug, warnOnce } from '../core/log.js';
import { deepEqual, own, type Dict } from '../core/objects.js';
import { RateLimiter } from '../core/rate-limiter.js';
import { Signal, type Unsubscribe } from '../core/signal.js';
import { latestHass } from '../hass/latest.js';
import { Reads } from '../hass/reads.js';
import type { Connection, HassEntity, HomeAssistant } from '../hass/types.js';
import { fetchHistory, meansNoRecorder, valueOf } from '../history/recorder.js';
import { serverNow, syncClock } from '../history/server-clock.js';
import type { SourceConfig } from './config.js';
import { numberIfNumeric } from './format.js';
import { Pipeline } from './pipeline.js';

export interface Sample {
  /** Milliseconds since 1970. */
  t: number;
  v: unknown;
}

/** How long a replay may hold up the page at a time. */
export const SLICE_MS = 12;

export const hoursOf = ({ history }: SourceConfig): number =>
  history?.hours ?? (history?.days ?? 0) * 24;
const hasValue = ({ v }: Sample): boolean => v !== undefined;

/** One entity's values and what the steps make of them. It works only while someone listens. */
export class DataSource {
  /** The results as last published, which the throttle may hold back. */
  readonly output = new Signal<Dict>({}, () => this.start());
  samples: Sample[] = [];
  running = false;
  private pipeline: Pipeline;
  private reads?: Reads;
  private context: unknown[] = [];
  private throttle?: ReturnType<typeof setTimeout>;
  private request?: object;
  private readonly loads = new RateLimiter(() => void this.preload(), { gapMs: 5000 });

  constructor(readonly config: SourceConfig) {
    this.pipeline = new Pipeline(config);
  }

  /** Takes in the entity's present value. */
  update(hass: HomeAssistant): void {
    const { entity, attribute } = this.config;
    const reads = (this.reads = new Reads(hass));
    const state = reads.state(entity);
    const states = new Proxy(hass.states, { get: (_, id) => reads.state(String(id)) });
    this.context = [
      this.samples,
      { entity_id: entity, ...state?.attributes, ...this.config.metadata },
      states,
      Object.create(hass, { states: { value: states } }),
    ];
    const changed = state?.[attribute ? 'last_updated' : 'last_changed'];
    const value = this.valueIn(state?.state, state?.attributes);
    this.add({ t: changed ? Date.parse(changed) : Date.now(), v: value });
    this.pipeline.run(value, Date.now(), this.context, false, true);
    this.publish();
  }

  private valueIn(state?: string, attributes?: HassEntity['attributes']): unknown {
    const value = valueOf(this.config, state, attributes);
    const mapped = own(this.config.enum_mapping, String(value));
    if (mapped !== undefined) return mapped;
    if (value == null || value === 'unavailable' || value === 'unknown') return undefined;
    return numberIfNumeric(value);
  }

  private add(
    sample: Sample,
    samples = this.samples,
    pipeline = this.pipeline,
    context = this.context,
  ): void {
    const last = samples[samples.length - 1];
    if (last && deepEqual(last.v, sample.v)) return;
    if (samples.push(sample) > (this.config.history_size ?? 100)) samples.shift();
    pipeline.run(sample.v, sample.t, context, true, false);
  }

  /** The first change shows at once, and the last one when the interval is over. */
  private publish(): void {
    const { results } = this.pipeline;
    if (this.throttle || deepEqual(results, this.output.value)) return;
    const interval = this.config.update_interval ?? 100;
    if (interval && this.running) {
      this.throttle = setTimeout(() => {
        this.throttle = undefined;
        this.publish();
      }, interval);
    }
    this.output.set(results);
  }

  private stopThrottle(): void {
    clearTimeout(this.throttle);
    this.throttle = undefined;
  }

  private async preload(): Promise<void> {
    const { entity, attribute } = this.config;
    const request = (this.request = {});
    const hass = this.reads?.hass;
    if (!hass) return;
    try {
      await syncClock(hass.connection);
      if (request !== this.request) return;
      const start = serverNow() - hoursOf(this.config) * 3_600_000;
      const rows = await fetchHistory(hass, this.config, start);
      if (request !== this.request) return;
      this.loads.recover();
      const recorded = rows.map(({ s, a, lu }) => ({ t: lu * 1000, v: this.valueIn(s, a) }));
      // The recorder can leave out an entity, and always leaves out some attributes.
      if (recorded.some(hasValue)) await this.replay(recorded, request);
      else if (this.samples.some(hasValue)) {
        const subject = attribute ? `${attribute} of ${entity}` : entity;
        warnOnce(`Home Assistant has no history for ${subject}, so only live values are used.`);
      }
    } catch (error) {
      logIfBug('Loading history', error);
      warnOnce(`The history of ${entity} could not be loaded: ${errorMessage(error)}`);
      if (request === this.request && !meansNoRecorder(error, hass)) this.loads.retry();
    }
  }

  /** Starts afresh from recorded values. A long history takes turns with the page, which shows live values meanwhile. */
  private async replay(recorded: Sample[], request: object): Promise<void> {
    const pipeline = new Pipeline(this.config);
    const samples: Sample[] = [];
    const context = [samples, ...this.context.slice(1)];
    let pauseAt = performance.now() + SLICE_MS;
    for (const sample of recorded) {
      this.add(sample, samples, pipeline, context);
      if (performance.now() < pauseAt) continue;
      await new Promise((resolve) => setTimeout(resolve));
      if (request !== this.request) return;
      pauseAt = performance.now() + SLICE_MS;
    }
    // The recorder writes a few seconds late, so the newest values are only here.
    const recordedUntil = recorded[recorded.length - 1]?.t ?? 0;
    for (const sample of this.samples)
      if (sample.t > recordedUntil) this.add(sample, samples, pipeline, context);
    this.samples = samples;
    this.pipeline = pipeline;
    this.stopThrottle();
    if (this.reads) this.update(this.reads.hass);
  }

  private start(): Unsubscribe {
    const { processing = {} } = this.config;
    const load = (): void => {
      this.loads.cancel();
      this.loads.recover();
      this.loads.request();
    };
    let connection: Connection | undefined;
    const follow = (always?: boolean): void => {
      const hass = latestHass.value ?? this.reads?.hass;
      if (!hass) return;
      if (always || (this.reads?.isStale(hass) ?? true)) this.update(hass);
      if (hoursOf(this.config) && !connection) {
        connection = hass.connection;
        connection.addEventListener('ready', load);
        load();
      }
    };
    const steps = Object.values(processing);
    const clock = steps.some(({ type }) => type === 'duration')
      ? secondClock
      : steps.some(({ window }) => /\d\s?[smhd]/.test(String(window))) && minuteClock;
    const stopHass = latestHass.subscribe(follow);
    const stopClock = clock && clock.subscribe(() => follow(true));
    follow(true);
    this.running = true;
    return () => {
      this.running = false;
      this.request = undefined;
      this.loads.cancel();
      this.stopThrottle();
      connection?.removeEventListener('ready', load);
      stopHass();
      if (stopClock) stopClock();
    };
  }
}
