import type { Dict } from '../core/objects.js';
import { Signal } from '../core/signal.js';
import { latestHass } from '../hass/latest.js';
import { t } from '../i18n/index.js';
import {
  MAX_NAME_LENGTH,
  nameFromUrls,
  nameFromUserAgent,
  randomUuid,
  uuidFromText,
} from './device-names.js';
import { askCompanion, companionAvailable } from './integration.js';
import { readLocal, writeLocal } from './local-store.js';

const ID_KEY = 'lcards_device_id';
const NAME_KEY = 'lcards_device_name';
/** Set while the companion has yet to hear of a name that was given on this device. */
const RENAMED_KEY = 'lcards_device_renamed';

interface Identity {
  id: string;
  name: string;
  lastSeen: string | null;
}

/** Undefined until first asked for; read it through `thisDevice`. */
export const identity = new Signal<Identity | undefined>(undefined);

function load(): Identity {
  // HA may have rewritten the address before the bundle loaded.
  const openedAt = performance.getEntriesByType('navigation')[0]?.name;
  const given = nameFromUrls([location.href, openedAt]);
  const name = given ?? (readLocal(NAME_KEY) || nameFromUserAgent(navigator.userAgent));
  const remembers = writeLocal(NAME_KEY, name);
  if (given) writeLocal(RENAMED_KEY, 'true');
  // A kiosk that can remember nothing is still known again by the name in its start address.
  const id =
    readLocal(ID_KEY) ||
    (given && !remembers ? uuidFromText(`${latestHass.value?.user?.id} ${given}`) : randomUuid());
  writeLocal(ID_KEY, id);
  return { id, name, lastSeen: null };
}

export function thisDevice(): Identity {
  if (!identity.value) identity.set(load());
  return identity.value as Identity;
}

function update(change: Partial<Identity>): void {
  const next = { ...thisDevice(), ...change };
  writeLocal(NAME_KEY, next.name);
  identity.set(next);
}

/** For when the companion will not take the id, as when it is another user's. The name stays. */
export function renewDeviceId(): void {
  const id = randomUuid();
  writeLocal(ID_KEY, id);
  update({ id });
}

/** Takes up the companion's record, which an admin may have renamed. */
export function adoptRecord(record: Dict | null | undefined): void {
  const { display_name: name, last_seen: lastSeen } = record ?? {};
  if (typeof name === 'string' && !readLocal(RENAMED_KEY)) update({ name });
  if (typeof lastSeen === 'string') update({ lastSeen });
}

async function registerHeartbeat(): Promise<void> {
  if (!companionAvailable.value) return;
  const { id, name } = thisDevice();
  const record = await askCompanion<Dict>('heartbeat', {
    device_id: id,
    display_name: name,
    user_agent: navigator.userAgent,
    rename: !!readLocal(RENAMED_KEY),
  });
  if (thisDevice().name === name) writeLocal(RENAMED_KEY, undefined);
  adoptRecord(record);
}

export const deviceIdentityManager = {
  get deviceId(): string {
    return thisDevice().id;
  },
  get displayName(): string {
    return thisDevice().name;
  },
  get lastSeen(): string | null {
    return thisDevice().lastSeen;
  },
  get userAgent(): string {
    return navigator.userAgent;
  },
  /** Without the companion the name is kept here, and sent when it is there. */
  async setDisplayName(text: string): Promise<void> {
    const name = typeof text === 'string' ? text.trim() : '';
    if (!name || [...name].length > MAX_NAME_LENGTH) {
      throw new Error(t('common.device_name_length', { max: MAX_NAME_LENGTH }));
    }
    update({ name });
    writeLocal(RENAMED_KEY, 'true');
    await registerHeartbeat();
  },
  registerHeartbeat,
};
