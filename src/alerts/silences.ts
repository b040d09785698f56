import { isDict } from '../core/objects.js';
import { Signal } from '../core/signal.js';
import type { Alert } from './alert.js';

/** One occurrence that this device has acknowledged, or snoozed `until` some time. */
interface Silence {
  occurrence: string;
  until?: number;
}

const STORAGE_KEY = 'lcards_alert_silences';
const VERSION = 1;
const MAX_STORED = 200;

/** Ticks whenever an alert is silenced, dismissed or recalled. */
export const silenceChanges = new Signal(0);
const announce = (): void => silenceChanges.set(silenceChanges.value + 1);

let cached: Map<string, Silence> | undefined;

function silences(): Map<string, Silence> {
  try {
    if (!cached) {
      const stored: unknown = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}');
      const isOurs = isDict(stored) && stored.version === VERSION;
      cached = new Map(isOurs ? (stored.alerts as [string, Silence][]) : []);
    }
  } catch {
    // Blocked or spoilt storage silences nothing.
  }
  return (cached ??= new Map<string, Silence>());
}

function store(): void {
  try {
    const alerts = [...silences()].slice(-MAX_STORED);
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ version: VERSION, alerts }));
  } catch {
    // The silence still lasts as long as the page.
  }
}

export function silenceOnDevice({ id, occurrence }: Alert, until?: number): void {
  silences().delete(id);
  silences().set(id, { occurrence, until });
  store();
  announce();
}

/** The time until which this device keeps quiet about an alert: 0 if it does not. */
export function silencedUntil({ id, occurrence }: Alert): number {
  const silence = silences().get(id);
  return silence?.occurrence === occurrence ? (silence.until ?? Infinity) : 0;
}

/** A dismissal is not stored, because after a reload nobody can tell whether the alert was seen. */
const dismissals = new Map<string, Map<string, string>>();

/** The snoozed and acknowledged alerts that somebody has asked to see. They stay silenced. */
const recalled = new Map<string, string>();
const silenceOf = ({ occurrence, source }: Alert): string => `${occurrence} ${source?.quietUntil}`;

export function dismiss({ id, occurrence, source }: Alert, dashboard: string): void {
  recalled.delete(id);
  // Putting a snoozed alert away again must not keep it from coming back when the snooze ends.
  if (!source?.quietUntil) {
    const onDashboards = dismissals.get(id) ?? new Map<string, string>();
    dismissals.set(id, onDashboards.set(dashboard, occurrence));
  }
  announce();
}

/** Shows alerts again on this screen, until they are next answered. */
export function recall(alerts: Alert[]): void {
  for (const alert of alerts) {
    dismissals.delete(alert.id);
    if (alert.source?.quietUntil) recalled.set(alert.id, silenceOf(alert));
  }
  announce();
}

export const isRecalled = (alert: Alert): boolean => recalled.get(alert.id) === silenceOf(alert);

export const isDismissed = ({ id, occurrence }: Alert, dashboard: string): boolean =>
  dismissals.get(id)?.get(dashboard) === occurrence;

/** For an alert that has cleared, so that nothing can hide its next occurrence. */
export function forgetSilences(id: string): void {
  dismissals.delete(id);
  recalled.delete(id);
  if (silences().delete(id)) store();
}
