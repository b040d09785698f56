import type { ActionResult } from '../../../hass/actions.js';
import { playCardSound, type CardSounds } from '../../../effects/sounds/index.js';
import { claimEvent } from '../../../base/gestures.js';
import { Optimistic } from '../../../base/optimistic.js';
import { clamp } from '../../../core/objects.js';
import { snap, type Range } from '../../../core/range.js';

export type Point = Pick<PointerEvent, 'clientX' | 'clientY'>;

/** A slider's range, value and callbacks, which its card sets at each render. */
export interface SliderState extends Range {
  /** The value that HA last reported. */
  value?: number;
  /** Milliseconds between sends; 0 sends on release only. */
  interval: number;
  isVertical?: boolean;
  /** It runs from right to left because the page does, so the left and right keys swap. */
  isMirrored?: boolean;
  /** What the value cannot pass just now. */
  limits?(): Partial<Pick<Range, 'min' | 'max'>> | undefined;
  /** With this, a tap sets nothing by itself, and a drag moves the value by its own length. */
  onTap?: () => void;
  /** Only a drag may move it, so a key counts as a tap. */
  isGuarded?: boolean;
  /** The release has an action of its own, so it is sent even if the value has been. */
  sendsRelease?: boolean;
  /** The values at the ends of a round track. A drag stops there, and does not cross the gap. */
  roundEnds?: Pick<Range, 'min' | 'max'>;
  sounds?: CardSounds;
  /** The value under a pointer, before it is snapped to a step. */
  valueAt(point: Point, track: Element): number;
  send(value: number, isRelease: boolean): Promise<ActionResult>;
}

/** A finger counts once it has gone this far. Browsers decide sooner whether it is a scroll. */
const GRAB_PX = 16;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
};

function valueForKey(key: string, from: number, state: SliderState): number | undefined {
  const { min, max, step, isMirrored } = state;
  const page = Math.max(step, (max - min) / 10);
  const targets: Record<string, number> = {
    Home: min,
    End: max,
    PageUp: from + page,
    PageDown: from - page,
  };
  const steps = KEY_STEPS[key];
  const direction = isMirrored && /Left|Right/.test(key) ? -1 : 1;
  return steps ? from + direction * steps * step : targets[key];
}

/** The direction on screen in which the value grows. A toolset can be turned by any angle. */
function angleOf(state: SliderState, { clientX, clientY }: Point, track: Element): number {
  const at = (dx: number, dy: number): number =>
    state.valueAt({ clientX: clientX + dx, clientY: clientY + dy }, track);
  return Math.atan2(at(0, 1) - at(0, 0), at(1, 0) - at(0, 0));
}

/** Away from its handle, a swipe up or down a round track is a scroll, even where it follows the arc. */
const mayScrollRing = ({ roundEnds }: SliderState, down: PointerEvent): boolean =>
  !!roundEnds && down.pointerType !== 'mouse' && !(down.target as Element).closest('.handle');

/** A leap of over half a round track has crossed its gap, so the value stays at the end it left. */
function withoutCrossing(last: number, next: number, ends: SliderState['roundEnds']): number {
  if (!ends || Math.abs(next - last) <= (ends.max - ends.min) / 2) return next;
  return next < last ? ends.max : ends.min;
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
    const { key, altKey, ctrlKey, metaKey } = event as KeyboardEvent;
    const next = valueForKey(key, this.value ?? this.state.min, this.state);
    // With a modifier, these keys are the browser's: Alt and Left goes back a page.
    if (next === undefined || altKey || ctrlKey || metaKey) return;
    event.preventDefault();
    if (!this.state.isGuarded) this.move(next);
    else if (!(event as KeyboardEvent).repeat) this.state.onTap?.();
  }

  /** Shows a value and sends it. */
  set(value: number): void {
    this.move(value);
    this.release();
  }

  /** Call when the slider leaves the page: a value that is waiting is sent at once. */
  stop(): void {
    // A slider that sends on release only has not been released.
    if (this.isMoving && !this.state.interval) this.cancel();
    this.release();
    this.flush();
    clearTimeout(this.throttleTimer);
    this.throttleTimer = undefined;
    this.shown.drop();
  }

  private grab(down: PointerEvent): void {
    claimEvent(down);
    if (down.button > 0 || this.pointer) return;
    const track = (down.currentTarget as Element).closest('.track') as Element;
    const { signal } = (this.pointer = new AbortController());
    const on = (type: string, listener: (event: PointerEvent) => void): void =>
      window.addEventListener(
        type,
        (event) =>
          (event as PointerEvent).pointerId === down.pointerId && listener(event as PointerEvent),
        { signal, capture: true },
      );
    const { onTap } = this.state;
    const angle = mayScrollRing(this.state, down) ? 0 : angleOf(this.state, down, track);
    const before = this.value ?? this.state.min;
    const offset = onTap ? before - this.state.valueAt(down, track) : 0;
    let last = this.state.valueAt(down, track);
    const follow = (event: PointerEvent): void => {
      last = withoutCrossing(last, this.state.valueAt(event, track), this.state.roundEnds);
      this.move(last + offset);
    };
    let isDrag = down.pointerType === 'mouse' && !onTap;
    /** Follows a drag, and gives up a swipe across the track. */
    const advance = (event: PointerEvent): void => {
      const [dx, dy] = [event.clientX - down.clientX, event.clientY - down.clientY];
      const along = Math.abs(dx * Math.cos(angle) + dy * Math.sin(angle));
      const across = Math.abs(dy * Math.cos(angle) - dx * Math.sin(angle));
      if (!isDrag && across > GRAB_PX && across >= along) return this.cancel();
      isDrag ||= along > GRAB_PX;
      if (isDrag) follow(event);
    };
    if (isDrag) follow(down);
    on('pointermove', advance);
    on('pointerup', (event) => {
      advance(event);
      if (signal.aborted) return;
      if (!onTap) follow(event);
      else if (!isDrag || (this.value === before && !this.sent)) this.cancel();
      this.release();
      if (!isDrag) onTap?.();
    });
    on('pointercancel', () => this.cancel());
  }

  /** Ends a gesture that was not meant, and sends nothing more for it. */
  private cancel(): void {
    this.pointer?.abort();
    this.pointer = undefined;
    if (!this.isMoving) return;
    this.isMoving = false;
    this.waiting = undefined;
    this.shown.drop();
  }

  private move(to: number): void {
    const { state } = this;
    const { min = -Infinity, max = Infinity } = state.limits?.() ?? {};
    const value = clamp(snap(to, state), min, max);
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
