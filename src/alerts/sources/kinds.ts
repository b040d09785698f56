import { domainOf, type HassEntity } from '../../hass/types.js';
import { own } from '../../core/objects.js';

type Call = [service: string, data?: Record<string, unknown>];

/** What differs between the integrations that an alert can come from. */
export interface SourceKind {
  /** Whether it fires, for a source with no test of its own. */
  isFiring(entity: HassEntity): boolean;
  /** When it began, from an integration that remembers that through a restart. */
  beganAt?(entity: HassEntity): unknown;
  /** Until when every screen should keep quiet: for ever once it is acknowledged. */
  quietUntil?(entity: HassEntity): number;
  /** Somebody has switched the alert off in its integration. */
  isDisabled?(entity: HassEntity): boolean;
  acknowledge?: Call;
  snooze?(until: number): Call;
}

const ALARMING = /^(on|true|open|triggered|problem|jammed)$/;

export const isAlarming = (value: unknown): boolean => ALARMING.test(String(value));

const plain: SourceKind = { isFiring: ({ state }) => isAlarming(state) };

const KINDS: Record<string, SourceKind> = {
  alert: {
    // `off` is firing but acknowledged. `idle` is clear.
    isFiring: ({ state }) => state === 'on' || state === 'off',
    quietUntil: ({ state }) => (state === 'off' ? Infinity : 0),
    acknowledge: ['turn_off'],
  },
  alert2: {
    isFiring({ state, attributes }) {
      // An event alert's state is the time it last fired, and it never turns off.
      const awaitsAnswer = state === 'off' ? attributes.ack_required : /^\d{4}-/.test(state);
      const hasFired = !!(attributes.last_fired_time ?? state !== 'off');
      return state === 'on' || (!!awaitsAnswer && hasFired && !attributes.is_acked);
    },
    beganAt: ({ attributes }): unknown => attributes.last_on_time ?? attributes.last_fired_time,
    quietUntil: ({ attributes }) =>
      attributes.is_acked ? Infinity : Date.parse(String(attributes.notification_control)) || 0,
    isDisabled: ({ attributes }) => attributes.notification_control === 'disabled',
    acknowledge: ['ack'],
    snooze: (until) => [
      'notification_control',
      // Left unacknowledged, it comes back when the snooze ends.
      { enable: true, snooze_until: new Date(until).toISOString(), ack_at_snooze_start: false },
    ],
  },
};

export const kindOf = (entityId: string): SourceKind => own(KINDS, domainOf(entityId)) ?? plain;

export const isAlertEntity = (entityId: string): boolean => kindOf(entityId) !== plain;
