import { own } from '../core/objects.js';
import { latestHass } from '../hass/latest.js';
import type { HassEntity, HomeAssistant } from '../hass/types.js';
import { HOUR } from './calendar.js';
import { Feed, type Load, type Status } from './feed.js';
import { addRows, loadTrace, MAX_POINTS } from './load-trace.js';
import { fetchHistory, valueOf, type Subject } from './recorder.js';
import { serverNow } from './server-clock.js';
import { Trace } from './trace.js';

/** The recorder writes every five seconds, unless it is set otherwise. */
const WRITE_DELAY_MS = 45_000;
/** After a longer pause, what was missed may be too much for one request. */
const LONGEST_CATCH_UP_MS = 12 * HOUR;

/** An entity's recorded values, which then go on with the live ones from `hass`. */
export class StateFeed extends Feed {
  trace = new Trace();
  /** Whether the oldest values were left out for their number. */
  isCut = false;
  /** Set while the newest values may be missing: nothing is known after this time. */
  knownUntil?: number;
  private seen?: HassEntity;
  /** Live values that came during a load. The recorder may not have written them yet. */
  private arrivals?: [time: number, value: unknown][];
  /** The time of the oldest live value that the recorder has not shown. */
  private missingSince?: number;

  constructor(private readonly subject: Subject) {
    super();
  }

  protected async load(load: Load): Promise<Status> {
    const { subject, knownUntil = -Infinity } = this;
    const arrivals = (this.arrivals ??= []);
    let isRecorded = true;
    try {
      if (load.isCatchUp && serverNow() - knownUntil < LONGEST_CATCH_UP_MS) {
        const rows = await fetchHistory(load.hass, subject, knownUntil - WRITE_DELAY_MS);
        if (!load.isCurrent()) return this.status;
        // The first row may only repeat what held at the start, of which the trace knows more.
        const isNews = ({ lu }: { lu: number }): boolean =>
          lu * 1000 > knownUntil - WRITE_DELAY_MS + 1;
        addRows(this.trace, subject, rows.filter(isNews));
      } else {
        const loaded = await loadTrace(subject, load);
        if (!load.isCurrent()) return this.status;
        ({ trace: this.trace, isCut: this.isCut, isRecorded } = loaded);
      }
    } finally {
      if (load.isCurrent()) this.arrivals = undefined;
    }
    for (const [time, value] of arrivals)
      if (time > this.trace.lastTime) this.trace.add(time, value);
    this.knownUntil = undefined;
    const [changedAt, present] = this.sample(latestHass.value ?? load.hass);
    this.trace.add(changedAt, present);
    this.missingSince = isRecorded ? undefined : (this.missingSince ?? changedAt);
    if (this.missingSince === undefined) return 'ready';
    const isOverdue = present != null && serverNow() - this.missingSince > WRITE_DELAY_MS;
    return isOverdue ? 'unrecorded' : 'empty';
  }

  protected dropBefore(time: number): void {
    const { trace } = this;
    trace.dropBefore(time);
    const { times } = trace.points;
    if (trace.length > 1.2 * MAX_POINTS) {
      trace.dropBefore(times[trace.length - MAX_POINTS] as number);
      this.isCut = true;
    } else if ((times[0] ?? time) <= time) this.isCut = false;
  }

  protected override onHass(hass: HomeAssistant): void {
    if (hass.states[this.subject.entity] === this.seen) return;
    const sample = this.sample(hass);
    if (this.arrivals) this.arrivals.push(sample);
    else if (this.knownUntil === undefined && this.trace.add(...sample)) this.notify();
  }

  protected override onPause(): void {
    this.knownUntil ??= serverNow();
    this.arrivals = undefined;
  }

  private sample({ states }: HomeAssistant): [time: number, value: unknown] {
    const { subject } = this;
    const entity = (this.seen = own(states, subject.entity));
    const changed = entity?.[subject.attribute ? 'last_updated' : 'last_changed'];
    const value = valueOf(subject, entity?.state, entity?.attributes);
    return [changed ? Date.parse(changed) : serverNow(), value];
  }
}
