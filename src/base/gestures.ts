import type { GestureActions } from '../config/action-fields.js';
import type { Dict } from '../core/objects.js';
import { asksFirst, doesSomething } from '../hass/actions.js';

export type Gesture = 'tap' | 'hold' | 'double_tap' | 'press' | 'release';

/** A place that answers to gestures. */
export interface GestureTarget {
  actions: GestureActions;
  entity?: string;
  locals?: Dict;
  /** The part of the card, where it has several. */
  element?: Element;
}

export interface GestureHost {
  targetOf(event: Event): GestureTarget | undefined;
  /** Whether something other than an action waits for this gesture. */
  isWatched(gesture: Gesture, target: GestureTarget): boolean;
  onGesture(gesture: Gesture, target: GestureTarget): void;
}

type Timer = ReturnType<typeof setTimeout>;

interface Press {
  target: GestureTarget;
  listening: AbortController;
  /** A press stops being a tap when it becomes a hold or moves away. */
  isTap: boolean;
  isSecondTap: boolean;
  holdTimer?: Timer;
}

const HOLD_MS = 500;
const DOUBLE_TAP_MS = 300;
const SLOP_PX = 10;
/** A click this soon after a press is the browser's echo of it. */
const ECHO_MS = 700;
const KEYS = ['Enter', ' '];
const GESTURES: Gesture[] = ['tap', 'hold', 'double_tap', 'press', 'release'];

/** Events that an inner control has answered. */
const claimed = new WeakSet<Event>();
let lastPressEnd = -Infinity;

/** Keeps the cards around a control of your own from answering this event too. */
export const claimEvent = (event: Event): void => void claimed.add(event);

const has = ({ actions }: GestureTarget, gesture: Gesture): boolean =>
  doesSomething(actions[`${gesture}_action`]);

export const hasGestures = (actions: GestureActions): boolean =>
  GESTURES.some((gesture) => has({ actions }, gesture));

const preventDefault = (event: Event): void => {
  if (event.cancelable) event.preventDefault();
};

/** Turns mouse, touch, keyboard and screen-reader input on one element into gestures. */
export class Gestures {
  private press?: Press;
  private waitingTap?: { target: GestureTarget; timer: Timer };

  constructor(
    element: HTMLElement,
    private readonly host: GestureHost,
  ) {
    for (const type of ['pointerdown', 'keydown', 'click']) element.addEventListener(type, this);
  }

  handleEvent(event: Event): void {
    if (claimed.has(event) || (event as MouseEvent).button > 0) return;
    if (event instanceof KeyboardEvent && !KEYS.includes(event.key)) return;
    const target = this.host.targetOf(event);
    if (!target) return;
    if (hasGestures(target.actions)) claimEvent(event);
    else if (!GESTURES.some((gesture) => this.host.isWatched(gesture, target))) return;
    if (event instanceof KeyboardEvent) {
      event.preventDefault();
      if (!event.repeat && !this.press) this.followKey(this.begin(target), event.key);
    } else if (event.type === 'pointerdown') {
      if (!this.press) this.followPointer(this.begin(target), event as PointerEvent);
    } else if (
      !this.press &&
      !(event as MouseEvent).detail &&
      event.timeStamp - lastPressEnd > ECHO_MS
    ) {
      // Screen readers click without a pointer.
      this.begin(target);
      this.end(true);
    }
  }

  /** Ends whatever is under way. A press still gets its release. */
  cancel(): void {
    this.end(false);
    clearTimeout(this.waitingTap?.timer);
    this.waitingTap = undefined;
  }

  private begin(target: GestureTarget): Press {
    const waiting = this.waitingTap;
    const isSecondTap = !!waiting && waiting.target.element === target.element;
    this.cancel();
    if (waiting && !isSecondTap) this.emit('tap', waiting.target);
    const press: Press = (this.press = {
      target,
      isSecondTap,
      isTap: true,
      listening: new AbortController(),
    });
    this.listen(press, window, 'blur', (event) => event.target === window && this.end(false));
    this.listen(press, document, 'visibilitychange', () => this.end(false));
    if (has(target, 'hold') || this.host.isWatched('hold', target))
      press.holdTimer = setTimeout(() => this.hold(press), HOLD_MS);
    this.emit('press', target);
    return press;
  }

  private followKey(press: Press, key: string): void {
    this.listen<KeyboardEvent>(press, window, 'keyup', (event) => {
      if (event.key !== key) return;
      event.preventDefault();
      this.end(true);
    });
  }

  private followPointer(press: Press, down: PointerEvent): void {
    const on = (type: string, listener: (event: PointerEvent) => void): void =>
      this.listen<PointerEvent>(
        press,
        window,
        type,
        (event) => event.pointerId === down.pointerId && listener(event),
      );
    const hasMoved = ({ clientX, clientY }: PointerEvent): boolean =>
      Math.hypot(clientX - down.clientX, clientY - down.clientY) > SLOP_PX;
    on('pointermove', (event) => {
      if (!press.isTap || !hasMoved(event)) return;
      press.isTap = false;
      clearTimeout(press.holdTimer);
    });
    on('pointercancel', () => this.end(false));
    on('pointerup', (event) => {
      // The emulated click would land on whatever the action opens, and close it again.
      if (event.pointerType === 'touch') {
        window.addEventListener('touchend', preventDefault, {
          capture: true,
          passive: false,
          once: true,
        });
        setTimeout(() => window.removeEventListener('touchend', preventDefault, true), ECHO_MS);
      }
      lastPressEnd = event.timeStamp;
      this.end(!hasMoved(event));
    });
    this.listen(press, window, 'contextmenu', preventDefault);
  }

  private hold(press: Press): void {
    const action = press.target.actions.hold_action;
    const repeat = Number(action?.repeat);
    press.isTap = false;
    if (repeat && !asksFirst(action)) press.holdTimer = setTimeout(() => this.hold(press), repeat);
    this.emit('hold', press.target);
  }

  private end(isComplete: boolean): void {
    const { press } = this;
    if (!press) return;
    const { target } = press;
    this.press = undefined;
    press.listening.abort();
    clearTimeout(press.holdTimer);
    this.emit('release', target);
    if (!isComplete || !press.isTap) return;
    if (press.isSecondTap) return this.emit('double_tap', target);
    if (!has(target, 'double_tap')) return this.emit('tap', target);
    const timer = setTimeout(() => {
      this.waitingTap = undefined;
      this.emit('tap', target);
    }, DOUBLE_TAP_MS);
    this.waitingTap = { target, timer };
  }

  private listen<E extends Event>(
    press: Press,
    on: EventTarget,
    type: string,
    listener: (event: E) => unknown,
  ): void {
    on.addEventListener(type, listener as EventListener, {
      capture: true,
      signal: press.listening.signal,
    });
  }

  private emit(gesture: Gesture, target: GestureTarget): void {
    this.host.onGesture(gesture, target);
  }
}
