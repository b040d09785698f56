import { expect, it } from 'vitest';
import { VERSION } from '../../../scripts/build/quick.js';
import type { Dict } from '../../../scripts/ha/home.js';
import { api, bench, command, deviceId, stored, untilLinked } from './bench.js';

async function post(path: string, body: Dict): Promise<Dict> {
  const response = await bench.ha.rest('POST', `/api/config/config_entries/${path}`, body);
  return (await response.json()) as Dict;
}

const panelUrl = async (): Promise<unknown> => {
  type Panels = Record<string, { config: { _panel_custom: Dict } }>;
  const panels = await bench.ha.ws<Panels>({ type: 'get_panels' }, 'crew');
  return panels['lcards-config-panel']?.config._panel_custom.module_url;
};

const repairs = async (): Promise<unknown[]> => {
  const { issues } = await bench.ha.ws<{ issues: Dict[] }>({ type: 'repairs/list_issues' });
  return issues.filter(({ domain }) => domain === 'lcards').map(({ issue_id }) => issue_id);
};

export function setUp(): void {
  it('is one confirmation in the UI’s flow, and only once', async () => {
    const form = await post('flow', { handler: 'lcards' });
    expect(form).toMatchObject({ type: 'form', step_id: 'user' });
    expect(await post(`flow/${String(form.flow_id)}`, {})).toMatchObject({ type: 'create_entry' });
    expect(await post('flow', { handler: 'lcards' })).toMatchObject({ type: 'abort' });
    expect(await command('info', {}, 'crew')).toEqual({ available: true, version: VERSION });
  });

  it('is found by open pages, which register and hand over their settings', async () => {
    const { ha, kitchen, hall, office } = bench;
    for (const screen of [kitchen, hall, office]) await untilLinked(screen);
    const key = `_device_${await deviceId(kitchen)}`;
    await expect
      .poll(() => stored(key))
      .toEqual({
        display_name: 'Kitchen Tablet',
        last_seen: expect.stringMatching(/^\d{4}-.*\.\d{3}Z$/),
        user_agent: await api(kitchen, 'core.deviceIdentityManager.userAgent'),
        user_id: ha.users.crew.id,
        dim: 0,
      });
    const { last_seen } = (await stored(key)) as Dict;
    await expect.poll(() => api(kitchen, 'core.deviceIdentityManager.lastSeen')).toBe(last_seen);
    await expect
      .poll(async () => stored(`_device_${await deviceId(hall)}`))
      .toMatchObject({ dim: 0 });
  });

  it('describes every action for the action editor', async () => {
    type Described = { description: string; fields: { targets?: { fields: Dict } } };
    const { lcards } = await bench.ha.ws<{ lcards: Record<string, Described> }>({
      type: 'get_services',
    });
    const { deliver, ...targeted } = lcards;
    expect(deliver?.description).toMatch(/fallback/);
    expect(Object.keys(targeted).sort().join(' ')).toBe(
      'black_alert blue_alert clear_alert gray_alert red_alert reload set_alert_mode set_log_level yellow_alert',
    );
    for (const { description, fields } of Object.values(targeted)) {
      expect(description).toMatch(/screen|console/);
      expect(Object.keys(fields.targets?.fields ?? {}).sort()).toEqual([
        'target_device_ids',
        'target_device_names',
        'target_user_ids',
        'target_user_names',
      ]);
    }
  });

  it('loads its panel from wherever the bundle is, and says so if it is nowhere', async () => {
    const { ha } = bench;
    const url = String(ha.bundleUrl);
    expect(await panelUrl()).toBe(url);
    await ha.setResources([]);
    expect([await panelUrl(), await repairs()]).toEqual([undefined, ['missing_bundle']]);
    await ha.setResources(['/hacsfiles/lcards/lcards.js?hacstag=1']);
    expect(await repairs()).toEqual(['missing_file']);
    await ha.setResources([url]);
    ha.bundleUrl = url;
    expect([await panelUrl(), await repairs()]).toEqual([url, []]);
  });
}
