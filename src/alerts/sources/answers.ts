import { parseDuration } from '../../core/duration.js';
import { domainOf, type HomeAssistant } from '../../hass/types.js';
import type { Alert, AlertOrigin } from '../alert.js';
import { silenceOnDevice } from '../silences.js';
import { kindOf } from './kinds.js';

const DEFAULT_SNOOZE_SECONDS = 900;
const MAX_SNOOZE_SECONDS = 365 * 86_400;

export const snoozeSeconds = ({ config }: AlertOrigin): number =>
  Math.min(MAX_SNOOZE_SECONDS, parseDuration(config.snooze ?? DEFAULT_SNOOZE_SECONDS) / 1000);

/** Whether Acknowledge clears every screen. HA ignores a call on an entity that is lost. */
const isShared = ({ entity, isLost }: AlertOrigin): boolean =>
  !isLost && !!kindOf(entity.entity_id).acknowledge;

/**
 * Acknowledges, or snoozes `until` some time: through the source's own service where it has one,
 * else on this device. Rejects if HA refuses.
 */
export async function answer(hass: HomeAssistant, alert: Alert, until?: number): Promise<void> {
  const entityId = alert.source && isShared(alert.source) ? alert.source.entity.entity_id : '';
  const kind = kindOf(entityId);
  const call = until ? kind.snooze?.(until) : kind.acknowledge;
  if (!call) return silenceOnDevice(alert, until);
  await hass.callService(
    domainOf(entityId),
    call[0],
    call[1] ?? {},
    { entity_id: entityId },
    false,
  );
}
