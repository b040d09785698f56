import { errorMessage, warnOnce } from '../../core/log.js';
import { deepEqual, type Dict } from '../../core/objects.js';
import { readDataSource, type DataSources } from '../../data/index.js';
import type { Reads } from '../../hass/reads.js';
import type { AnimationConfig } from './fields.js';
import { liveParams } from './live-params.js';
import { findAll } from './motion.js';
import { play, SHORTEST_FLASH_MS } from './play.js';

/** A card, or one of its parts, with what animates it. */
export interface Animated {
  element: Element;
  animations?: AnimationConfig[];
  /** These play for as long as their rule matches. */
  fromRules?: AnimationConfig[];
  entity?: string;
}

/** One animation on one element, from when its config appears until it goes. */
class Track {
  private playing: Animation[] = [];
  private startedAt = -Infinity;
  /** The words that it began with, if it moves letters. */
  private words?: string;
  private state?: string;
  private hasSeenState = false;
  private readonly listening = new AbortController();

  constructor(
    readonly config: AnimationConfig,
    readonly element: Element,
    readonly trigger: NonNullable<AnimationConfig['trigger']>,
    private params: Dict,
  ) {
    const on = (type: string, listener: () => void): void =>
      element.addEventListener(type, listener, { signal: this.listening.signal });
    if (trigger === 'on_load') this.play();
    if (trigger === 'on_leave') on('pointerleave', () => this.play());
    if (trigger !== 'on_hover') return;
    on('pointerenter', () => this.play());
    on('pointerleave', () => this.endLoops());
  }

  play(): void {
    this.cancel();
    this.startedAt = performance.now();
    this.words = this.wordsNow();
    this.playing = play({ ...this.config, params: this.params }, this.element);
  }

  /** A loop starts again when its settings or its words change. Old words never stay on show. */
  refresh(params: Dict): void {
    const hasNewWords = this.playing.length > 0 && this.words !== this.wordsNow();
    const hasNewParams = !deepEqual(params, this.params);
    this.params = params;
    if (!hasNewWords && !hasNewParams) return;
    if (this.isLooping()) this.restart();
    else if (hasNewWords) this.cancel();
  }

  follow(state: string | undefined): void {
    const { from_state, to_state, check_on_load } = this.config;
    const [before, isFirst] = [this.state, !this.hasSeenState];
    if (!isFirst && state === before) return;
    this.state = state;
    this.hasSeenState = true;
    if (to_state !== undefined && state !== to_state) this.cancel();
    else if (isFirst ? check_on_load : from_state === undefined || from_state === before)
      this.playUnlessJustStarted();
  }

  stop(): void {
    this.cancel();
    this.listening.abort();
  }

  private cancel(): void {
    for (const animation of this.playing.splice(0)) animation.cancel();
  }

  private endLoops(): void {
    if (this.isLooping()) this.cancel();
  }

  private isLooping(): boolean {
    return this.playing[0]?.effect?.getTiming().iterations === Infinity;
  }

  /** Goes on from the same point of its run, so that a busy entity cannot make it flash. */
  private restart(): void {
    const time = Number(this.playing[0]?.currentTime ?? 0);
    const before = Number(this.playing[0]?.effect?.getTiming().duration);
    this.play();
    for (const animation of this.playing) {
      const duration = Number(animation.effect?.getTiming().duration);
      if (before) animation.currentTime = (time * duration) / before;
    }
  }

  /** A value that changes many times a second must not make the card flash as often. */
  private playUnlessJustStarted(): void {
    const isFresh = performance.now() - this.startedAt < 2 * SHORTEST_FLASH_MS;
    if (!isFresh || !this.playing.length) this.play();
  }

  private wordsNow(): string | undefined {
    if (!this.config.preset.startsWith('text')) return undefined;
    return findAll(this.element, '[data-field-id]')
      .map((text) => text.textContent)
      .join('\n');
  }
}

function sourceValue(name: string, declared: unknown, reads: Reads): string | undefined {
  try {
    const { value } = readDataSource(name, declared as DataSources | undefined, reads);
    return typeof value === 'string' ? value : JSON.stringify(value);
  } catch (error) {
    warnOnce(`An animation waits for nothing. ${errorMessage(error)}`);
    return undefined;
  }
}

/** Starts and stops the animations of one card. */
export class Animator {
  private tracks: Track[] = [];

  /** Call it after each render. What is unchanged plays on. */
  update(animated: Animated[], reads: Reads, dataSources?: unknown): void {
    const earlier = this.tracks;
    this.tracks = animated.flatMap(({ element, animations = [], fromRules = [], entity }) =>
      [...animations, ...fromRules].flatMap((config) => {
        // The preset is missing while its template waits or fails.
        if (config.enabled === false || !config.preset) return [];
        const trigger = (!fromRules.includes(config) && config.trigger) || 'on_load';
        const watched = config.entity ?? entity;
        const params = liveParams(config.params ?? {}, reads, watched);
        const track =
          earlier.find((each) => each.config === config && each.element === element) ??
          new Track(config, element, trigger, params);
        track.refresh(params);
        if (trigger === 'on_datasource_change')
          track.follow(sourceValue(config.datasource ?? '', dataSources, reads));
        if (trigger === 'on_entity_change' && watched) track.follow(reads.state(watched)?.state);
        return track;
      }),
    );
    for (const track of earlier) if (!this.tracks.includes(track)) track.stop();
  }

  /** Those of the card as a whole answer wherever it is touched. */
  waitingFor(gesture: string, part: Element | undefined): { play(): void }[] {
    return this.tracks.filter(
      ({ trigger, element }) =>
        trigger === `on_${gesture}` && (element === part || element instanceof HTMLElement),
    );
  }

  stop(): void {
    for (const track of this.tracks.splice(0)) track.stop();
  }
}
