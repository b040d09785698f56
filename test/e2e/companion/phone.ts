import { randomUUID } from 'node:crypto';
import type { Dict } from '../../../scripts/ha/home.js';
import { waitFor } from '../support/index.js';
import { bench } from './bench.js';
import { startRelay, type Notification } from './relay.js';

export interface Phone {
  deviceId: string;
  /** The oldest notification not yet taken, when there is one. */
  next(): Promise<Notification>;
  /** Takes all that has arrived. */
  takeAll(): Promise<Notification[]>;
  press(action: string | undefined): Promise<void>;
}

/**
 * Registers with HA's mobile app integration: an Android phone that gets local pushes, or an
 * iPhone behind a relay.
 */
export async function registerPhone(
  name: string,
  { online = true, relayed = false } = {},
): Promise<Phone> {
  const { ha } = bench;
  const id = randomUUID();
  const inbox: Notification[] = [];
  const response = await ha.rest('POST', '/api/mobile_app/registrations', {
    device_id: id,
    device_name: name,
    app_id: 'test',
    app_name: 'Test',
    app_version: '1',
    manufacturer: relayed ? 'Apple' : 'Test',
    model: 'Test',
    os_name: relayed ? 'iOS' : 'Android',
    os_version: '14',
    supports_encryption: false,
    app_data: relayed
      ? { push_url: await startRelay(inbox), push_token: id }
      : { push_websocket_channel: true },
  });
  if (!response.ok) throw new Error(`${await response.text()}\n${ha.server.log.slice(-3000)}`);
  const { webhook_id } = (await response.json()) as { webhook_id: string };
  await waitFor(`the notify action of ${name}`, async () => {
    const { notify } = await ha.ws<{ notify?: Dict }>({ type: 'get_services' });
    return notify?.[`mobile_app_${name.toLowerCase().replace(/\W+/g, '_')}`];
  });
  const connection = await ha.connection();
  if (online && !relayed) {
    await connection.subscribeMessage<Notification>((received) => inbox.push(received), {
      type: 'mobile_app/push_notification_channel',
      webhook_id,
    });
  }
  const device = await waitFor(`the device of ${name}`, async () =>
    (await ha.ws<Dict[]>({ type: 'config/device_registry/list' })).find(({ identifiers }) =>
      String(identifiers).includes(id),
    ),
  );
  return {
    deviceId: String(device.id),
    next: () => waitFor(`a notification on ${name}`, () => inbox.shift(), 30_000),
    takeAll: () => connection.ping().then(() => inbox.splice(0)),
    async press(action) {
      await ha.rest('POST', `/api/webhook/${webhook_id}`, {
        type: 'fire_event',
        data: { event_type: 'mobile_app_notification_action', event_data: { action } },
      });
    },
  };
}
