import { afterEach, expect, it, vi } from 'vitest';
import { logBugOnce, logIfBug } from '../../../src/core/log.js';

const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
const headlines = (): string[] => logged.mock.calls.map(([, text]) => text.split('\n')[0]);
afterEach(() => logged.mockClear());

it('logs a throw once for each place, whatever its message', () => {
  for (const state of ['on', 'off']) logBugOnce('a-card', new Error(`Broken at ${state}`));
  logBugOnce('a-card', new Error('Broken elsewhere'));
  for (const text of ['No Error', 'No Error']) logBugOnce('a-card', text);
  expect(headlines()).toEqual([
    'a-card failed: Broken at on',
    'a-card failed: Broken elsewhere',
    'a-card failed: No Error',
  ]);
});

it('tells a crash from a refusal', () => {
  logIfBug('Reading', new Error('"many" is not accepted'));
  logIfBug('Reading', { code: 'unauthorized', message: 'Not for crew' });
  logIfBug('Reading', new TypeError('x is not a function'));
  expect(headlines()).toEqual(['Reading failed: x is not a function']);
});
