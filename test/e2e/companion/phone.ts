import type { Dict } from '../../../scripts/ha/home.js';
import { waitFor } from '../support/index.js';
import { bench } from './bench.js';

export interface Notification {
  title?: string;
  message: string;
  data: Dict & { actions?: { action: string; title: string }[] };
}

export interface Phone {
  deviceId: string;
  /** The oldest notification not yet taken, when there is one. */
  next(): Promise<Notification>;
  /** Takes all that has arrived. */
  takeAll(): Promise<Notification[]>;
  press(action: string | undefined): Promise<void>;
}

/** Registers with HA's mobile app integration, and gets its notifications over local push. */
export async function registerPhone(name: string, { online = true } = {}): Promise<Phone> {
  const { ha } = bench;
  const response = await ha.rest('POST', '/api/mobile_app/registrations', {
    device_id: name,
    device_name: name,
    app_id: 'test',
    app_name: 'Test',
    app_version: '1',
    manufacturer: 'Test',
    model: 'Test',
    os_name: 'Android',
    os_version: '14',
    supports_encryption: false,
    app_data: { push_websocket_channel: true },
  });
  if (!response.ok) throw new Error(`${await response.text()}\n${ha.server.log.slice(-3000)}`);
  const { webhook_id } = (await response.json()) as { webhook_id: string };
  await waitFor(`the notify action of ${name}`, async () => {
    const { notify } = await ha.ws<{ notify?: Dict }>({ type: 'get_services' });
    return notify?.[`mobile_app_${name.toLowerCase().replace(/\W+/g, '_')}`];
  });
  const inbox: Notification[] = [];
  const connection = await ha.connection();
  if (online) {
    await connection.subscribeMessage<Notification>((received) => inbox.push(received), {
      type: 'mobile_app/push_notification_channel',
      webhook_id,
    });
  }
  const devices = await ha.ws<Dict[]>({ type: 'config/device_registry/list' });
  return {
    deviceId: String(devices.find((device) => device.name === name)?.id),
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
