import {
  createConnection,
  createLongLivedTokenAuth,
  type Connection,
} from 'home-assistant-js-websocket';
import { WebSocket } from 'ws';
import { waitFor } from '../lib/wait.js';

// The client library wants the global, which Node 20 lacks.
Object.assign(globalThis, { WebSocket });

/** `crew` is no administrator, and `guest` is read-only. Each one's password is their name. */
export type UserName = 'admin' | 'crew' | 'guest';
export type Users = Record<UserName, { id: string; token: string }>;

export const connect = (url: string, token: string): Promise<Connection> =>
  createConnection({ auth: createLongLivedTokenAuth(url, token) });

export async function untilRunning(connection: Connection): Promise<void> {
  await waitFor(
    'Home Assistant to finish starting',
    async () =>
      (await connection.sendMessagePromise<{ state: string }>({ type: 'get_config' })).state ===
      'RUNNING',
    300_000,
  );
}

async function post(url: string, body: object): Promise<Record<string, string>> {
  const response = await fetch(url, {
    method: 'POST',
    body: body instanceof URLSearchParams ? body : JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${url}: ${response.status} ${await response.text()}`);
  return (await response.json()) as Record<string, string>;
}

/** Trades a login code for a token that outlasts any test run. */
async function redeem(url: string, code = ''): Promise<Users[UserName]> {
  const form = { grant_type: 'authorization_code', code, client_id: `${url}/` };
  const { access_token = '' } = await post(`${url}/auth/token`, new URLSearchParams(form));
  const connection = await connect(url, access_token);
  try {
    const { id } = await connection.sendMessagePromise<{ id: string }>({
      type: 'auth/current_user',
    });
    const token = await connection.sendMessagePromise<string>({
      type: 'auth/long_lived_access_token',
      client_name: 'Tests',
      lifespan: 365,
    });
    return { id, token };
  } finally {
    connection.close();
  }
}

const login = (name: UserName) => ({ username: name, password: name });

async function addUser(
  url: string,
  admin: Connection,
  name: UserName,
  account: { name: string; group_ids: string[] },
): Promise<Users[UserName]> {
  const client_id = `${url}/`;
  const { user } = await admin.sendMessagePromise<{ user: { id: string } }>({
    type: 'config/auth/create',
    ...account,
  });
  await admin.sendMessagePromise({
    type: 'config/auth_provider/homeassistant/create',
    user_id: user.id,
    ...login(name),
  });
  const { flow_id } = await post(`${url}/auth/login_flow`, {
    client_id,
    handler: ['homeassistant', null],
    redirect_uri: client_id,
  });
  const { result } = await post(`${url}/auth/login_flow/${flow_id}`, { ...login(name), client_id });
  return redeem(url, result);
}

/** Ends onboarding with an administrator, and adds the other users. */
export async function createUsers(url: string): Promise<Users> {
  await waitFor('onboarding', async () => (await fetch(`${url}/api/onboarding`)).ok, 300_000);
  const { auth_code } = await post(`${url}/api/onboarding/users`, {
    ...login('admin'),
    client_id: `${url}/`,
    name: 'Admin',
    language: 'en',
  });
  const admin = await redeem(url, auth_code);

  const connection = await connect(url, admin.token);
  try {
    await untilRunning(connection);
    const add = addUser.bind(undefined, url, connection);
    return {
      admin,
      crew: await add('crew', { name: 'Crew', group_ids: ['system-users'] }),
      guest: await add('guest', { name: 'Guest', group_ids: ['system-read-only'] }),
    };
  } finally {
    connection.close();
  }
}
