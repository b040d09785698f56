import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Dict } from '../../../scripts/ha/home.js';

export interface Notification {
  title?: string;
  message: string;
  data: Dict & { actions?: { action: string; title: string }[] };
}

const PUSHES_A_DAY = 500;
const MAX_TAG_BYTES = 64;
const MAX_PUSH_BYTES = 4096;

/**
 * Stands in, on loopback, for the relay between HA and one iPhone, with the real one's limits.
 * Resolves to the address to push to.
 */
export async function startRelay(inbox: Notification[]): Promise<string> {
  let counted = 0;
  const answer = ({ title, message, data }: Notification): [number, string] => {
    const isCritical = (data?.push as { sound?: Dict } | undefined)?.sound?.critical;
    if (!isCritical && counted >= PUSHES_A_DAY) return [429, 'Too many pushes today'];
    if (Buffer.byteLength(String(data?.tag ?? '')) > MAX_TAG_BYTES) return [500, 'Tag too long'];
    const push = { title, message, data };
    if (Buffer.byteLength(JSON.stringify(push)) > MAX_PUSH_BYTES) return [500, 'Push too large'];
    if (!isCritical) counted++;
    inbox.push(push);
    return [201, 'Sent'];
  };
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      const [status, message] = answer(JSON.parse(body) as Notification);
      response.writeHead(status, { 'content-type': 'application/json', connection: 'close' });
      response.end(JSON.stringify({ message }));
    });
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/push`;
}
