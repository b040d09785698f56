import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { inProject, sharedHome, type Home } from './support/index.js';

const exec = promisify(execFile);
const NAME = `cli-trip-${process.pid}`;

/** Text that YAML would misread if pull did not quote it. */
const AWKWARD = [
  'on',
  'No',
  '22:30',
  '010',
  '1e3',
  '2026-01-01',
  '#fa0',
  'Küche 🖖',
  'a\n b\n',
  '',
];
const dashboard = (label: string) => ({
  views: [
    {
      path: 'main',
      cards: [
        { type: 'custom:lcards-button', entity: 'light.bed_light', label },
        { type: 'custom:other-card', words: AWKWARD, numbers: [0.5, 1e21, -3], on: null },
      ],
    },
  ],
});

describe('the lcards command, installed from the tarball @oldest', () => {
  let ha: Home;
  let folder: string;
  let dashboardId: string;

  const lcards = (line: string, env = {}) =>
    exec(join(folder, 'node_modules/.bin/lcards'), line.split(' '), {
      cwd: folder,
      env: { PATH: process.env.PATH, HA_URL: ha.url, HA_TOKEN: ha.users.admin.token, ...env },
    }).then(
      ({ stdout, stderr }) => ({ code: 0, output: stdout + stderr }),
      ({ code, stdout, stderr }) => ({ code, output: stdout + stderr }),
    );
  const result = (code: number, text: string) => ({ code, output: expect.stringContaining(text) });
  const inHa = () => ha.ws({ type: 'lovelace/config', url_path: NAME });
  const saveInHa = (config, name = NAME) =>
    ha.ws({ type: 'lovelace/config/save', url_path: name, config });
  const edit = (from: string, to: string, name = NAME) => {
    const file = join(folder, name, 'dashboard.yaml');
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(from, to));
  };

  beforeAll(async () => {
    folder = fs.mkdtempSync(join(tmpdir(), 'lcards-installed-'));
    fs.writeFileSync(join(folder, 'package.json'), '{}');
    // The full test run has built dist/ already.
    if (!process.env.LCARDS_BUNDLE) await exec('npm', ['run', 'prepare'], { cwd: inProject() });
    const pack = ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder];
    await exec('npm', pack, { cwd: inProject() });
    const tarball = fs.readdirSync(folder).find((name) => name.endsWith('.tgz'));
    const install = ['install', '--offline', '--no-audit', '--no-fund', `./${tarball}`];
    await exec('npm', install, { cwd: folder });
    ha = await sharedHome();
    const create = { type: 'lovelace/dashboards/create', url_path: NAME, title: 'Round trip' };
    dashboardId = (await ha.ws(create)).id;
    await saveInHa(dashboard('First'));
  });

  afterAll(async () => {
    if (dashboardId) await ha.ws({ type: 'lovelace/dashboards/delete', dashboard_id: dashboardId });
    fs.rmSync(folder, { recursive: true, force: true });
  });

  it('makes a round trip and catches a conflict', async () => {
    expect(await lcards('list')).toEqual(result(0, 'Round trip'));
    expect(await lcards(`pull ${NAME}`)).toEqual(result(0, `wrote ${NAME}/dashboard.yaml`));
    expect(await lcards('push')).toEqual(result(0, 'nothing to push'));

    edit('light.bed_light', 'light.bed_ligth');
    expect(await lcards(`check --strict ${NAME}`)).toEqual(
      result(
        1,
        `${NAME}/dashboard.yaml:5:17: warning: There is no entity light.bed_ligth. Did you mean "light.bed_light"?`,
      ),
    );
    edit('ligth', 'light');
    edit('First', 'Second');
    expect(await lcards('push --yes', { HA_TOKEN: ha.users.crew.token })).toEqual(
      result(2, 'administrator'),
    );
    expect(await lcards('push --yes')).toEqual(result(0, 'changes view "main"'));
    expect(JSON.stringify(await inHa())).toBe(JSON.stringify(dashboard('Second')));

    edit('Second', 'Mine');
    await saveInHa(dashboard('Theirs'));
    expect(await lcards('diff')).toEqual(result(1, '-        label: Theirs\n+        label: Mine'));
    expect(await lcards('push --yes')).toEqual(result(1, 'not pushed: both changed'));
    expect(await lcards(`pull ${NAME}`)).toEqual(result(1, 'not pulled: both changed'));
    expect(await inHa()).toEqual(dashboard('Theirs'));

    const { output } = await lcards('push --yes --force');
    expect(await inHa()).toEqual(dashboard('Mine'));
    expect(fs.readFileSync(join(folder, /is in (\S+)/.exec(output)[1]), 'utf8')).toContain(
      'Theirs',
    );
    expect(await lcards(`status ${NAME}`)).toEqual(result(0, 'in sync'));
  });

  it('reaches the default dashboard', async () => {
    await saveInHa(dashboard('Default'), null);
    try {
      expect(await lcards('pull lovelace')).toEqual(result(0, 'wrote lovelace/dashboard.yaml'));
      edit('Default', 'Edited', 'lovelace');
      await lcards('push lovelace --yes');
      expect(await ha.ws({ type: 'lovelace/config' })).toEqual(dashboard('Edited'));
    } finally {
      await ha.ws({ type: 'lovelace/config/delete' });
    }
  });

  it('says in one line that a token is wrong, and ships the JSON Schema', async () => {
    expect(await lcards('list', { HA_TOKEN: 'not-a-token-of-this-home' })).toEqual({
      code: 2,
      output: `Home Assistant at ${ha.url} refused the token. Check HA_TOKEN.\n`,
    });
    const schema = fs.readFileSync(
      join(folder, 'node_modules/lcards/dist/dashboard.schema.json'),
      'utf8',
    );
    expect(JSON.parse(schema).definitions).toHaveProperty('card');
  });
});
