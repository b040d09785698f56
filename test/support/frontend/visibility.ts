import { toList, type Dict } from '../../../src/core/objects.js';
import type { HomeAssistant } from '../../../src/hass/types.js';

function holds(condition: Dict, hass: HomeAssistant): boolean {
  const state = hass.states[String(condition.entity)]?.state ?? 'unavailable';
  const inner = toList(condition.conditions) as Dict[];
  switch (condition.condition) {
    case 'and':
      return isVisible(inner, hass);
    case 'or':
      return inner.some((each) => holds(each, hass));
    case 'not':
      return !isVisible(inner, hass);
    case 'screen':
      return matchMedia(String(condition.media_query)).matches;
    case 'user':
      return toList(condition.users).includes(hass.user?.id);
    case 'numeric_state':
      return (
        Number(state) > Number(condition.above ?? -Infinity) &&
        Number(state) < Number(condition.below ?? Infinity)
      );
    default:
      return condition.state === undefined
        ? !toList(condition.state_not).includes(state)
        : toList(condition.state).includes(state);
  }
}

/** HA's `visibility` conditions. */
export const isVisible = (conditions: unknown, hass: HomeAssistant): boolean =>
  (toList(conditions) as Dict[]).every((condition) => holds(condition, hass));
