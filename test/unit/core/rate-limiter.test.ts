import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { RateLimiter } from '../../../src/core/rate-limiter.js';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers());

it('runs a burst at once, and the requests after it as one later run', () => {
  const task = vi.fn();
  const limiter = new RateLimiter(task);
  for (let count = 0; count < 100; count++) limiter.request();
  expect(task).toHaveBeenCalledTimes(3);
  vi.advanceTimersByTime(60_000);
  expect(task).toHaveBeenCalledTimes(4);
});

it('doubles the wait after each failure, until it recovers', () => {
  const times: number[] = [];
  const limiter = new RateLimiter(() => {
    times.push(performance.now() / 1000);
    limiter.retry();
  });
  limiter.request();
  vi.advanceTimersByTime(20_000);
  limiter.recover();
  limiter.cancel();
  vi.advanceTimersByTime(600_000);
  expect(times).toEqual([0, 1, 3, 7, 15, 20]);
});
