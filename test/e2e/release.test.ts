import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { brokenOptions } from '../../scripts/release/options.js';
import {
  companionOptions,
  pageNames,
  replyTo,
  setUpCompanion,
} from '../../scripts/release/surface.js';
import { RELEASES } from '../support/releases.js';
import { lcards } from '../unit/cli/support.js';
import {
  inProject,
  openDashboard,
  privateHome,
  toDashboard,
  type Home,
  type Screen,
} from './support/index.js';

/** A reply with the type of each value in place of the value. */
const shapeOf = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value, (_, each) => (typeof each === 'object' ? each : typeof each)));

// The tests run in order: a tablet starts without the companion, which is then set up.
describe.each(RELEASES)('what was made with $name', ({ path, text, json }) => {
  const { users, deviceId, raisedAt, settings, dashboard } = json('household.json');
  const STORES = ['lcards', 'lcards.alerts'];
  let home: Home;
  let screen: Screen;

  /** HA makes up its users' ids and its states' times, so this home's stand in for the frozen ones. */
  const standIns = new Map<string, string>();
  const localText = (file: string): string =>
    [...standIns].reduce((result, [frozen, ours]) => result.replaceAll(frozen, ours), text(file));
  const localJson = (file: string) => JSON.parse(localText(file));
  const api = (expression: string) => screen.page.evaluate(`window.lcards.${expression}`);

  async function expectSettings(): Promise<void> {
    for (const [scope, values] of Object.entries(settings)) {
      for (const [key, value] of Object.entries(values)) {
        expect(await api(`core.scopedSettingsService.read('${key}', ['${scope}'])`)).toEqual(value);
      }
    }
  }

  beforeAll(async () => {
    home = await privateHome({
      yaml: 'automation: []',
      copy: {
        'custom_components/lcards': inProject('custom_components/lcards'),
        // HA looks for these as it starts, and reads them when the companion is set up.
        ...Object.fromEntries(STORES.map((name) => [`.storage/${name}`, path(`storage/${name}`)])),
      },
    });
    for (const [name, id] of Object.entries(users)) standIns.set(id, home.users[name].id);
    for (const name of STORES) {
      fs.writeFileSync(join(home.server.folder, '.storage', name), localText(`storage/${name}`));
    }
    for (const id of Object.keys(raisedAt)) await home.setState(id, 'on');
    screen = await openDashboard([], { home, reducedMotion: true });
  });

  it('finds window.lcards, the exports and the entries of the pickers', async () => {
    expect(await pageNames(screen.page, home)).toMatchObject(json('page.json'));
  });

  it('finds every element', async () => {
    const missing = (names: string[]) => names.filter((name) => !customElements.get(name));
    // An editor need not be defined until a card is asked for it.
    await screen.page.evaluate(async (names) => {
      for (const name of names) await customElements.get(name)?.getConfigElement?.();
    }, json('elements.json'));
    await expect.poll(() => screen.page.evaluate(missing, json('elements.json'))).toEqual([]);
  });

  it("runs an author's cards and editors", async () => {
    const { page } = screen;
    const { code } = await transform(text('own-card.ts'), { loader: 'ts', target: 'es2022' });
    await page.addScriptTag({ type: 'module', content: code });
    const entity = 'input_number.warp_factor';
    const rules = [
      { conditions: { entity: 'input_boolean.shields', state: 'on' }, style: { gap: 2 } },
    ];
    const own = { type: 'custom:lcards-own', entity, name: '{{ 6 * 7 }} knots', rules };
    const plain = { type: 'custom:plain-card', entity, name: 'Warp' };
    await screen.setConfig(toDashboard([own, plain]));
    await page.locator('plain-card').getByText('Warp 5.0').waitFor();
    await page.getByRole('button', { name: 'Shields' }).click();
    await expect
      .poll(async () => JSON.parse(await page.locator('lcards-own output').innerText()))
      .toEqual({
        name: '42 knots',
        written: own.name,
        max: 100,
        state: '5.0',
        subject: entity,
        other: 'on',
        scenes: true,
        user: true,
        watched: 7,
        now: true,
        follows: true,
        isStale: false,
        scope: { deck: 2 },
        style: { gap: 2 },
        pixels: 12,
        columns: 7,
        hooks: ['custom:lcards-own', 'first', 'hass', 'patches'],
      });

    await page.locator('lcards-own').evaluate(
      (card, configs) => {
        for (const config of configs) {
          const editor = document.createElement(`${config.type.replace('custom:', '')}-editor`);
          editor.hass = card.hass;
          editor.setConfig(config);
          editor.addEventListener(
            'config-changed',
            ({ detail }) => (window.edited = detail.config),
          );
          card.after(editor);
        }
      },
      [own, plain],
    );
    await page.locator('plain-card-editor').getByText('Warp true').waitFor();
    await page.getByRole('button', { name: 'Double own 100' }).click();
    await expect.poll(() => page.evaluate('window.edited')).toEqual({ ...own, max: 200 });
  });

  it('draws every view of the examples', async () => {
    for (const name of fs.readdirSync(path('examples'))) {
      const example = toDashboard(text(`examples/${name}`));
      for (const view of example.views) {
        await screen.setConfig({ ...example, views: [view] });
        await screen.settle();
        await expect
          .poll(() => screen.page.locator('hui-error-card, .lcards-error').allTextContents())
          .toEqual([]);
      }
    }
  });

  describe('on the tablet', () => {
    /** An alarm that was never silenced, and that the silenced ones would come before. */
    const witness = { entity: 'binary_sensor.witness', message: 'Witness', priority: 'low' };
    const companion = (name: string) => home.ws({ type: `lcards/${name}` });

    beforeAll(async () => {
      const states = await screen.page.evaluate(
        `document.querySelector('home-assistant').hass.states`,
      );
      for (const [id, time] of Object.entries(raisedAt))
        standIns.set(time, states[id].last_changed);
      await screen.close();
      await home.setState(witness.entity, 'on');
      const [overlay] = dashboard.views[0].cards;
      screen = await openDashboard([{ ...overlay, sources: [...overlay.sources, witness] }], {
        home,
        user: 'crew',
        reducedMotion: true,
        storage: localJson('local-storage.json'),
      });
    });

    it('keeps its id, name, settings and silenced alarms from localStorage', async () => {
      await screen.page.getByRole('alertdialog').getByText('Witness').first().waitFor();
      const name = json('local-storage.json').lcards_device_name;
      expect(await api('core.deviceIdentityManager.deviceId')).toBe(deviceId);
      expect(await api('core.deviceIdentityManager.displayName')).toBe(name);
      await expectSettings();
      await home.setState(witness.entity, 'off');
    });

    it('gets all of .storage/lcards back', async () => {
      // So that the settings can only come from the companion.
      await screen.page.evaluate(() => {
        for (const key of Object.keys(localStorage))
          if (key.startsWith('lcards.settings')) localStorage.removeItem(key);
      });
      await setUpCompanion(home);
      await expect.poll(() => api('core.deviceIdentityManager.lastSeen')).toBeTruthy();
      const { data } = localJson('storage/lcards');
      const tablet = data[`_device_${deviceId}`];
      Object.assign(tablet, { last_seen: expect.any(String), user_agent: expect.any(String) });
      expect((await companion('storage/dump')).data).toEqual(data);
      await expectSettings();
    });

    it('gets each alert that .storage/lcards.alerts holds', async () => {
      const held = localJson('storage/lcards.alerts').data;
      const ours = held.find(({ address }) => address === `_device_${deviceId}`);
      await expect.poll(() => api('getAlertMode()')).toBe(ours.mode);
      for (const { address, mode, id } of held) {
        const [, kind, owner] = /^_(device|user)_(.*)/.exec(address)!;
        const events = [];
        const message = { type: 'lcards/subscribe', device_id: kind === 'device' ? owner : 'new' };
        const stop = await (
          await home.connection()
        ).subscribeMessage((each) => events.push(each), message);
        const expected = mode === 'green_alert' ? { action: 'no_held_alert' } : { mode, id };
        await expect.poll(() => events).toContainEqual(expect.objectContaining(expected));
        await stop();
      }
    });

    it("finds the actions' fields and the blueprint's inputs", async () => {
      expect(brokenOptions(json('companion-options.json'), await companionOptions(home))).toEqual(
        [],
      );
    });

    it('gets the same kind of reply to every websocket command', async () => {
      // The frozen replies list the users of a home that had no guest.
      await home.ws({ type: 'config/auth/delete', user_id: home.users.guest.id });
      for (const { message, reply } of json('websocket.json')) {
        const today = { reply: shapeOf(await replyTo(home, message)) };
        expect(today, message.type).toMatchObject({ reply: shapeOf(reply) });
      }
    });
  });

  it('opens the workspace, and knows which side has changed since', async () => {
    const folder = fs.mkdtempSync(join(tmpdir(), 'lcards-'));
    onTestFinished(() => fs.rmSync(folder, { recursive: true }));
    fs.cpSync(path('workspace'), folder, { recursive: true });
    const env = { HA_URL: home.url, HA_TOKEN: home.users.admin.token };
    const saved = json('dashboards.json');
    const names = Object.keys(saved).filter((name) => name.includes('-'));
    const states = async () =>
      (await lcards(['status', ...names, '--json', '--dir', folder], { env })).out.match(
        /(?<="state": ?")[^"]+/g,
      );

    for (const name of names) await home.saveDashboard(name, saved[name]);
    expect(await states()).toEqual(names.map(() => 'in-sync'));
    for (const name of names) await home.saveDashboard(name, { views: [] });
    expect(await states()).toEqual(names.map(() => 'ha-changed'));

    // Offline, only the list that the pull kept can tell the one entity from the other.
    const card = join(folder, 'card.yaml');
    fs.writeFileSync(card, 'type: entities\nentities: [light.bed_light, light.nowhere]');
    const { findings } = JSON.parse((await lcards(['check', card, '--json', '--dir', folder])).out);
    expect(findings).toMatchObject([{ message: expect.stringContaining('light.nowhere') }]);
  });
});
