import type { Alert } from '../../alerts/alert.js';
import { colorName } from '../../alerts/conditions.js';
import { MESSAGE_HELPER } from '../../alerts/helpers.js';
import { messageField } from '../../alerts/sources/fields.js';
import { ownMessage } from '../../alerts/sources/message.js';
import { entityName } from '../../hass/entity.js';
import type { Reads } from '../../hass/reads.js';
import { evaluateValue, type Scope } from '../../templates/evaluate.js';
import type { Look } from './look.js';

export const titleOf = ({ condition }: Alert): string =>
  `${colorName(condition).replace(/./, (first) => first.toUpperCase())} alert`;

/** What the alert says. A template that fails or waits for HA never leaves a source unnamed. */
export function messageOf({ source, message }: Alert, scope: Scope, reads: Reads): string {
  if (!source) {
    const shared = reads.state(MESSAGE_HELPER)?.state.replace(/^(unknown|unavailable)$/, '');
    return message || (shared?.trim() ?? '');
  }
  const written = source.config.message;
  return (
    (written && evaluateValue(written, messageField, scope, reads)) ||
    ownMessage(source.entity, reads)
  );
}

/** A config that has its own card, or puts the message on the symbol, is spared the helper's text. */
export const showsMessage = (alert: Alert, look: Look, contentFault?: string): boolean =>
  !!(alert.source ?? alert.message) ||
  contentFault !== undefined ||
  !(look.content || JSON.stringify(look.alert_button ?? {}).includes('message'));

function ago(since: number, now: number): string {
  const minutes = Math.floor((now - since) / 60_000);
  if (minutes < 1) return 'Just now';
  if (minutes < 120) return `${minutes} min ago`;
  return minutes < 2880
    ? `${Math.floor(minutes / 60)} h ago`
    : `${Math.floor(minutes / 1440)} days ago`;
}

export const detailsOf = ({ source }: Alert, waiting: number, reads: Reads): string[] => [
  ...(source ? [ago(source.since, reads.now())] : []),
  ...(waiting ? [`${waiting} more ${waiting > 1 ? 'alerts' : 'alert'}`] : []),
];

export function warningsOf(
  { source }: Alert,
  contentFault: string | undefined,
  reads: Reads,
): string[] {
  return [
    source?.isLost && `${entityName(source.entity)} is unavailable. It was last seen in alert.`,
    reads.get('connected') === false && 'No connection to Home Assistant. This may be out of date.',
    contentFault && `The alert's own card cannot be shown: ${contentFault}`,
  ].filter((line): line is string => !!line);
}
