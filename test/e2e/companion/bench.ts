import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import type { Dict } from '../../../scripts/ha/home.js';
import type { UserName } from '../../../scripts/ha/users.js';
import { run } from '../../../scripts/lib/process.js';
import {
  inProject,
  openDashboard,
  openPage,
  privateHome,
  type Home,
  type Screen,
} from '../support/index.js';

export const MODE = 'input_select.lcards_alert_mode';
export const MESSAGE = 'input_text.lcards_alert_message';

/** No LCARdS helpers: the panel has to make them. */
const CONFIGURATION = `
homeassistant:
  time_zone: Asia/Tokyo
  packages: !include_dir_named packages
frontend:
history:
mobile_app:
automation: !include automations.yaml
input_boolean:
  siren:
  slow_siren:
  restarted_siren:
  sirens_may_end:
  leak:
alert:
  leak:
    name: Leak
    entity_id: input_boolean.leak
    repeat: 60
script:
  sound:
    mode: parallel
    sequence:
      - { action: input_boolean.turn_on, target: { entity_id: '{{ siren }}' } }
      - wait_template: "{{ is_state('input_boolean.sirens_may_end', 'on') }}"
      - { action: input_boolean.turn_off, target: { entity_id: '{{ siren }}' } }
panel_custom:
  - name: lcards-config-panel
    url_path: own-panel
    module_url: /local/lcards.js
`;

export interface Bench {
  ha: Home;
  /** Two wall tablets, both signed in as the same non-admin. */
  kitchen: Screen;
  hall: Screen;
  /** An admin's browser, showing the panel. */
  office: Screen;
}

export const bench = {} as Bench;

/** Like a kiosk browser with site data turned off, except that it stays signed in. */
const BLOCK_STORAGE = `for (const method of ['getItem', 'setItem', 'removeItem']) {
  const original = Storage.prototype[method];
  Storage.prototype[method] = function (key, ...rest) {
    if (key.startsWith('lcards')) throw new DOMException('Blocked', 'SecurityError');
    return original.call(this, key, ...rest);
  };
}`;

/** Installs the companion as a user does, from the release's zip. */
async function startFromZip(): Promise<Home> {
  const folder = await mkdtemp(join(tmpdir(), 'lcards-release-'));
  try {
    const zip = join(folder, 'companion.zip');
    await run(inProject('node_modules/.bin/tsx'), [inProject('scripts/companion-zip.ts'), zip]);
    await run('python3', ['-m', 'zipfile', '--extract', zip, folder]);
    return await privateHome({
      files: { 'configuration.yaml': CONFIGURATION, 'automations.yaml': '[]' },
      copy: { custom_components: join(folder, 'custom_components') },
    });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export async function startBench(): Promise<Bench> {
  const ha = await startFromZip();
  const kitchen = await openDashboard(
    [{ type: 'custom:lcards-alert-overlay', dismiss_mode: 'reset' }],
    {
      home: ha,
      user: 'crew',
      path: '0?lcards_device=Kitchen+Tablet',
      reducedMotion: true,
    },
  );
  const [hall, office] = await Promise.all([
    openDashboard(kitchen, {
      user: 'crew',
      path: '0?lcards_device=Hall',
      reducedMotion: true,
      prepare: (page) => page.addInitScript(BLOCK_STORAGE),
    }),
    openPage('/own-panel', { home: ha }),
  ]);
  return { ha, kitchen, hall, office };
}

/** Evaluates an expression on `window.lcards`. */
export const api = <T = unknown>(screen: Screen, expression: string): Promise<T> =>
  screen.page.evaluate<T>(`window.lcards.${expression}`);

export const deviceId = (screen: Screen): Promise<string> =>
  api(screen, 'targeting.getMyIds().deviceId');

export const untilLinked = (screen: Screen, linked = true): Promise<void> =>
  expect.poll(() => api(screen, 'core.integrationService.available')).toBe(linked);

/** The kitchen's and the hall's modes, once they have heard all that HA has sent them. */
export const modes = (): Promise<string[]> =>
  Promise.all(
    [bench.kitchen, bench.hall].map(async (screen) => {
      await screen.settle();
      return (await api<string>(screen, 'getAlertMode()')).replace('_alert', '');
    }),
  );

export const command = <T = Dict>(name: string, fields?: Dict, user?: UserName): Promise<T> =>
  bench.ha.ws<T>({ type: `lcards/${name}`, ...fields }, user);

export const stored = async (key: string, user?: UserName): Promise<unknown> =>
  (await command('storage/get', { key }, user)).value;

/** Calls one of the companion's actions, and gives its response. */
export async function respond<T = Dict>(service: string, data: Dict): Promise<T> {
  const call = { domain: 'lcards', service, service_data: data, return_response: true };
  return (await bench.ha.ws<{ response: T }>({ type: 'call_service', ...call })).response;
}

/** Replaces all automations. */
export async function setAutomations(automations: Dict[]): Promise<void> {
  await writeFile(join(bench.ha.server.folder, 'automations.yaml'), JSON.stringify(automations));
  await bench.ha.call('automation.reload');
}

export async function entryId(): Promise<string> {
  const entries = await bench.ha.ws<Dict[]>({ type: 'config_entries/get', domain: 'lcards' });
  return String(entries[0]?.entry_id);
}

export const button = (screen: Screen, name: string) =>
  screen.page.locator('lcards-config-panel').getByRole('button', { name, exact: true });
