// HA's time, for a tablet whose own clock is wrong.
import type { Connection } from '../hass/types.js';

/** A smaller difference is only the time that the answer took to arrive. */
const TOLERANCE_MS = 5000;

let offset = 0;
let lastSync: { socket: unknown; origin: number; done: Promise<void> } | undefined;

export const serverNow = (): number => Date.now() + offset;

/** HA has no command for its time, but a history stream with nothing in it ends at that time. */
async function askTime(connection: Connection): Promise<number | undefined> {
  const { socket } = connection;
  let answer: (seconds?: number) => void = () => undefined;
  const answered = new Promise<number | undefined>((resolve) => (answer = resolve));
  const giveUp = (): void => answer();
  const unsubscribe = await connection.subscribeMessage<{ end_time?: number }>(
    (event) => answer(event.end_time),
    { type: 'history/stream', entity_ids: ['lcards.clock'], start_time: '2000-01-01T00:00:00Z' },
    { resubscribe: false },
  );
  connection.addEventListener('disconnected', giveUp);
  const seconds = await answered;
  connection.removeEventListener('disconnected', giveUp);
  if (connection.connected && connection.socket === socket) unsubscribe().catch(() => undefined);
  return seconds && seconds * 1000;
}

/** Asks once for each connection, and again when the device's clock has been set. Never rejects. */
export function syncClock(connection: Connection): Promise<void> {
  const origin = Date.now() - performance.now();
  const { socket } = connection;
  if (lastSync && lastSync.socket === socket && Math.abs(origin - lastSync.origin) < TOLERANCE_MS)
    return lastSync.done;
  const askedAt = Date.now();
  const done = askTime(connection).then(
    (time) => {
      if (!time) return;
      const isRight = time > askedAt - TOLERANCE_MS && time < Date.now() + TOLERANCE_MS;
      offset = isRight ? 0 : time - Date.now();
    },
    // HA may still be starting, so the next request asks again.
    () => (lastSync = undefined),
  );
  lastSync = { socket, origin, done };
  return done;
}
