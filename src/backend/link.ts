import { errorMessage, logIfBug, setGlobalLogLevel, warnOnce } from '../core/log.js';
import { lazy } from '../core/memo.js';
import { RateLimiter } from '../core/rate-limiter.js';
import type { Unsubscribe } from '../core/signal.js';
import { latestHass } from '../hass/latest.js';
import { keepSubscribed } from '../hass/subscription.js';
import type { HomeAssistant } from '../hass/types.js';
import {
  adoptRecord,
  deviceIdentityManager,
  renewDeviceId,
  thisDevice,
} from './device-identity.js';
import {
  askCompanion,
  companionAvailable,
  companionRecords,
  markProbed,
  type Records,
} from './integration.js';
import { uploadLocalSettings } from './scoped-settings.js';
import { followSoundSettings, SOUND_KEYS } from './sound-settings.js';
import { followAlertResets, onAlertEvent, type AlertEvent } from './targeted-alerts.js';

type CompanionEvent =
  | AlertEvent
  | ({ action: 'records' } & Records)
  | { action: 'set_log_level'; level: string }
  | { action: 'reload' | 'closed' };

let unsubscribe: Unsubscribe | undefined;
let hasNewId = false;

// Every action that HA adds, and every changed record, is an occasion to try again.
const subscribing = lazy(() => new RateLimiter(subscribe, { burst: 10 }));
const greeting = lazy(() => new RateLimiter(() => void greet(), { burst: 10 }));

function lose(): void {
  greeting().cancel();
  companionAvailable.set(false);
  markProbed(null);
}

async function greet(): Promise<void> {
  companionAvailable.set(true);
  try {
    markProbed((await askCompanion<{ version: string }>('info')).version);
    greeting().recover();
  } catch {
    greeting().backOff();
    return lose();
  }
  try {
    await deviceIdentityManager.registerHeartbeat();
    await uploadLocalSettings();
  } catch (error) {
    logIfBug('Saving this device', error);
    if (companionAvailable.value) warnOnce(`This device was not saved: ${errorMessage(error)}`);
  }
}

function onEvent(event: CompanionEvent): void {
  switch (event.action) {
    case 'records':
      adoptRecord(event.device);
      companionRecords.set(event);
      subscribing().recover();
      if (!companionAvailable.value) greeting().request();
      return;
    case 'set_alert_mode':
    case 'follow_helper':
    case 'no_held_alert':
      return onAlertEvent(event);
    case 'set_log_level':
      return setGlobalLogLevel(event.level);
    case 'reload':
      return location.reload();
    case 'closed':
      return lose();
  }
}

function subscribe(): void {
  const connection = latestHass.value?.connection;
  if (!connection) return;
  unsubscribe?.();
  unsubscribe = keepSubscribed(connection, {
    message: () => ({ type: 'lcards/subscribe', device_id: thisDevice().id, keys: SOUND_KEYS }),
    onEvent,
    onError(error) {
      const { code } = error as { code?: string };
      if (hasNewId || (code !== 'unauthorized' && code !== 'invalid_format')) {
        subscribing().backOff();
        return lose();
      }
      hasNewId = true;
      renewDeviceId();
      subscribing().request();
    },
  });
}

/** Once HA or the companion has gone, earlier failures say nothing about the next try. */
function startAfresh(): void {
  for (const limiter of [subscribing(), greeting()]) {
    limiter.cancel();
    limiter.recover();
  }
}

/**
 * Connects whenever the companion's actions appear, as they do some time after HA starts.
 * Without the companion nothing is ever sent.
 */
export function linkToCompanion(): void {
  let services: HomeAssistant['services'] | undefined;
  let hasReconnected = false;
  const follow = (): void => {
    const hass = latestHass.value;
    if (!hass?.user || !hass.services || hass.services === services) return;
    if (!services) {
      thisDevice();
      followSoundSettings();
      followAlertResets();
      hass.connection.addEventListener('disconnected', () => {
        hasReconnected = true;
        startAfresh();
        lose();
      });
    }
    services = hass.services;
    // Just after a reconnect, older HA cancels a subscription by a stale id, which may be ours by
    // then. The services arrive later than that, so subscribing once more is safe.
    if (companionAvailable.value && !hasReconnected) return;
    hasReconnected = false;
    if (services.lcards) return subscribing().request();
    startAfresh();
    markProbed(null);
  };
  latestHass.subscribe(follow);
  follow();
}
