import { memoize, memoizeWeak } from '../../core/memo.js';
import { Signal } from '../../core/signal.js';
import { entityName } from '../../hass/entity.js';
import type { Reads } from '../../hass/reads.js';
import { keepSubscribed } from '../../hass/subscription.js';
import type { Connection, HassEntity } from '../../hass/types.js';

/** Alert2 keeps `display_msg` out of the attributes, and sends it to whoever subscribes. */
const displayMessages = memoizeWeak((connection: Connection) =>
  memoize((key: string) => {
    const [domain, name] = JSON.parse(key) as string[];
    const message: Signal<string | undefined> = new Signal<string | undefined>(undefined, () => {
      const stop = keepSubscribed<{ rendered?: string }>(connection, {
        message: () => ({ type: 'alert2_watch_display_msg', domain, name }),
        onEvent: ({ rendered }) => message.set(rendered),
      });
      return () => {
        stop();
        message.set(undefined);
      };
    });
    return message;
  }, 50),
);

/** What an alert says when its source has no `message`, or that one fails. */
export function ownMessage(entity: HassEntity, reads: Reads): string {
  const { domain, name, has_display_msg, last_fired_message } = entity.attributes;
  const live =
    has_display_msg &&
    reads.watch(displayMessages(reads.get('connection'))(JSON.stringify([domain, name])));
  return String(live || last_fired_message || entityName(entity));
}
