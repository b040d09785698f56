import type { Alert } from '../../alerts/alert.js';
import { colorName } from '../../alerts/conditions.js';
import { MESSAGE_HELPER } from '../../alerts/helpers.js';
import { messageField } from '../../alerts/sources/fields.js';
import { ownMessage } from '../../alerts/sources/message.js';
import { entityName } from '../../hass/entity.js';
import type { Reads } from '../../hass/reads.js';
import { formatAgo, t } from '../../i18n/index.js';
import { evaluateValue, type Scope } from '../../templates/evaluate.js';
import { templateFailure } from './faults.js';
import type { Look } from './look.js';

export const titleOf = ({ condition }: Alert): string =>
  t('alerts.title', { color: colorName(condition) });

/** What the alert says. A template that fails or waits for HA never leaves a source unnamed. */
export function messageOf({ source, message }: Alert, scope: Scope, reads: Reads): string {
  if (!source) {
    const shared = reads.state(MESSAGE_HELPER)?.state.replace(/^(unknown|unavailable)$/, '');
    return message || (shared?.trim() ?? '');
  }
  const written = source.config.message;
  return (
    (written && evaluateValue(written, messageField, scope, reads)) || ownMessage(source, reads)
  );
}

/** The message helper's text is left out if the config has its own card or shows it on the symbol. */
export const showsMessage = (alert: Alert, look: Look, contentFault?: string): boolean =>
  !!(alert.source ?? alert.message) ||
  contentFault !== undefined ||
  !(look.content || JSON.stringify(look.alert_button ?? {}).includes('message'));

function timeSince(since: number, now: number): string {
  const elapsed = now - since;
  return elapsed < 60_000 ? t('alerts.just_now') : formatAgo(elapsed, 'short');
}

function silenceOf(quietUntil: number, now: number): string {
  if (quietUntil === Infinity) return t('alerts.acknowledged');
  return t('alerts.snoozed', { minutes: Math.max(1, Math.ceil((quietUntil - now) / 60_000)) });
}

export const detailsOf = ({ source }: Alert, waiting: number, reads: Reads): string[] => [
  ...(source ? [timeSince(source.since, reads.now())] : []),
  ...(source?.quietUntil ? [silenceOf(source.quietUntil, reads.now())] : []),
  ...(waiting ? [t('alerts.more_waiting', { count: waiting })] : []),
];

export function warningsOf(
  { source }: Alert,
  contentFault: string | undefined,
  scope: Scope,
  reads: Reads,
): string[] {
  const messageFault = templateFailure(source?.config.message, messageField, scope, reads);
  return [
    source?.isLost && t('alerts.source_lost', { name: entityName(source.entity) }),
    reads.get('connected') === false && t('alerts.out_of_date'),
    messageFault && t('alerts.message_failed', { reason: messageFault }),
    contentFault && t('alerts.content_failed', { reason: contentFault }),
  ].filter((line): line is string => !!line);
}
