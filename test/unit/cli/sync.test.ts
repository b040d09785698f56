import fc from 'fast-check';
import * as fs from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { diffLines } from '../../../src/cli/sync/changes.js';
import { openSocket } from '../../../src/cli/sync/socket.js';
import { folderName } from '../../../src/cli/sync/workspace.js';
import { fakeHomeAssistant, folderWith, lcards, TOKEN } from './support.js';

const titled = (title: string) => ({ views: [{ path: 'main', title, cards: [] }] });

/** A workspace that has just pulled. */
async function pulled(configs: Record<string, unknown> = { 'deck-one': titled('Pulled') }) {
  const [ha, root] = [await fakeHomeAssistant(configs), folderWith()];
  const file = join(root, 'deck-one/dashboard.yaml');
  const run = (line: string, terminal = {}) =>
    lcards([...line.split(' '), '--dir', root], { env: ha.env, ...terminal });
  const text = () => fs.readFileSync(file, 'utf8');
  const edit = (from: string, to: string) => fs.writeFileSync(file, text().replace(from, to));
  const state = async () =>
    JSON.parse((await run('status deck-one --json')).out).dashboards[0].state;
  return { ha, root, file, run, text, edit, state, first: await run('pull') };
}

const copyIn = (out: string) => fs.readFileSync(/ is in (\S+)/.exec(out)[1], 'utf8');

describe('pull and push', () => {
  it('sends nothing after a pull, even when only comments and line ends changed', async () => {
    const { ha, run, edit, text, first } = await pulled();
    expect(first.code).toBe(0);
    edit('views:\n', '\uFEFFviews: # mine\r\n');
    expect(await run('push')).toMatchObject({
      code: 0,
      out: 'deck-one: nothing to push (in sync)',
    });
    expect((await run('diff')).code).toBe(0);
    await run('pull');
    expect(text()).toContain('# mine');
    expect(ha.saves).toEqual([]);
  });

  it('says which side changed', async () => {
    const { ha, run, edit, state } = await pulled();
    edit('Pulled', 'Mine');
    expect(await state()).toBe('file-changed');
    ha.configs['deck-one'] = titled('Theirs');
    const { code, out } = await run('diff');
    expect(code).toBe(1);
    expect(out).toMatch(/^deck-one: both changed\n[^]*\n- {4}title: Theirs\n\+ {4}title: Mine\n/);
    edit('Mine', 'Pulled');
    expect(await state()).toBe('ha-changed');
  });

  it('summarises, asks, and keeps what it replaces', async () => {
    const { ha, run, edit, state } = await pulled();
    edit('Pulled', 'Mine');
    expect((await run('push --dry-run')).out).toContain(
      'changes view "main"\n  1 line added, 1 removed',
    );
    expect(await run('push')).toMatchObject({ code: 2, errors: expect.stringContaining('--yes') });
    expect((await run('push', { confirm: async () => false })).code).toBe(1);
    expect(ha.saves).toEqual([]);
    const { out } = await run('push', { confirm: async () => true });
    expect(ha.configs['deck-one']).toEqual(titled('Mine'));
    expect(copyIn(out)).toContain('title: Pulled');
    expect(await state()).toBe('in-sync');
  });

  it("overwrites neither side's edits unless forced", async () => {
    const { ha, run, edit, text } = await pulled();
    edit('Pulled', 'Mine');
    expect((await run('pull')).errors).toContain('not pulled: the file changed');
    ha.configs['deck-one'] = titled('Theirs');
    for (const line of ['push --yes', 'pull']) {
      expect(await run(line)).toMatchObject({
        code: 1,
        errors: expect.stringContaining('both changed'),
      });
    }
    await run('pull --force --dry-run');
    expect([text().includes('Mine'), ha.saves]).toEqual([true, []]);
    expect(copyIn((await run('push --yes --force')).out)).toContain('Theirs');
    edit('Mine', 'Draft');
    expect(copyIn((await run('pull --force')).out)).toContain('Draft');
    expect(text()).toContain('Mine');
  });

  it('notices an edit made in HA while it was asking', async () => {
    const { ha, run, edit } = await pulled();
    edit('Pulled', 'Mine');
    const confirm = async () => Boolean((ha.configs['deck-one'] = titled('Theirs')));
    expect(await run('push', { confirm })).toMatchObject({
      code: 1,
      errors: expect.stringContaining('just now'),
    });
    expect(ha.saves).toEqual([]);
  });

  it('keeps the comments at the top of a file, and will not drop others unasked', async () => {
    const { ha, run, edit, text } = await pulled();
    edit('views', '# header\nviews');
    ha.configs['deck-one'] = titled('Second');
    await run('pull');
    expect(text()).toMatch(/^# header\nviews:[^]*Second/);
    edit('Second', 'Second # why');
    ha.configs['deck-one'] = titled('Third');
    expect((await run('pull')).errors).toContain('comments');
    expect(text()).toContain('# why');
  });

  it.each([
    ['[]', '[{type: tiel}]', 'the check found errors'],
    ['[]', '[', 'the file has errors'],
    ['Pulled', '!secret title', 'cannot hold the !secret'],
    ['Pulled', '!env_var HA_TOKEN', 'cannot hold the !secret or !env_var'],
    ['views', 'cards', 'not a dashboard'],
  ])('pushes no dashboard, even by force, when %s becomes %s in one', async (from, to, reason) => {
    const { ha, root, run, edit } = await pulled({
      'deck-one': titled('Pulled'),
      'a-fine': titled('A'),
    });
    fs.writeFileSync(join(root, 'a-fine/dashboard.yaml'), 'views: []');
    edit(from, to);
    expect(await run('push --yes --force')).toMatchObject({
      code: 1,
      errors: expect.stringContaining(reason),
    });
    expect(ha.saves).toEqual([]);
    await run('push --yes --no-check');
    expect(ha.saves.length).toBe(to.includes('tiel') ? 2 : 0);
  });

  it('fills an empty dashboard from a copied folder, but not one that has content', async () => {
    const { ha, root, run } = await pulled({ 'deck-one': titled('Pulled'), 'deck-new': undefined });
    ha.configs['deck-used'] = titled('Used');
    for (const name of ['deck-new', 'deck-used', 'deck-gone']) {
      fs.cpSync(join(root, 'deck-one'), join(root, name), { recursive: true });
    }
    expect((await run('push deck-used -y')).errors).toContain('no record of a pull');
    expect((await run('push deck-gone -y')).errors).toContain('HA has no such dashboard');
    await run(`push ${root}/deck-new/dashboard.yaml -y`);
    expect(ha.saves).toEqual(['deck-new']);
  });

  it('lists YAML-mode dashboards, and leaves them alone', async () => {
    const { ha, run } = await pulled();
    ha.yamlMode.push('by-hand');
    expect((await run('list')).out).toBe(
      'NAME      MODE     TITLE\nby-hand   yaml     BY-HAND\ndeck-one  storage  DECK-ONE',
    );
    expect((await run('pull')).out).toBe('deck-one: in sync');
    expect((await run('pull by-hand')).errors).toContain('YAML mode');
    expect((await run('pull deck-oen')).errors).toContain('Did you mean "deck-one"?');
  });

  it('shows a whole rewrite as one hunk', () => {
    const list = (word: string) => Array.from({ length: 1100 }, (_, at) => word + at);
    const lines = diffLines(list('a'), list('b'));
    expect([lines[0], lines[1], lines.at(-1)]).toEqual([
      '@@ -1,1100 +1,1100 @@',
      '-- a0',
      '+- b1099',
    ]);
  });
});

describe('the workspace', () => {
  it('gives each name a folder of its own, directly inside', async () => {
    const names = [
      '../up-there',
      '/a-root',
      'a-b',
      'A-B',
      'a/b',
      'a\\b',
      '..',
      'con',
      '.lcards',
      'ü-'.repeat(200),
    ];
    const { root, run } = await pulled(
      Object.fromEntries(names.map((name) => [name, titled(name)])),
    );
    expect(fs.readdirSync(root).sort()).toEqual([...names.map(folderName), '.lcards'].sort());
    expect((await run('diff')).out.match(/in sync/g)).toHaveLength(names.length);
    const name = fc.string({ unit: fc.constantFrom(...'aA-_+./\\ é') });
    const property = fc.property(name, name, (a, b) => {
      expect(folderName(a)).toMatch(/^[a-z0-9][a-z0-9_+-]*$/);
      expect(folderName(a) === folderName(b)).toBe(a === b);
    });
    fc.assert(property, { seed: 10, numRuns: 500 });
  });

  it('does not write through a link that leads outside', async () => {
    const { ha, root, run } = await pulled();
    const outside = folderWith();
    fs.symlinkSync(outside, join(root, 'deck-two'));
    ha.configs['deck-two'] = titled('Two');
    expect((await run('pull')).errors).toContain('a link leads outside the workspace');
    expect(fs.readdirSync(outside)).toEqual([]);
  });

  it.each([
    ['{"version": 2}', 'written by a newer lcards'],
    ['<<<<<<< HEAD', 'is damaged'],
  ])('stops at the record %s', async (content, reason) => {
    const { root, run } = await pulled();
    fs.writeFileSync(join(root, 'deck-one/.lcards.json'), content);
    expect(await run('status')).toMatchObject({ code: 2, errors: expect.stringContaining(reason) });
  });

  it('neither prints nor writes the token, even where a dashboard holds it', async () => {
    const { ha, run, text } = await pulled();
    ha.configs['deck-one'] = titled(TOKEN);
    expect((await run('diff')).out).toContain('title: [HA_TOKEN]');
    expect((await run('pull')).errors).toContain('the dashboard contains HA_TOKEN');
    expect(text()).not.toContain(TOKEN);
  });

  it("prints a name's control characters as text", async () => {
    const { run } = await pulled({ 'a-\u001b[2J': titled('A') });
    expect((await run('list')).out).toContain('a-\\u001b[2J');
  });
});

describe('a wrong address or token', () => {
  async function webServer(handler) {
    const server = createServer(handler);
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close().closeAllConnections());
    return `http://127.0.0.1:${server.address().port}`;
  }

  it('gets one line', async () => {
    const ha = await fakeHomeAssistant({});
    const other = await webServer((_, response) => response.writeHead(404).end());
    const cases = [
      [{ HA_URL: '' }, 'Set HA_URL'],
      [{ HA_URL: TOKEN }, 'HA_URL is not an http or https address'],
      [{ HA_TOKEN: '' }, 'Set HA_TOKEN'],
      [{ HA_TOKEN: 'wrong' }, 'refused the token'],
      [{ HA_URL: other }, 'answers HTTP 404'],
      [{ HA_URL: other.replace('http', 'https') }, 'does not speak https'],
    ];
    for (const [env, reason] of cases) {
      const { code, out, errors } = await lcards(['list'], { env: { ...ha.env, ...env } });
      expect([code, out, errors.split('\n')]).toEqual([2, '', [expect.stringContaining(reason)]]);
    }
    ha.dropOn = 'get_panels';
    expect((await lcards(['list'], { env: ha.env })).errors).toBe(
      'Home Assistant dropped the connection.',
    );
  });

  it('gives up on a server that never answers', async () => {
    const origin = await webServer(() => {});
    await expect(openSocket({ origin, token: TOKEN }, 50)).rejects.toThrow('no answer in 0.05 s');
  });

  it("takes a dashboard's address, and a token with a line end", async () => {
    const { env } = await fakeHomeAssistant({});
    const pasted = { HA_URL: `${env.HA_URL}/lovelace/0?edit=1`, HA_TOKEN: `${TOKEN}\r\n` };
    expect((await lcards(['list'], { env: pasted })).code).toBe(0);
  });
});
