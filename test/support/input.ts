import { settle } from './dom.js';

/** Dispatches a pointer event as a finger would cause it. */
export function pointer(on: EventTarget, type: string, init: PointerEventInit = {}): void {
  const defaults = { bubbles: true, composed: true, cancelable: true, pointerType: 'touch' };
  on.dispatchEvent(new PointerEvent(`pointer${type}`, { ...defaults, ...init }));
}

export async function tap(on: EventTarget): Promise<void> {
  pointer(on, 'down');
  pointer(on, 'up');
  await settle();
}

export function key(on: EventTarget, type: 'down' | 'up', name: string, repeat = false): void {
  const init = { key: name, repeat, bubbles: true, composed: true, cancelable: true };
  on.dispatchEvent(new KeyboardEvent(`key${type}`, init));
}

/** Takes over `setTimeout` until `restore`, so that a test decides how much time passes. */
export function fakeTimers() {
  const real = { setTimeout, clearTimeout };
  const timers = new Map<number, { at: number; run: () => void }>();
  let [now, lastId] = [0, 1e9];
  Object.assign(window, {
    setTimeout: (run: () => void, delay = 0) => (
      timers.set(++lastId, { at: now + delay, run }),
      lastId
    ),
    clearTimeout: (id: number) => timers.delete(id) || real.clearTimeout.call(window, id),
  });
  return {
    async pass(milliseconds: number): Promise<void> {
      const end = now + milliseconds;
      for (;;) {
        const [next] = [...timers]
          .filter(([, { at }]) => at <= end)
          .sort((a, b) => a[1].at - b[1].at);
        if (!next) break;
        timers.delete(next[0]);
        now = next[1].at;
        next[1].run();
      }
      now = end;
      await settle();
    },
    restore: () => void Object.assign(window, real),
  };
}

/** Counts how often a card renders from now on. */
export function countRenders(card: HTMLElement): { count: number } {
  const counter = { count: 0 };
  (card as unknown as { addController(controller: object): void }).addController({
    hostUpdated: () => counter.count++,
  });
  return counter;
}
