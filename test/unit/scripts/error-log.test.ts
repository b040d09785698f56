import { expect, it } from 'vitest';
import { ErrorLog, RECONNECT_GRACE_MS } from '../../e2e/support/error-log.js';

it("excuses HA's late errors about a connection in the next test, but not for good", () => {
  let now = 1;
  const log = new ErrorLog(true, () => now);
  const afterTestWith = (...errors: string[]): string[] => {
    errors.forEach((text) => log.add(text));
    return log.endTest();
  };
  const late = ['Unhandled rejection: 3 (app.js)', 'Subscription not found'];
  expect(afterTestWith(...late)).toEqual(late);

  log.connectionLost();
  expect(afterTestWith(...late, 'Another')).toEqual(['Another']);
  now += 10 * RECONNECT_GRACE_MS;
  expect(afterTestWith(...late)).toEqual([]);

  log.connectionBack();
  log.endTest();
  now += 5000;
  expect(afterTestWith(...late, '[LCARdS] Connection lost')).toEqual(['[LCARdS] Connection lost']);
  now += RECONNECT_GRACE_MS;
  expect(afterTestWith(...late)).toEqual(late);
});

it('excuses a stale subscription in the oldest HA only', () => {
  const log = new ErrorLog(false);
  log.connectionLost();
  log.add('Subscription not found');
  expect(log.take()).toEqual(['Subscription not found']);
});
