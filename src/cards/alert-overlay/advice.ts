import { MODE_HELPER } from '../../alerts/helpers.js';
import { namedEntities } from '../../alerts/sources/matching.js';
import type { Reads } from '../../hass/reads.js';
import { t } from '../../i18n/index.js';
import type { OverlayConfig } from './schema.js';

/** What would keep this overlay from doing what its config asks. */
export function adviceFor(config: OverlayConfig, reads: Reads): string[] {
  const { sources = [], dismiss_mode: mode, conditions = {} } = config;
  const advice = [...new Set(namedEntities(sources))]
    .filter((entityId) => !reads.state(entityId))
    .map((entityId) => t('alerts.advice.no_entity', { entity: entityId }));
  if (!reads.state(MODE_HELPER)) {
    advice.push(t('alerts.advice.no_mode_helper', { helper: MODE_HELPER }));
  }
  const hasTimer = [config, ...Object.values(conditions)].some((each) => each.auto_dismiss_seconds);
  if (mode.startsWith('auto') && !hasTimer) advice.push(t('alerts.advice.no_timer', { mode }));
  return advice;
}
