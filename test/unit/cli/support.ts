import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';
import { run } from '../../../src/cli/run.js';
import type { Terminal } from '../../../src/cli/terminal.js';

export const TOKEN = 'a-token-that-must-stay-secret';

/** A folder with these files, which goes when the test ends. */
export function folderWith(files: Record<string, string | Buffer> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'lcards-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export async function lcards(args: string[], terminal: Partial<Terminal> = {}) {
  const [out, errors] = [[], []];
  const code = await run(args, {
    env: {},
    print: (text) => out.push(text),
    printError: (text) => errors.push(text),
    ...terminal,
  });
  return { code, out: out.join('\n'), errors: errors.join('\n') };
}

/** Speaks as much of HA's websocket protocol as the command uses. */
export async function fakeHomeAssistant(configs: Record<string, unknown>) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0, path: '/api/websocket' });
  await new Promise((resolve) => server.once('listening', resolve));
  onTestFinished(() => server.close());
  const ha = {
    configs,
    yamlMode: [] as string[],
    saves: [] as string[],
    dropOn: '',
    env: { HA_URL: `http://127.0.0.1:${server.address().port}`, HA_TOKEN: TOKEN },
  };
  const answers = {
    get_panels: () => ({}),
    get_states: () => [{ entity_id: 'light.bridge' }, { entity_id: 'sensor.hull' }],
    'lovelace/dashboards/list': () =>
      [...Object.keys(configs), ...ha.yamlMode].map((name) => ({
        url_path: name,
        title: name.toUpperCase(),
        mode: ha.yamlMode.includes(name) ? 'yaml' : 'storage',
      })),
    'lovelace/config': ({ url_path }) => configs[url_path ?? 'lovelace'],
    'lovelace/config/save'({ url_path, config }) {
      ha.saves.push(url_path);
      configs[url_path ?? 'lovelace'] = config;
      return null;
    },
  };
  server.on('connection', (socket) => {
    const send = (message) => socket.send(JSON.stringify(message));
    send({ type: 'auth_required' });
    socket.on('message', (data) => {
      const message = JSON.parse(String(data));
      if (message.type === ha.dropOn) return socket.terminate();
      if (message.type === 'auth') {
        return send({ type: message.access_token === TOKEN ? 'auth_ok' : 'auth_invalid' });
      }
      const result = answers[message.type](message);
      const error = { code: 'config_not_found', message: 'No config found.' };
      send({ id: message.id, type: 'result', success: result !== undefined, result, error });
    });
  });
  return ha;
}
