import { didYouMean } from '../config/suggest.js';
import { deepEqual } from '../core/objects.js';
import { Signal, type Unsubscribe } from '../core/signal.js';
import { ALERT_MODES, alertMode, type AlertMode } from '../hass/alert-mode.js';
import { latestHass } from '../hass/latest.js';
import type { HassEntity } from '../hass/types.js';
import { t } from '../i18n/index.js';
import type { Alert } from './alert.js';
import { mostUrgent } from './conditions.js';
import { MODE_HELPER } from './helpers.js';
import { noteConnection, wasRestamped } from './restart.js';

interface Setting {
  mode: AlertMode;
  occurrence: string;
  message?: string;
}

/** The modes that somebody set: for every screen through the helper, or for this one. */
export const modeAlerts = new Signal<Alert[]>([]);

/** Counts the times that the user has reset an alert meant for this screen alone. */
export const onLocalAlertReset = new Signal(0);

let helper: (Setting & { entity: HassEntity }) | undefined;
let local: Setting | undefined;
let fromSources: AlertMode | undefined;
let occurrences = 0;

function publish(): void {
  const settings = { local, helper: local?.mode === 'green_alert' ? undefined : helper };
  const alerts = (['local', 'helper'] as const).flatMap((id): Alert[] => {
    const { mode, occurrence = '', message } = settings[id] ?? {};
    return mode && mode !== 'green_alert' ? [{ id, condition: mode, occurrence, message }] : [];
  });
  if (!deepEqual(alerts, modeAlerts.value)) modeAlerts.set(alerts);
  alertMode.set(mostUrgent([fromSources, ...alerts.map(({ condition }) => condition)]));
}

/** Takes `red` for `red_alert`, in any letter case. */
function toMode(name: unknown): AlertMode | undefined {
  const word = String(name).trim().toLowerCase().replace(/[ -]/, '_').replace('grey', 'gray');
  return ALERT_MODES.find((mode) => mode === word || mode === `${word}_alert`);
}

function requireMode(name: string): AlertMode {
  const mode = toMode(name);
  if (mode) return mode;
  const hint = didYouMean(String(name), ALERT_MODES);
  throw new Error(`"${name}" is not an alert mode.${hint} Use ${ALERT_MODES.join(', ')}.`);
}

/** Keeps `alertMode` true to the helper entity. */
export function followModeHelper(): Unsubscribe {
  let seen: HassEntity | undefined;
  const follow = (): void => {
    if (latestHass.value) noteConnection(latestHass.value);
    const states = latestHass.value?.states;
    const entity = states?.[MODE_HELPER];
    if (entity === seen) return;
    seen = entity;
    const mode = toMode(entity?.state);
    // A helper that is unavailable or gone, as during a restart, has not called the alert off.
    if (!states || !entity || !mode) return;
    const before = helper;
    const isSame =
      before?.mode === mode &&
      (before.entity.last_changed === entity.last_changed ||
        wasRestamped(before.entity, entity, states));
    const occurrence = isSame ? before.occurrence : String(++occurrences);
    helper = { mode, entity, occurrence };
    // A change of the shared helper overrules this screen's own mode, unless that is more urgent.
    const overrules = mode === 'green_alert' || mostUrgent([mode, local?.mode]) === mode;
    if (before && !isSame && overrules) local = undefined;
    publish();
  };
  follow();
  const stop = latestHass.subscribe(follow);
  return () => {
    stop();
    helper = undefined;
    publish();
  };
}

/** Sets the mode of this screen alone. The same `id` again is the same occurrence. */
export function setLocalAlertMode(
  name: string,
  { message, id }: { message?: string; id?: string } = {},
): void {
  const mode = requireMode(name);
  local = { mode, message, occurrence: `${mode} ${id ?? `#${++occurrences}`}` };
  publish();
}

/** Follows the helper again. */
export function clearLocalAlertMode(): void {
  local = undefined;
  publish();
}

/** The most urgent condition among the overlay's sources. */
export function setSourceMode(mode: AlertMode | undefined): void {
  fromSources = mode;
  publish();
}

async function writeHelper(option: AlertMode): Promise<void> {
  const target = { entity_id: MODE_HELPER };
  const hass = latestHass.value;
  // HA answers a call on a missing or unavailable entity with success.
  if (!hass || !toMode(hass.states[MODE_HELPER]?.state)) {
    throw new Error(t('alerts.helper_unavailable', { helper: MODE_HELPER }));
  }
  await hass.callService('input_select', 'select_option', { option }, target, false);
}

/** Sets the mode of every screen, or of this one where there is no helper. */
export async function setAlertMode(name: string): Promise<void> {
  const mode = requireMode(name);
  if (!latestHass.value?.states[MODE_HELPER]) {
    // Keeping green as this screen's own mode would hide a helper that appears later, already red.
    if (mode === 'green_alert') helper = undefined;
    return mode === 'green_alert' ? clearLocalAlertMode() : setLocalAlertMode(mode);
  }
  try {
    await writeHelper(mode);
    clearLocalAlertMode();
  } catch (error) {
    // Better an alert on one screen than on none.
    if (mode !== 'green_alert') setLocalAlertMode(mode);
    throw error;
  }
}

/** Calls an alert off wherever it was raised. Rejects if HA refuses. */
export async function resetModeAlert(id: string): Promise<void> {
  if (id === 'helper') return writeHelper('green_alert');
  clearLocalAlertMode();
  onLocalAlertReset.set(onLocalAlertReset.value + 1);
}
