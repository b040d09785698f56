import { memoize, memoizeWeak } from '../../core/memo.js';
import { Signal } from '../../core/signal.js';
import type { Reads } from '../../hass/reads.js';
import { keepSubscribed } from '../../hass/subscription.js';
import type { Connection, HassEntity } from '../../hass/types.js';

function follow(
  connection: Connection,
  domain?: string,
  name?: string,
): Signal<string | undefined> {
  const message: Signal<string | undefined> = new Signal<string | undefined>(undefined, () => {
    const forget = (): void => message.set(undefined);
    const stop = keepSubscribed<{ rendered?: string }>(connection, {
      message: () => ({ type: 'alert2_watch_display_msg', domain, name }),
      onEvent: ({ rendered }) => message.set(rendered),
    });
    connection.addEventListener('disconnected', forget);
    return () => {
      connection.removeEventListener('disconnected', forget);
      stop();
      forget();
    };
  });
  return message;
}

const messages = memoizeWeak((connection: Connection) =>
  memoize((key: string) => {
    const [domain, name] = JSON.parse(key) as string[];
    return follow(connection, domain, name);
  }, 50),
);

/**
 * Alert2 keeps `display_msg` out of the attributes, and sends it to whoever subscribes. It refuses
 * a subscription while it loads, and drops all of them without a word when it reloads. Both give
 * the entity a new `last_changed`, so each of those gets a subscription of its own.
 */
export function displayMessage(
  { attributes, last_changed }: HassEntity,
  reads: Reads,
): string | undefined {
  if (!attributes.has_display_msg) return undefined;
  const key = JSON.stringify([attributes.domain, attributes.name, last_changed]);
  return reads.watch(messages(reads.get('connection'))(key));
}
