import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { inProject, openPage, waitFor } from '../support/index.js';
import {
  bench,
  command,
  deviceId,
  entryId,
  MODE,
  modes,
  setAutomations,
  stored,
  untilLinked,
} from './bench.js';

async function setEnabled(enabled: boolean): Promise<void> {
  await bench.ha.ws({
    type: 'config_entries/disable',
    entry_id: await entryId(),
    disabled_by: enabled ? null : 'user',
  });
}

const blueprintFile = (): string =>
  join(bench.ha.server.folder, 'blueprints/automation/lcards/alert.yaml');

export function restart(): void {
  it('names a device at the manual’s address', async () => {
    const manual = await readFile(inProject('docs/devices.md'), 'utf8');
    const address = /:8123(\S+lcards_device=)/.exec(manual)?.[1];
    const screen = await openPage(`${address}Garage`, { home: bench.ha, user: 'guest' });
    await screen.page.locator('lcards-config-panel').waitFor();
    const key = `_device_${await deviceId(screen)}`;
    await expect.poll(() => stored(key)).toMatchObject({ display_name: 'Garage' });
  });

  it('notes when a device was last there', async () => {
    const key = `_device_${await deviceId(bench.office)}`;
    const stillThere = Date.now();
    await bench.office.close();
    const lastSeen = async (): Promise<number> =>
      Date.parse(((await stored(key)) as { last_seen: string }).last_seen);
    await expect.poll(lastSeen).toBeGreaterThanOrEqual(stillThere);
  });

  it('keeps an acknowledged write and a held alert when HA is killed', async () => {
    const { ha, kitchen, hall } = bench;
    // HA saves its own settings some seconds late.
    const own = { 'core.config_entries': 'lcards', input_select: 'lcards', auth: ha.users.crew.id };
    for (const [file, text] of Object.entries(own)) {
      const path = join(ha.server.folder, '.storage', file);
      await waitFor(file, async () => (await readFile(path, 'utf8')).includes(text));
    }

    await ha.call('lcards.red_alert', { target_device_names: ['Kitchen Tablet'] });
    await ha.call('lcards.gray_alert', { target_device_names: ['Hall'] });
    await command('storage/set', { data: { 'last.words': { kept: true } } }, 'crew');
    const use_blueprint = { path: 'lcards/alert.yaml', input: { entities: 'binary_sensor.old' } };
    await setAutomations([{ id: 'old', alias: 'old', use_blueprint }]);
    const shipped = await readFile(blueprintFile(), 'utf8');
    await writeFile(blueprintFile(), shipped.replace('mode: restart', 'mode: queued'));
    await ha.server.stop('SIGKILL');
    await untilLinked(kitchen, false);
    await kitchen.page.goto('about:blank');
    await ha.restart();

    expect(await stored('last.words', 'crew')).toEqual({ kept: true });
    await kitchen.page.goBack();
    await kitchen.page.getByRole('alertdialog').waitFor();
    await untilLinked(hall);
    expect(await modes()).toEqual(['red', 'gray']);
  });

  it('has rebuilt automations that started from an older blueprint', async () => {
    expect(await readFile(`${blueprintFile()}.bak`, 'utf8')).toContain('mode: queued');
    expect((await bench.ha.entity('automation.old'))?.attributes.mode).toBe('restart');
  });

  it('refuses with storage_unavailable while disabled, and is found again', async () => {
    const { ha, hall } = bench;
    await setEnabled(false);
    await untilLinked(hall, false);
    await expect(stored('last.words')).rejects.toMatchObject({ code: 'storage_unavailable' });
    await setEnabled(true);
    await untilLinked(hall);
    await ha.call('lcards.blue_alert', { target_device_names: ['Hall'] });
    expect(await modes()).toEqual(['red', 'blue']);
  });

  it('puts its blueprint back, and keeps the file it found', async () => {
    const file = blueprintFile();
    const shipped = await readFile(file, 'utf8');
    await writeFile(file, `${shipped}# Mine`);
    await bench.ha.rest('POST', `/api/config/config_entries/entry/${await entryId()}/reload`);
    expect(await readFile(file, 'utf8')).toBe(shipped);
    expect(await readFile(`${file}.bak`, 'utf8')).toBe(`${shipped}# Mine`);
    await bench.hall.settle();
    await untilLinked(bench.hall);
  });

  it('says so when the helper is missing, and can still clear', async () => {
    const { ha } = bench;
    await ha.ws({ type: 'input_select/delete', input_select_id: 'lcards_alert_mode' });
    await expect(ha.call('lcards.red_alert')).rejects.toThrow(`${MODE} is missing`);
    await ha.call('lcards.clear_alert');
    await expect.poll(modes).toEqual(['green', 'green']);
  });

  it('has caused no crash, deprecation or template warning', () => {
    const fault = /custom integration 'lcards'|Template variable|Unknown error|Error doing job/;
    expect(bench.ha.server.log.split('\n').filter((line) => fault.test(line))).toEqual([]);
  });
}
