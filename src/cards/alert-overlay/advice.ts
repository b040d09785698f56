import { MODE_HELPER } from '../../alerts/helpers.js';
import { namedEntities } from '../../alerts/sources/matching.js';
import type { Reads } from '../../hass/reads.js';
import type { OverlayConfig } from './schema.js';

/** What would keep this overlay from doing what its config asks. */
export function adviceFor(config: OverlayConfig, reads: Reads): string[] {
  const { sources = [], dismiss_mode: mode, conditions = {} } = config;
  const advice = [...new Set(namedEntities(sources))]
    .filter((entityId) => !reads.state(entityId))
    .map((entityId) => `There is no entity ${entityId}, so it cannot raise an alert.`);
  if (!reads.state(MODE_HELPER)) {
    advice.push(
      `${MODE_HELPER} is missing, so an alert mode reaches only the screen that sets it.`,
    );
  }
  const hasTimer = [config, ...Object.values(conditions)].some((each) => each.auto_dismiss_seconds);
  if (mode.startsWith('auto') && !hasTimer) advice.push(`${mode} needs auto_dismiss_seconds.`);
  return advice;
}
