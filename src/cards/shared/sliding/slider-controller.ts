import type { ActionResult } from '../../../hass/actions.js';
import { playCardSound, type CardSounds } from '../../../effects/sounds/index.js';
import { claimEvent } from '../../../base/gestures.js';
import { Optimistic } from '../../../base/optimistic.js';
import { snap, type Range } from '../../../core/range.js';

/** A slider's range, value and callbacks, which its card sets at each render. */
export interface SliderState extends Range {
  /** The value that HA last reported. */
  value?: number;
  /** Milliseconds between sends; 0 sends on release only. */
  interval: number;
  isVertical?: boolean;
  /** The release has an action of its own, so it is sent even if the value has been. */
  sendsRelease?: boolean;
  sounds?: CardSounds;
  /** The value under a pointer, before it is snapped to a step. */
  valueAt(event: PointerEvent, track: Element): number;
  send(value: number, isRelease: boolean): Promise<ActionResult>;
}

/** A finger must move this far along the track before it counts, so that it may still scroll. */
const GRAB_PX = 6;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
};

function valueForKey(key: string, from: number, { min, max, step }: Range): number | undefined {
  const page = Math.max(step, (max - min) / 10);
  const targets: Record<string, number> = {
    Home: min,
    End: max,
    PageUp: from + page,
    PageDown: from - page,
  };
  const steps = KEY_STEPS[key];
  return steps ? from + steps * step : targets[key];
}

/** Follows a pointer or the keys on a track, and paces what is sent. Use it as the track's listener. */
export class SliderController {
  state!: SliderState;
  private readonly shown: Optimistic<number>;
  private pointer?: AbortController;
  private isMoving = false;
  private waiting?: { value: number; isRelease: boolean };
  private sent?: { value: number; result: Promise<ActionResult> };
  private throttleTimer?: ReturnType<typeof setTimeout>;

  constructor(onChange: () => void) {
    const isReached = (value: number): boolean =>
      Math.abs(value - (this.state.value ?? NaN)) <= this.state.step / 2;
    this.shown = new Optimistic(isReached, onChange);
  }

  get value(): number | undefined {
    return this.shown.value ?? this.state.value;
  }

  handleEvent(event: Event): void {
    if (event.type === 'pointerdown') return this.grab(event as PointerEvent);
    if (event.type !== 'keydown') return this.pointer ? undefined : this.release();
    const next = valueForKey(
      (event as KeyboardEvent).key,
      this.value ?? this.state.min,
      this.state,
    );
    if (next === undefined) return;
    event.preventDefault();
    this.move(next);
  }

  /** Call when the slider leaves the page: a value that is waiting is sent at once. */
  stop(): void {
    this.release();
    this.flush();
    clearTimeout(this.throttleTimer);
    this.throttleTimer = undefined;
    this.shown.drop();
  }

  private grab(down: PointerEvent): void {
    claimEvent(down);
    if (down.button > 0 || this.pointer) return;
    const track = down.currentTarget as Element;
    const { signal } = (this.pointer = new AbortController());
    const on = (type: string, listener: (event: PointerEvent) => void): void =>
      window.addEventListener(
        type,
        (event) =>
          (event as PointerEvent).pointerId === down.pointerId && listener(event as PointerEvent),
        { signal, capture: true },
      );
    const follow = (event: PointerEvent): void => this.move(this.state.valueAt(event, track));
    const axis = this.state.isVertical ? 'clientY' : 'clientX';
    if (down.pointerType === 'mouse') follow(down);
    on('pointermove', (event) => {
      if (this.isMoving || Math.abs(event[axis] - down[axis]) > GRAB_PX) follow(event);
    });
    on('pointerup', (event) => {
      follow(event);
      this.release();
    });
    on('pointercancel', () => this.release());
  }

  private move(to: number): void {
    const { state } = this;
    const value = snap(to, state);
    if (Number.isNaN(value) || (this.isMoving && value === this.value)) return;
    playCardSound(state.sounds, this.isMoving ? 'slider_change' : 'slider_drag_start');
    if (!this.isMoving) this.sent = undefined;
    this.isMoving = true;
    this.shown.show(value);
    if (state.interval) this.enqueue(value, false);
  }

  private release(): void {
    this.pointer?.abort();
    this.pointer = undefined;
    const { value } = this.shown;
    if (!this.isMoving || value === undefined) return;
    this.isMoving = false;
    playCardSound(this.state.sounds, 'slider_drag_end');
    this.enqueue(value, true);
  }

  private enqueue(value: number, isRelease: boolean): void {
    this.waiting = { value, isRelease };
    if (this.throttleTimer === undefined || !this.needsSending()) this.flush();
  }

  private needsSending(): boolean {
    const { waiting, sent, state } = this;
    return (
      !!waiting && (waiting.value !== sent?.value || (waiting.isRelease && !!state.sendsRelease))
    );
  }

  private flush(): void {
    const { waiting, state } = this;
    if (!waiting) return;
    const { value, isRelease } = waiting;
    if (this.needsSending()) {
      this.sent = { value, result: state.send(value, isRelease) };
      clearTimeout(this.throttleTimer);
      this.throttleTimer = state.interval
        ? setTimeout(() => this.endThrottle(), state.interval)
        : undefined;
    }
    this.waiting = undefined;
    if (isRelease && !this.isMoving) this.shown.show(value, this.sent?.result);
  }

  private endThrottle(): void {
    this.throttleTimer = undefined;
    this.flush();
  }
}
