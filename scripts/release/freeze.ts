// Freezes the checkout that it runs in, which must be built: see test/fixtures/README.md.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { load } from 'js-yaml';
import { require } from 'tsx/cjs/api';
import { readArguments, USAGE } from '../../src/cli/arguments.js';
import { VERSION } from '../build/quick.js';
import { loggedInStorage, originOf, presetStorage, untilViewShown } from '../ha/frontend.js';
import type { Dict, Message } from '../ha/home.js';
import { startHome } from '../ha/start.js';
import { launchChromium } from '../lib/chromium.js';
import { inProject } from '../lib/paths.js';
import { waitFor } from '../lib/wait.js';
import type * as Cards from './card-options.js';
import { withoutRepeats } from './options.js';
import { companionOptions, pageNames, replyTo, setUpCompanion } from './surface.js';

// As CommonJS, because Node's `import` does not find the named exports of nunjucks' parser.
const { cardOptions } = require('./card-options.ts', import.meta.url) as typeof Cards;

const OUT = inProject(`test/fixtures/release-${VERSION}`);
if (fs.existsSync(OUT)) throw new Error(`${VERSION} is frozen already, in ${OUT}.`);

const read = (path: string): string => fs.readFileSync(path, 'utf8');

function write(name: string, text: string): void {
  fs.mkdirSync(dirname(join(OUT, name)), { recursive: true });
  fs.writeFileSync(join(OUT, name), text);
}

const writeJson = (name: string, value: unknown): void =>
  write(name, `${JSON.stringify(value, null, 2)}\n`);

function writeLineEach(name: string, entries: [string, unknown][]): void {
  const lines = entries.map(([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value)}`);
  write(name, `{\n${lines.join(',\n')}\n}\n`);
}

function freezeFiles(): void {
  fs.cpSync(inProject('examples'), join(OUT, 'examples'), { recursive: true });
  write('lcards.d.ts', read(inProject('dist/lcards.d.ts')));
  for (const page of ['README.md', ...fs.readdirSync(inProject('docs')).map((n) => `docs/${n}`)]) {
    const blocks =
      page.endsWith('.md') && read(inProject(page)).match(/^( *)```ya?ml\b[^]*?^\1```/gm);
    if (blocks) write(`manual/${page}`, `${blocks.join('\n\n')}\n`);
  }
  writeLineEach('card-options.json', Object.entries(withoutRepeats(cardOptions())));
}

/** Tries every flag of the help text on every command, and keeps the lines that are accepted. */
function freezeCommandLine(): void {
  const commands = [...USAGE.matchAll(/^ {2}([a-z]+) /gm)].map(([, command]) => command);
  const flags = new Set([...(USAGE.match(/(?<= )--?[a-z][a-z-]*/g) ?? []), '-h', '-v']);
  const withValue = (flag: string): string =>
    RegExp(`${flag} [A-Z]+ `).test(USAGE) ? ' path' : '';
  const tails = ['', ' name', ...[...flags].map((flag) => ` ${flag}${withValue(flag)}`)];
  const lines = commands.flatMap((command) => tails.map((tail) => command + tail));
  const accepted = ['help', ...lines].flatMap((line): [string, unknown][] => {
    try {
      return [[line, readArguments(line.split(' '))]];
    } catch {
      return [];
    }
  });
  writeLineEach('command-line.json', accepted);
}

const home = await startHome({
  copy: { 'custom_components/lcards': inProject('custom_components/lcards') },
  yaml: 'automation: []',
});
const browser = await launchChromium();

async function freezeWorkspace(): Promise<void> {
  const env = { HA_URL: home.url, HA_TOKEN: home.users.admin.token };
  const lcards = (...args: string[]): unknown =>
    execFileSync(process.execPath, [inProject('dist/cli.js'), ...args], { cwd: OUT, env });
  const names = ['alerts', 'table'];
  for (const name of names) {
    await home.saveDashboard(`deck-${name}`, load(read(inProject(`examples/${name}.yaml`))), name);
  }
  lcards('pull', '--dir', 'workspace');
  // A push leaves a backup.
  const file = 'workspace/deck-table/dashboard.yaml';
  write(file, `# The crew's tables.\n${read(join(OUT, file))}background: 'on'\n`);
  lcards('push', '--dir', 'workspace', '--yes');
  const pulled = fs.readdirSync(join(OUT, 'workspace')).filter((name) => name !== '.lcards');
  const saved = pulled.map(async (name) => [name, await home.readDashboard(name)]);
  writeLineEach('dashboards.json', (await Promise.all(saved)) as [string, unknown][]);
}

const NOTE_ELEMENTS = `{
  const { define } = customElements;
  customElements.define = function (name, ...rest) {
    if (new Error().stack.split('\\n')[2].includes('/local/lcards.js')) (window.defined ??= []).push(name);
    return define.call(this, name, ...rest);
  };
}`;

/** A wall tablet is used without the companion, and then with it. */
async function freezeTablet(): Promise<string> {
  const bundle = join(home.server.folder, 'noting.js');
  fs.writeFileSync(bundle, NOTE_ELEMENTS + read(inProject('dist/lcards.js')));
  await home.useBundle(bundle);
  const alarms = ['binary_sensor.snoozed', 'binary_sensor.acknowledged'];
  const sources = alarms.map((entity) => ({ entity, message: entity, snooze: '365d' }));
  const dashboard = { views: [{ cards: [{ type: 'custom:lcards-alert-overlay', sources }] }] };
  await home.saveDashboard('wall-tablet', dashboard);
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  page.setDefaultTimeout(120_000);
  await presetStorage(page, loggedInStorage(home, 'crew'));
  await page.goto(`${originOf(home)}/wall-tablet/0?lcards_device=K%C3%BCche+Tablet`);
  await untilViewShown(page, home.bundleUrl);
  await page.waitForFunction(
    `customElements.get('flex-table-card') && customElements.get('gap-card')`,
  );
  writeJson('elements.json', await page.evaluate('window.defined.sort()'));

  // Far ahead, so that the snooze is still running whenever a test opens it.
  await page.clock.setFixedTime('2100-01-01');
  for (const [index, name] of [/^Snooze/, /^Acknowledge/].entries()) {
    await home.setState(alarms[index] as string, 'on');
    await page.getByRole('alertdialog').getByRole('button', { name }).click();
    await page.getByRole('alertdialog').waitFor({ state: 'hidden' });
  }
  const settings = {
    device: { sound_volume: 0.2, sound_overrides: { card_tap: 'tick', red_alert: null } },
    user: { sound_enabled: true, sound_ui: false, 'my.note': 'Küche 🖖 "<b>"' },
    global: {
      sound_volume: 0.8,
      sound_alerts: true,
      sound_cards: false,
      'my.list': [1, [0.5], {}],
    },
  };
  const writeSettings = `(async () => {
    for (const [scope, values] of Object.entries(${JSON.stringify(settings)}))
      for (const [key, value] of Object.entries(values))
        await lcards.core.scopedSettingsService.write(key, value, scope);
  })()`;
  await page.evaluate(writeSettings);
  const stored = await page.evaluate<[string, string][]>('Object.entries(localStorage).sort()');
  writeLineEach(
    'local-storage.json',
    stored.filter(([key]) => key.startsWith('lcards')),
  );

  await setUpCompanion(home);
  await page.waitForFunction('lcards.core.deviceIdentityManager.lastSeen');
  await page.evaluate(writeSettings);
  writeLineEach('page.json', Object.entries(await pageNames(page, home)));
  const deviceId = await page.evaluate<string>('lcards.core.deviceIdentityManager.deviceId');
  const states = await page.evaluate<Record<string, Dict>>(
    `document.querySelector('home-assistant').hass.states`,
  );
  const raisedAt = Object.fromEntries(alarms.map((id) => [id, states[id]?.last_changed]));
  const users = { admin: home.users.admin.id, crew: home.users.crew.id };
  writeJson('household.json', { users, deviceId, raisedAt, settings, dashboard });
  return deviceId;
}

async function freezeCompanion(tablet: string): Promise<void> {
  const { admin } = home.users;
  const hall = { device_id: 'hall', display_name: 'Hall', user_agent: 'Kiosk/1.0' };
  await home.ws({ type: 'lcards/heartbeat', ...hall }, 'crew');
  await home.ws({ type: 'lcards/heartbeat', device_id: 'office', display_name: 'Office' });
  await home.ws({
    type: 'lcards/storage/patch',
    key: `_user_${admin.id}`,
    data: { sound_volume: 0 },
  });
  await home.call('lcards.yellow_alert', { target_user_ids: [admin.id] });
  await home.call('lcards.blue_alert', { target_device_ids: [tablet] });
  await home.call('lcards.red_alert', { target_device_names: ['Hall'] });
  await home.call('lcards.clear_alert', { target_device_names: ['Office'] });
  for (const name of ['lcards', 'lcards.alerts']) {
    write(`storage/${name}`, read(join(home.server.folder, '.storage', name)));
  }
  writeLineEach('companion-options.json', Object.entries(await companionOptions(home)));

  const messages: Message[] = [
    { type: 'lcards/info' },
    { type: 'lcards/directory' },
    { type: 'lcards/storage/set', data: { note: { deck: 1 } } },
    { type: 'lcards/storage/patch', key: 'note', data: { room: 2 } },
    { type: 'lcards/storage/get', key: 'note' },
    { type: 'lcards/storage/delete', key: 'note' },
    { type: 'lcards/heartbeat', ...hall, display_name: 'Lobby', rename: true },
    { type: 'lcards/subscribe', device_id: 'hall', keys: ['note'] },
    { type: 'lcards/alert/reset', device_id: 'hall', alert_id: 'none' },
    { type: 'lcards/storage/reset' },
    { type: 'lcards/storage/get' },
    { type: 'lcards/storage/dump' },
  ];
  const commands = read(inProject('custom_components/lcards/commands.py'));
  for (const [, name] of commands.matchAll(/@_command\(\s*"(.+?)"/g)) {
    if (!messages.some(({ type }) => type === `lcards/${name}`))
      throw new Error(`Send ${name} too.`);
  }
  const exchanges = [];
  for (const message of messages) exchanges.push({ message, reply: await replyTo(home, message) });
  writeJson('websocket.json', exchanges);
}

try {
  freezeFiles();
  freezeCommandLine();
  await waitFor('the demo entities', () => home.entity('light.bed_light'));
  await freezeWorkspace();
  await freezeCompanion(await freezeTablet());
} finally {
  await browser.close();
  await home.stop();
}
