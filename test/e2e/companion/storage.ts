import { mkdir, readFile, rename, rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { Dict } from '../../../scripts/ha/home.js';
import { api, bench, command, deviceId, stored } from './bench.js';

const refusal = (code: string, message = /./): unknown =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

const storeFile = (): string => join(bench.ha.server.folder, '.storage/lcards');

export function storage(): void {
  it('sets, gets and deletes, for a non-admin too', async () => {
    const data = { 'user.preferences': { theme: 'dark', size: 1 }, flag: 1 };
    expect(await command('storage/set', { data }, 'crew')).toEqual({
      ok: true,
      keys: Object.keys(data),
    });
    await command('storage/set', { data: { 'user.preferences': { size: 2 } } }, 'crew');
    expect(await command('storage/get', { key: 'user.preferences' }, 'crew')).toEqual({
      key: 'user.preferences',
      value: { size: 2 },
    });
    await command('storage/set', { data: { flag: true } });
    expect(await command('storage/get')).toMatchObject({ key: null, value: { flag: true } });
    expect(await command('storage/delete', { key: 'flag' })).toEqual({ ok: true, existed: true });
    expect(await command('storage/delete', { key: 'flag' })).toEqual({ ok: true, existed: false });
    expect(await stored('flag')).toBeNull();
  });

  it('keeps a non-admin from the whole store and from others’ records', async () => {
    const { ha, office } = bench;
    const device_id = await deviceId(office);
    const others = [`_user_${ha.users.admin.id}`, `_device_${device_id}`, '_device_new'];
    await command('storage/patch', { key: others[0], data: { secret: 1 } });
    const attempts: [string, Dict?][] = [
      ['storage/reset'],
      ['storage/dump'],
      ['directory'],
      ['subscribe', { device_id }],
      ['heartbeat', { device_id, display_name: 'Mine', rename: true }],
      ['alert/reset', { device_id, alert_id: '' }],
      ...others.flatMap((key): [string, Dict][] => [
        ['storage/get', { key }],
        ['storage/set', { data: { partial: 1, [key]: { display_name: 'Mine' } } }],
        ['storage/patch', { key, data: { display_name: 'Mine' } }],
        ['storage/delete', { key }],
      ]),
    ];
    for (const [name, fields] of attempts) {
      await expect(command(name, fields, 'crew'), name).rejects.toEqual(refusal('unauthorized'));
    }
    const { value } = await command<{ value: Dict }>('storage/get', {}, 'crew');
    expect(Object.keys(value).sort()).toEqual(
      [
        `_device_${await deviceId(bench.kitchen)}`,
        `_device_${await deviceId(bench.hall)}`,
        'user.preferences',
      ].sort(),
    );
  });

  it('lets nobody give a device away or leave it without a name', async () => {
    const key = `_device_${await deviceId(bench.kitchen)}`;
    await command('storage/patch', { key, data: { user_id: 'other' } }, 'crew');
    expect(await stored(key)).toMatchObject({ user_id: bench.ha.users.crew.id });
    await expect(command('storage/patch', { key, data: { display_name: ' ' } })).rejects.toEqual(
      refusal('invalid_format', /1 to 64 characters/),
    );
  });

  it('refuses what is past a limit, and stores no part of it', async () => {
    const set = (data: Dict): Promise<Dict> =>
      command('storage/set', { data: { partial: 1, ...data } });
    const largest = 'x'.repeat(65_534);
    const deep: unknown = JSON.parse('['.repeat(33) + ']'.repeat(33));
    const many = Object.fromEntries([...'abcdefghijklmnop'].map((key) => [key, largest]));
    await expect(set({ ['k'.repeat(129)]: 1 })).rejects.toEqual(refusal('invalid_key', /128/));
    await expect(set({ '': 1 })).rejects.toEqual(refusal('invalid_key'));
    await expect(set({ big: `${largest}x` })).rejects.toEqual(
      refusal('value_too_large', /"big".*65536/),
    );
    await expect(set({ deep })).rejects.toEqual(refusal('value_too_large', /32 levels/));
    await expect(set(many)).rejects.toEqual(refusal('storage_full', /1048576/));
    expect(await stored('partial')).toBeNull();
    await command('storage/set', { data: { ['k'.repeat(128)]: largest } });
    await command('storage/delete', { key: 'k'.repeat(128) });
  });

  it('does not acknowledge a write that did not reach the disk', async () => {
    await rename(storeFile(), `${storeFile()}.aside`);
    await mkdir(storeFile());
    try {
      await expect(command('storage/set', { data: { lost: 1 } })).rejects.toEqual(
        refusal('storage_unavailable', /disk/),
      );
    } finally {
      await rmdir(storeFile());
      await rename(`${storeFile()}.aside`, storeFile());
    }
    expect(await stored('lost')).toBeNull();
  });

  it('loses nothing when two browsers write one record at once', async () => {
    const burst = (prefix: string): string => `Promise.all([...Array(15).keys()].map((n) =>
      lcards.core.scopedSettingsService.write('${prefix}' + n, n, 'user')))`;
    const results = await Promise.all([
      bench.kitchen.page.evaluate<boolean[]>(burst('a')),
      bench.hall.page.evaluate<boolean[]>(burst('b')),
    ]);
    expect(results.flat()).toEqual(Array(30).fill(true));
    const file = JSON.parse(await readFile(storeFile(), 'utf8')) as { data: Record<string, Dict> };
    expect(file).toMatchObject({ version: 1, key: 'lcards' });
    expect(Object.keys(file.data[`_user_${bench.ha.users.crew.id}`] ?? {})).toHaveLength(30);
  });

  it('resolves a setting by device, then user, then everyone', async () => {
    const { kitchen, hall, office } = bench;
    const settings = (screen: typeof kitchen, call: string): Promise<unknown> =>
      api(screen, `core.scopedSettingsService.${call}`);
    const read = (): Promise<unknown[]> =>
      Promise.all([kitchen, hall, office].map((screen) => settings(screen, `read('tint')`)));
    expect(await read()).toEqual([null, null, null]);
    await settings(office, `write('tint', 'all', 'global')`);
    await settings(hall, `write('tint', 'crew', 'user')`);
    await settings(kitchen, `write('tint', false, 'device')`);
    await expect.poll(read).toEqual([false, 'crew', 'all']);
    await settings(kitchen, `clear('tint', 'device')`);
    await settings(kitchen, `clear('tint', 'user')`);
    await expect.poll(read).toEqual(['all', 'all', 'all']);
  });

  it('dumps and resets for an admin, after which a device registers again', async () => {
    expect(await command('storage/dump')).toMatchObject({ version: 1, data: { tint: 'all' } });
    expect(await command('storage/reset')).toEqual({ ok: true });
    expect(await command('storage/dump')).toEqual({ version: 1, data: {} });
    for (const screen of [bench.kitchen, bench.hall, bench.office]) {
      await api(screen, 'core.deviceIdentityManager.registerHeartbeat()');
    }
    expect(await stored(`_device_${await deviceId(bench.hall)}`)).toMatchObject({
      display_name: 'Hall',
    });
  });
}
