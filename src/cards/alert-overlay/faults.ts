import { sourcesField, type SourceConfig } from '../../alerts/sources/fields.js';
import { fitsAny, namedEntities } from '../../alerts/sources/matching.js';
import { nameWithRoom } from '../../alerts/sources/message.js';
import type { Field } from '../../config/field.js';
import { deadline } from '../../core/deadline.js';
import { toList } from '../../core/objects.js';
import { isUnavailable } from '../../hass/domains/index.js';
import type { Reads } from '../../hass/reads.js';
import { t } from '../../i18n/index.js';
import { ownTemplates, type Scope } from '../../templates/evaluate.js';
import { evaluateSite } from '../../templates/evaluation.js';

/** Something that keeps an alarm from working, in a few words and in a whole sentence. */
export interface Fault {
  label: string;
  text: string;
}

/** Why a template in `value` fails, if one does. One that waits for HA has not failed. */
export function templateFailure(
  value: unknown,
  field: Field,
  scope: Scope,
  reads: Reads,
): string | undefined {
  for (const site of ownTemplates(value, field)) {
    const outcome = evaluateSite(site, scope, reads);
    if (outcome.status === 'error') return outcome.message;
  }
  return undefined;
}

export const configFault = (reason: string): Fault => ({
  label: t('alerts.fault.config_label'),
  text: t('alerts.fault.config', { reason }),
});

export const whenFault = (entity: string, reason: string): Fault => ({
  label: t('alerts.fault.when_label', { entity }),
  text: t('alerts.fault.when', { entity, reason }),
});

/** A device is given this long to come back. A restart of HA starts the count again. */
const UNAVAILABLE_MS = 300_000;

const namedIn = (source: SourceConfig): string[] =>
  namedEntities([source]).filter((entityId) => !fitsAny(source.exclude, entityId));

function missingEntities(source: SourceConfig, reads: Reads): string[] {
  return namedIn(source).filter((entityId) => {
    const entity = reads.state(entityId);
    // HA leaves a `restored` state for an entity that its integration no longer provides.
    return !entity || (!!entity.attributes.restored && !source.state?.includes('unavailable'));
  });
}

/** With no other test, `when` decides whatever the entity's state. */
const needsState = ({ when, state, attribute, above, below }: SourceConfig): boolean =>
  when === undefined || (state ?? attribute ?? above ?? below) !== undefined;

/** `unknown` is no fault: a sensor on a battery can be so for hours after a restart, and still report. */
function unavailableFaults(sources: SourceConfig[], reads: Reads): Fault[] {
  const hasOwnAlert = (entityId: string): boolean =>
    sources.some(
      ({ state, entity, exclude }) =>
        state?.includes('unavailable') && fitsAny(entity, entityId) && !fitsAny(exclude, entityId),
    );
  return [...new Set(sources.filter(needsState).flatMap(namedIn))].flatMap((entityId) => {
    const entity = reads.state(entityId);
    if (!entity || !isUnavailable(entity) || entity.attributes.restored) return [];
    const dueAt = (Date.parse(entity.last_changed) || 0) + UNAVAILABLE_MS;
    if (hasOwnAlert(entityId) || !(dueAt <= Date.now() || reads.watch(deadline(dueAt)))) return [];
    const name = nameWithRoom(entity, reads);
    return {
      label: t('alerts.fault.unavailable_label', { name }),
      text: t('alerts.fault.unavailable', { name }),
    };
  });
}

/** The sources that cannot fire. A pattern that matches nothing is waiting for its first device. */
export function sourceFaults(sources: SourceConfig[], reads: Reads): Fault[] {
  if (!sources.length) return [];
  // While HA starts, entities are still arriving.
  const isRunning = (reads.get('config')?.state ?? 'RUNNING') === 'RUNNING';
  const missing = isRunning ? sources.flatMap((source) => missingEntities(source, reads)) : [];
  const impossible = sources.filter(({ above = -Infinity, below = Infinity }) => above >= below);
  return [
    ...[...new Set(missing)].map((entity) => ({
      label: t('alerts.fault.missing_label', { entity }),
      text: t('alerts.fault.missing', { entity }),
    })),
    ...(isRunning ? unavailableFaults(sources, reads) : []),
    ...impossible.map(({ entity, above = 0, below = 0 }) =>
      configFault(t('alerts.fault.no_range', { entity: toList(entity).join(', '), above, below })),
    ),
  ];
}

/** A source's option that is a template is left out while that fails, which changes its test. */
export function optionFaults(writtenSources: unknown, scope: Scope, reads: Reads): Fault[] {
  const reason = templateFailure(writtenSources, sourcesField, scope, reads);
  return reason === undefined ? [] : [configFault(reason)];
}
