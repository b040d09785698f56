import type { Reads } from '../../hass/reads.js';
import type { AnimationConfig } from './fields.js';
import { play } from './play.js';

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
  private state?: string;
  private hasSeenState = false;
  private readonly listening = new AbortController();

  constructor(
    readonly config: AnimationConfig,
    readonly element: Element,
    readonly trigger: NonNullable<AnimationConfig['trigger']>,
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
    this.playing = play(this.config, this.element);
  }

  follow(state: string | undefined): void {
    const { from_state, to_state, check_on_load } = this.config;
    const [before, isFirst] = [this.state, !this.hasSeenState];
    if (!isFirst && state === before) return;
    this.state = state;
    this.hasSeenState = true;
    if (to_state !== undefined && state !== to_state) this.cancel();
    else if (isFirst ? check_on_load : from_state === undefined || from_state === before)
      this.play();
  }

  stop(): void {
    this.cancel();
    this.listening.abort();
  }

  private cancel(): void {
    for (const animation of this.playing.splice(0)) animation.cancel();
  }

  private endLoops(): void {
    if (this.playing[0]?.effect?.getTiming().iterations === Infinity) this.cancel();
  }
}

/** Starts and stops the animations of one card. */
export class Animator {
  private tracks: Track[] = [];

  /** Call it after each render. What is unchanged plays on. */
  update(animated: Animated[], reads: Reads): void {
    const earlier = this.tracks;
    this.tracks = animated.flatMap(({ element, animations = [], fromRules = [], entity }) =>
      [...animations, ...fromRules].flatMap((config) => {
        if (config.enabled === false) return [];
        const trigger = (!fromRules.includes(config) && config.trigger) || 'on_load';
        const track =
          earlier.find((each) => each.config === config && each.element === element) ??
          new Track(config, element, trigger);
        const watched = config.entity ?? entity;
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
