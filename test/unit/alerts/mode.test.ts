import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { MODE_HELPER } from '../../../src/alerts/helpers.js';
import {
  clearLocalAlertMode,
  followModeHelper,
  modeAlerts,
  setAlertMode,
  setLocalAlertMode,
} from '../../../src/alerts/mode.js';
import { alertMode } from '../../../src/hass/alert-mode.js';
import { latestHass } from '../../../src/hass/latest.js';
import type { HassEntity } from '../../../src/hass/types.js';
import { entity, hassWith, statesOf } from './support.js';

let clock = 1e12;
let stop: () => void;

const sun = (at = 1) => entity('sun.sun', 'up', {}, at);
const helper = (mode: string) => entity(MODE_HELPER, mode, {}, (clock += 1000));
const send = (...entities: HassEntity[]) => latestHass.set(hassWith(statesOf(entities)));
const cutOff = () => latestHass.set({ ...latestHass.value!, connected: false });
const occurrence = () => modeAlerts.value[0]?.occurrence;

beforeEach(() => {
  send(sun(), helper('green_alert'));
  stop = followModeHelper();
});
afterEach(() => {
  clearLocalAlertMode();
  stop();
});

describe('the alert mode', () => {
  it('follows the helper, and outlasts its being unavailable', () => {
    send(helper('red_alert'));
    send(helper('unavailable'));
    send();
    expect(alertMode.value).toBe('red_alert');
    send(helper('green_alert'));
    expect(modeAlerts.value).toEqual([]);
  });

  it('is the same occurrence after a restart, and a new one if it recurred unseen', () => {
    send(sun(), helper('red_alert'));
    const before = occurrence();
    cutOff();
    const risen = sun((clock += 1000));
    send(risen, helper('red_alert'));
    expect(occurrence()).toBe(before);
    cutOff();
    send({ ...risen }, helper('red_alert'));
    expect(occurrence()).not.toBe(before);
  });

  it('is a new occurrence if somebody set it just after a restart', () => {
    send(sun(), helper('red_alert'));
    const before = occurrence();
    cutOff();
    send(sun((clock += 1000)), {
      ...helper('red_alert'),
      context: { id: '', parent_id: null, user_id: 'a' },
    });
    expect(occurrence()).not.toBe(before);
  });

  it("keeps this screen's own alert through a restart and milder news, until the all clear", () => {
    setLocalAlertMode('red');
    cutOff();
    send(sun((clock += 1000)), helper('green_alert'));
    send(helper('yellow_alert'));
    expect(alertMode.value).toBe('red_alert');
    send(helper('green_alert'));
    expect(alertMode.value).toBe('green_alert');
  });

  it('shows green on one screen only until the helper next changes', () => {
    send(helper('yellow_alert'));
    setLocalAlertMode('green_alert');
    expect(alertMode.value).toBe('green_alert');
    send(helper('gray_alert'));
    expect(alertMode.value).toBe('gray_alert');
  });

  it('is raised on this screen when HA refuses, and says so', async () => {
    const callService = () => Promise.reject(new Error('Unauthorized'));
    latestHass.set(hassWith(latestHass.value!.states, { callService }));
    await expect(setAlertMode('red_alert')).rejects.toThrow('Unauthorized');
    expect(alertMode.value).toBe('red_alert');
  });

  it('does not hide a helper that turns up after an all clear without one', async () => {
    send();
    await setAlertMode('green');
    send(helper('red_alert'));
    expect(alertMode.value).toBe('red_alert');
  });

  it('refuses a name that is no mode', async () => {
    await expect(setAlertMode('red_alret')).rejects.toThrow('Did you mean "red_alert"?');
  });
});
