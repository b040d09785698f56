import { memoizeWeak } from '../core/memo.js';
import { getPath, own } from '../core/objects.js';
import { latestHass } from '../hass/latest.js';
import { indexAt, isGap, Trace, type Points } from '../history/trace.js';
import type { SourceConfig } from './config.js';
import { Pipeline } from './pipeline.js';
import { SLICE_MS, type Sample } from './source.js';

/** A step's results over an entity's whole past. It works in turns with the page. */
class Replay {
  private readonly results = new Trace();
  private readonly pipeline: Pipeline;
  private readonly samples: Sample[] = [];
  private readonly waiting = new Set<() => void>();
  private doneUntil = -Infinity;

  constructor(
    private readonly input: Trace,
    private readonly config: SourceConfig,
    private readonly path: string[],
  ) {
    this.pipeline = new Pipeline(config);
  }

  read(onDone: () => void): Points | undefined {
    if (!this.waiting.size && this.advance()) return this.results.points;
    if (!this.waiting.size) setTimeout(() => this.resume());
    this.waiting.add(onDone);
    return undefined;
  }

  private resume(): void {
    if (!this.advance()) return void setTimeout(() => this.resume());
    const waiting = [...this.waiting];
    this.waiting.clear();
    for (const onDone of waiting) onDone();
  }

  /** Works for one turn, and returns whether that was enough. */
  private advance(): boolean {
    const { config, samples, pipeline, results } = this;
    const { points } = this.input;
    const hass = latestHass.value;
    const attributes = own(hass?.states, config.entity)?.attributes;
    const context = [
      samples,
      { entity_id: config.entity, ...attributes, ...config.metadata },
      hass?.states,
      hass,
    ];
    const pauseAt = performance.now() + SLICE_MS;
    results.dropBefore(points.times[0] ?? 0);
    for (let at = indexAt(points, this.doneUntil) + 1; at < points.times.length; at++) {
      if (performance.now() > pauseAt) return false;
      const time = (this.doneUntil = points.times[at] as number);
      const [word, number] = [points.words?.[at], points.values[at]];
      const isMissing = word ? isGap(word) : Number.isNaN(number);
      const mapped = own(config.enum_mapping, word ?? String(number));
      const value = mapped ?? (isMissing ? undefined : (word ?? number));
      if (samples.push({ t: time, v: value }) > (config.history_size ?? 100)) samples.shift();
      pipeline.run(value, time, context, true, true);
      results.add(time, value === undefined ? value : getPath(pipeline.results, this.path));
    }
    return true;
  }
}

const replaysOf = memoizeWeak((_: Trace) =>
  memoizeWeak((_: SourceConfig) => new Map<string, Replay>()),
);

/** What `step` or `step.part` makes of a trace. While that takes long, `onDone` is called later. */
export function replayStep(
  trace: Trace,
  config: SourceConfig,
  step: string,
  onDone: () => void,
): Points | undefined {
  const replays = replaysOf(trace)(config);
  const replay = replays.get(step) ?? new Replay(trace, config, step.split('.'));
  replays.set(step, replay);
  return replay.read(onDone);
}
