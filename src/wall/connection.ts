import { secondClock } from '../core/clock.js';
import { Signal } from '../core/signal.js';
import { latestHass } from '../hass/latest.js';

// These count the clock's ticks and not time, so that a tab that slept or was busy gets to ask first.
const TICKS_BEFORE_PING = 4;
const TICKS_FOR_ANSWER = 4;
/** HA often reconnects at once, which is not worth a warning. */
const TICKS_WHILE_CLOSED = 2;

/** While HA cannot be reached, the time of the last data in milliseconds. Otherwise `undefined`. */
export const connectionLost: Signal<number | undefined> = new Signal<number | undefined>(
  undefined,
  () => {
    let states = latestHass.value?.states;
    let lastData = Date.now();
    let quietTicks = 0;
    let closedTicks = 0;
    let isWatching = true;

    const heard = (): void => {
      if (!isWatching) return;
      lastData = Date.now();
      quietTicks = 0;
      connectionLost.set(undefined);
    };

    const tick = (): void => {
      const connection = latestHass.value?.connection;
      if (!connection) return;
      const hasReopened = closedTicks > 0 && connection.connected;
      closedTicks = connection.connected ? 0 : closedTicks + 1;
      quietTicks = hasReopened ? TICKS_BEFORE_PING : quietTicks + 1;
      if (connection.connected && quietTicks === TICKS_BEFORE_PING) {
        // A refused ping means a closed socket, which the next tick sees.
        connection.ping().then(heard, () => undefined);
      }
      const isSilent = quietTicks >= TICKS_BEFORE_PING + TICKS_FOR_ANSWER;
      if (isSilent || closedTicks >= TICKS_WHILE_CLOSED) connectionLost.set(lastData);
    };

    const releases = [
      secondClock.subscribe(tick),
      latestHass.subscribe(() => {
        // `hass` also changes for reasons of the page's own, such as a new theme.
        if (states === latestHass.value?.states) return;
        states = latestHass.value?.states;
        heard();
      }),
    ];
    return () => {
      isWatching = false;
      releases.forEach((release) => release());
      connectionLost.set(undefined);
    };
  },
);
