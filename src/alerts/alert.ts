import type { HassEntity } from '../hass/types.js';
import { CONDITIONS, type Condition } from './conditions.js';
import type { SourceConfig } from './sources/fields.js';

export interface Alert {
  /** `helper` or `local` for an alert mode that somebody set, else made from its source. */
  id: string;
  /** Differs each time the alert is raised anew. */
  occurrence: string;
  condition: Condition;
  message?: string;
  source?: AlertOrigin;
}

export interface AlertOrigin {
  config: SourceConfig;
  /** Its last state while it could be reached. */
  entity: HassEntity;
  /** When it began, in milliseconds. */
  since: number;
  /** It became unavailable while firing. */
  isLost: boolean;
  /** Set while it is snoozed until this time, or acknowledged, which is `Infinity`. */
  quietUntil?: number;
}

/** Most urgent first, then the newest. One that a person raised comes before a source's. */
export const byUrgency = (a: Alert, b: Alert): number =>
  CONDITIONS.indexOf(a.condition) - CONDITIONS.indexOf(b.condition) ||
  (b.source?.since ?? Number.MAX_VALUE) - (a.source?.since ?? Number.MAX_VALUE);
