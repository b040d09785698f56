import { Signal, type Source } from './signal.js';

/** Ticks just after each multiple of `period`. No timer runs without a listener or in a hidden tab. */
function createClock(period: number): Source<number> {
  const now = (): number => Math.floor(Date.now() / period);
  const ticks: Signal<number> = new Signal(0, () => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const schedule = (): void => {
      clearTimeout(timer);
      if (!document.hidden) timer = setTimeout(tick, period - (Date.now() % period) + 5);
    };
    const tick = (): void => {
      schedule();
      ticks.set(now());
    };
    schedule();
    document.addEventListener('visibilitychange', tick);
    return () => {
      clearTimeout(timer);
      document.removeEventListener('visibilitychange', tick);
    };
  });
  return {
    get value() {
      return now();
    },
    subscribe: (listener) => ticks.subscribe(listener),
  };
}

export const minuteClock = createClock(60_000);
export const secondClock = createClock(1000);
