import { resetModeAlert } from '../../../src/alerts/mode.js';
import { backendApi } from '../../../src/backend/api.js';
import type { Dict } from '../../../src/core/objects.js';
import { soundSettings } from '../../../src/effects/sounds/index.js';
import { alertMode } from '../../../src/hass/alert-mode.js';
import { expect, home, refusal, settle, takeWarnings, waitFor } from '../../support/index.js';

const { integrationService, deviceIdentityManager, scopedSettingsService } = backendApi.core;

const sent = (name: string): Dict[] => home.sent.filter(({ type }) => type === `lcards/${name}`);

async function push(event: Dict): Promise<void> {
  for (const { send } of home.subscriptions('lcards/subscribe')) send(event);
  await settle();
}

interface Companion {
  /** What a new subscription is sent after its records. */
  held?: Dict;
  device?: Dict;
  takenId?: string;
}

async function addCompanion(companion: Companion = {}): Promise<void> {
  home.onSubscribe('lcards/subscribe', ({ device_id }, send) => {
    if (device_id === companion.takenId) throw refusal('unauthorized', 'Not yours');
    send({ action: 'records', device: companion.device ?? {}, user: null, global: {} });
    send(companion.held ?? { action: 'no_held_alert' });
  });
  home.onCommand('lcards/info', () => ({ available: true, version: '9.9.9' }));
  home.onCommand('lcards/heartbeat', ({ display_name }) => ({ display_name }));
  home.onCommand('lcards/alert/reset', () => null);
  home.onCommand('lcards/storage/patch', () => ({ ok: true }));
  home.onAction('lcards.reload', () => undefined);
  await waitFor(() => sent('heartbeat').length);
  await settle();
}

async function reconnect(meanwhile?: () => unknown): Promise<void> {
  home.drop();
  await waitFor(() => !integrationService.available);
  await meanwhile?.();
  home.sent.length = 0;
  await home.reconnect();
  await waitFor(() => sent('heartbeat').length);
  await settle();
}

describe('the link to the companion', () => {
  afterEach(async () => {
    await push({ action: 'follow_helper', mode: 'green_alert' });
    await push({ action: 'closed' });
  });

  it('sends nothing without a companion, and nothing per state change with one', async () => {
    await integrationService.onReady();
    expect(home.sent.filter(({ type }) => type.startsWith('lcards'))).to.eql([]);
    await addCompanion();
    expect(integrationService).to.include({ available: true, version: '9.9.9' });
    home.sent.length = 0;
    for (let step = 0; step < 50; step++) home.setState('sensor.tick', step);
    home.onAction('other.action', () => undefined);
    await settle();
    expect(home.sent).to.eql([]);
  });

  it('takes a new id, once, if its own belongs to another user', async () => {
    const { deviceId: takenId, displayName } = deviceIdentityManager;
    await addCompanion({ takenId });
    expect(deviceIdentityManager.deviceId).not.to.equal(takenId);
    expect(localStorage.lcards_device_id).to.equal(deviceIdentityManager.deviceId);
    expect(deviceIdentityManager.displayName).to.equal(displayName);
  });

  it('does not bring back an alert that was reset while offline', async () => {
    await addCompanion({ held: { action: 'set_alert_mode', mode: 'red_alert', id: 'one' } });
    expect(alertMode.value).to.equal('red_alert');
    await reconnect(() => resetModeAlert('local'));
    expect(alertMode.value).to.equal('green_alert');
    expect(sent('alert/reset').map(({ alert_id }) => alert_id)).to.include('one');
    await push({ action: 'set_alert_mode', mode: 'red_alert', id: 'two' });
    expect(alertMode.value).to.equal('red_alert');
  });

  it('gets its subscription back if HA cancels it by mistake after a reconnect', async () => {
    await addCompanion();
    await reconnect();
    const { connection } = home.hass;
    const [id] = [...connection.commands.keys()].slice(-1);
    await connection.sendMessagePromise({ type: 'unsubscribe_events', subscription: id });
    expect(home.subscriptions('lcards/subscribe')).to.have.length(0);
    home.update({ services: { ...home.hass.services } });
    await waitFor(() => home.subscriptions('lcards/subscribe').length === 1);
  });

  it('keeps a muted screen muted while the companion is away', async () => {
    await addCompanion({ device: { sound_enabled: false } });
    await reconnect(() => expect(soundSettings.value).to.eql({ enabled: false }));
  });

  it('sends a name and settings that were changed while offline', async () => {
    await addCompanion({ device: { display_name: 'Old', dim: 1 } });
    await reconnect(async () => {
      await deviceIdentityManager.setDisplayName(' New ');
      await scopedSettingsService.clear('dim', 'device');
      expect(await scopedSettingsService.read('dim', ['device'], () => 'fallback')).to.equal(
        'fallback',
      );
    });
    expect(sent('heartbeat')[0]).to.include({ display_name: 'New', rename: true });
    expect(deviceIdentityManager.displayName).to.equal('New');
    expect(sent('storage/patch').map(({ data }) => data)).to.eql([{ dim: null }]);
    await reconnect();
    expect(sent('heartbeat')[0]).to.include({ rename: false });
    expect(sent('storage/patch')).to.eql([]);
  });

  it('does not ask a companion that refuses at each change of the actions', async () => {
    await addCompanion();
    await push({ action: 'closed' });
    home.onSubscribe('lcards/subscribe', () => {
      throw refusal('storage_unavailable', 'Not loaded');
    });
    home.sent.length = 0;
    for (let step = 0; step < 30; step++) {
      home.update({ services: { ...home.hass.services } });
      await settle();
    }
    expect(sent('subscribe').length).to.be.within(1, 5);
  });

  it('says why a setting was not saved', async () => {
    await addCompanion();
    home.onCommand('lcards/storage/patch', () => Promise.reject(refusal('storage_full', 'Full')));
    expect(await scopedSettingsService.write('dim', 1, 'user')).to.equal(false);
    expect(takeWarnings().join()).to.contain('"dim" was not saved: Full');
  });
});
