import type { Unsubscribe } from '../core/signal.js';
import type { Connection } from './types.js';

export interface SubscriptionOptions<T> {
  /** Built anew for each connection, so a start time in it never goes stale. */
  message: () => { type: string; [key: string]: unknown };
  onEvent: (event: T) => void;
  /** HA refused. The subscription is tried again after the next reconnect. */
  onError?: (error: unknown) => void;
}

/**
 * One live server subscription until the returned function is called. The library's own
 * resubscribe is off: it replays even subscriptions that were cancelled while offline.
 */
export function keepSubscribed<T>(
  connection: Connection,
  { message, onEvent, onError }: SubscriptionOptions<T>,
): Unsubscribe {
  let attempt: { cancel?: () => Promise<void> } | undefined;

  const open = (): void => {
    const own: typeof attempt = (attempt = {});
    const { socket } = connection;
    connection
      .subscribeMessage<T>((event) => attempt === own && onEvent(event), message(), {
        resubscribe: false,
      })
      .then(
        (unsubscribe) => {
          // Ids start again on a new socket, where the old id would cancel someone else's subscription.
          own.cancel = async () => {
            if (connection.socket === socket) await unsubscribe().catch(() => undefined);
          };
          if (attempt !== own) void own.cancel();
        },
        (error: unknown) => attempt === own && connection.connected && onError?.(error),
      );
  };

  // Just after a reconnect, HA's own elements cancel ids from the old socket, which may be ours now.
  const reopen = (): void => {
    const waiting = (attempt = {});
    connection.ping().then(
      () => attempt === waiting && open(),
      () => undefined,
    );
  };

  connection.addEventListener('ready', reopen);
  if (connection.connected) open();
  return () => {
    connection.removeEventListener('ready', reopen);
    void attempt?.cancel?.();
    attempt = undefined;
  };
}
