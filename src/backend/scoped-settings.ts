import { errorMessage, lcardsLog } from '../core/log.js';
import { isDict, own, type Dict } from '../core/objects.js';
import { Signal } from '../core/signal.js';
import { latestHass } from '../hass/latest.js';
import { deviceIdentityManager } from './device-identity.js';
import {
  askCompanion,
  companionAvailable,
  companionRecords,
  integrationService,
  type Scope,
} from './integration.js';
import { readLocal, writeLocal } from './local-store.js';

/** The first that has a value wins. */
export const SCOPES: readonly Scope[] = ['device', 'user', 'global'];

/** Counts the changes to settings that are kept in this browser. */
export const localSettingsVersion = new Signal(0);

const userId = (): string => latestHass.value?.user?.id ?? '';

const localKey = (scope: Scope): string =>
  `lcards.settings.v1.${scope === 'user' ? `user.${userId()}` : scope}`;

/** What was written while the companion was away. `null` stands for a cleared setting. */
function localSettings(scope: Scope): Dict {
  try {
    const stored: unknown = JSON.parse(readLocal(localKey(scope)) ?? '{}');
    return isDict(stored) ? stored : {};
  } catch {
    return {};
  }
}

function setLocalSettings(scope: Scope, settings: Dict | undefined): void {
  writeLocal(localKey(scope), settings && JSON.stringify(settings));
  localSettingsVersion.set(localSettingsVersion.value + 1);
}

/** One scope's settings as known right now. Of the companion's global ones, only the watched. */
export function settingsOf(scope: Scope): Dict {
  const local = scope === 'global' && companionAvailable.value ? {} : localSettings(scope);
  return { ...companionRecords.value[scope], ...local };
}

async function patchRecord(scope: 'device' | 'user', data: Dict): Promise<void> {
  if (scope === 'device' && !companionRecords.value.device) {
    await deviceIdentityManager.registerHeartbeat();
  }
  const key = `_${scope}_${scope === 'user' ? userId() : deviceIdentityManager.deviceId}`;
  await askCompanion('storage/patch', { key, data });
}

/** Hands the companion what was set while it was away. Global settings stay in this browser. */
export async function uploadLocalSettings(): Promise<void> {
  for (const scope of ['device', 'user'] as const) {
    const settings = localSettings(scope);
    if (Object.keys(settings).length === 0) continue;
    await patchRecord(scope, settings);
    setLocalSettings(scope, undefined);
  }
}

/** Sets one setting, or clears it for `null`. Rejects with the companion's reason. */
export async function saveSetting(key: string, value: unknown, scope: Scope): Promise<void> {
  if (!SCOPES.includes(scope)) throw new Error(`"${scope}" is not one of ${SCOPES.join(', ')}.`);
  await integrationService.onReady();
  const data = { [key]: value ?? null };
  if (!companionAvailable.value)
    return setLocalSettings(scope, { ...localSettings(scope), ...data });
  if (scope !== 'global') return patchRecord(scope, data);
  await (value == null
    ? askCompanion('storage/delete', { key })
    : askCompanion('storage/set', { data }));
}

async function readScope(key: string, scope: Scope): Promise<unknown> {
  const known = own(settingsOf(scope), key);
  if (scope !== 'global' || !companionAvailable.value) return known;
  return askCompanion<{ value: unknown }>('storage/get', { key }).then(
    ({ value }) => value,
    () => known,
  );
}

const write = (key: string, value: unknown, scope: Scope): Promise<boolean> =>
  saveSetting(key, value, scope).then(
    () => true,
    (error: unknown) => {
      lcardsLog.warn(`The setting "${key}" was not saved: ${errorMessage(error)}`);
      return false;
    },
  );

export const scopedSettingsService = {
  async read(key: string, scopes = SCOPES, fallback?: () => unknown): Promise<unknown> {
    await integrationService.onReady();
    for (const scope of scopes) {
      const value = await readScope(key, scope);
      if (value != null) return value;
    }
    return (await fallback?.()) ?? null;
  },
  write,
  clear: (key: string, scope: Scope): Promise<boolean> => write(key, null, scope),
};
