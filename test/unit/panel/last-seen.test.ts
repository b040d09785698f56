import { expect, it } from 'vitest';
import { lastSeen } from '../../../src/panel/last-seen.js';

it.each([
  ['2026-04-12T11:59:01.000Z', 'just now'],
  ['2026-04-12T12:05:00.000Z', 'just now'],
  ['2026-04-12T11:59:00.000Z', '1 minute ago'],
  ['2026-04-12T09:21:05.000Z', '2 hours ago'],
  ['2026-03-12T12:00:00.000Z', '31 days ago'],
  [undefined, 'never'],
])('%s is %s', (timestamp, text) => {
  expect(lastSeen(timestamp, Date.parse('2026-04-12T12:00:00Z'))).toBe(`Seen ${text}`);
});
