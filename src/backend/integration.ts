import type { Dict } from '../core/objects.js';
import { Signal } from '../core/signal.js';
import { latestHass } from '../hass/latest.js';
import { t } from '../i18n/index.js';

export type Scope = 'device' | 'user' | 'global';

/** What the companion holds for this screen. `global` has only the keys that were asked for. */
export type Records = Partial<Record<Scope, Dict | null>>;

/** Whether the companion is answering right now. */
export const companionAvailable = new Signal(false);

/** Kept while the companion is away, so that a restart of HA changes no setting. */
export const companionRecords = new Signal<Records>({});

let version: string | null = null;
let settle: () => void;
const firstAnswer = new Promise<void>((resolve) => (settle = resolve));

/** Ends the wait of `onReady`, with the companion's version if there is one. */
export function markProbed(found: string | null): void {
  version = found;
  settle();
}

/** Sends one of the `lcards/*` commands. */
export async function askCompanion<T>(command: string, fields?: Dict): Promise<T> {
  const connection = latestHass.value?.connection;
  if (!connection) throw new Error(t('common.not_connected'));
  return connection.sendMessagePromise<T>({ type: `lcards/${command}`, ...fields });
}

export const integrationService = {
  get available(): boolean {
    return companionAvailable.value;
  },
  get version(): string | null {
    return version;
  },
  /** Resolves once it is known whether the companion is there. Never rejects. */
  onReady: (): Promise<void> => firstAnswer,
};
