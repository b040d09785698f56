import type { HaWebSocket } from 'home-assistant-js-websocket';
import WebSocket from 'ws';
import { isDict, type Dict } from '../../core/objects.js';
import { Failure } from '../failure.js';
import type { Terminal } from '../terminal.js';

const EXAMPLE = 'such as http://homeassistant.local:8123';

export interface Address {
  /** Without a path or a password, so it can be shown. */
  origin: string;
  token: string;
}

export function addressFrom({ HA_URL = '', HA_TOKEN = '' }: Terminal['env']): Address {
  const [written, token] = [HA_URL.trim(), HA_TOKEN.trim()];
  if (!written) throw new Failure(`Set HA_URL to Home Assistant's address, ${EXAMPLE}.`);
  // The value is not shown: it may be the token, set under the wrong name.
  if (!/^https?:\/\//i.test(written) || !URL.canParse(written)) {
    throw new Failure(`HA_URL is not an http or https address, ${EXAMPLE}.`);
  }
  if (!token) {
    throw new Failure(
      'Set HA_TOKEN to a long-lived access token, from your HA profile → Security.',
    );
  }
  return { origin: new URL(written).origin, token };
}

function causeOf({ code = '', message }: NodeJS.ErrnoException): string {
  if (code === 'ECONNREFUSED') return 'nothing listens on that port';
  if (/ENOTFOUND|EAI_AGAIN/.test(code)) return 'that host name is not known';
  if (/EPROTO|WRONG_VERSION/.test(code)) return 'it does not speak https';
  if (code === 'ECONNRESET') return 'it hung up; it may want https';
  if (/CERT|SIGNATURE/.test(code)) {
    return `its certificate is not trusted (${message}); NODE_EXTRA_CA_CERTS can name your own`;
  }
  const status = /server response: (\d+)/.exec(message)?.[1];
  return status ? `its websocket address answers HTTP ${status}` : message.trim() || code;
}

function parseMessage(data: WebSocket.RawData): Dict {
  try {
    const message: unknown = JSON.parse(String(data));
    return isDict(message) ? message : {};
  } catch {
    return {};
  }
}

/** A logged-in socket. The library's own needs a browser's WebSocket, and does not say why it failed. */
export const openSocket = ({ origin, token }: Address, timeout: number): Promise<HaWebSocket> =>
  new Promise((resolve, reject) => {
    const socket = new WebSocket(`${origin.replace('http', 'ws')}/api/websocket`);
    const fail = (message: string): void => {
      clearTimeout(timer);
      reject(new Failure(message));
      socket.terminate();
    };
    const unreachable = (cause: string): void =>
      fail(`Cannot reach Home Assistant at ${origin}: ${cause}. Check HA_URL.`);
    const timer = setTimeout(() => unreachable(`no answer in ${timeout / 1000} s`), timeout);
    const logIn = (data: WebSocket.RawData): void => {
      const { type, ha_version: haVersion } = parseMessage(data);
      if (type === 'auth_required') {
        socket.send(JSON.stringify({ type: 'auth', access_token: token }));
      } else if (type === 'auth_invalid') {
        fail(`Home Assistant at ${origin} refused the token. Check HA_TOKEN.`);
      } else if (type === 'auth_ok') {
        clearTimeout(timer);
        socket.off('message', logIn);
        resolve(Object.assign(socket, { haVersion }) as unknown as HaWebSocket);
      } else unreachable('something else answers there');
    };
    socket.on('message', logIn);
    socket.on('error', (error) => unreachable(causeOf(error)));
    socket.on('close', () => unreachable('it closed the connection'));
  });
