import { createChildCard, type ChildCard } from '../../hass/child-card.js';
import type { HomeAssistant } from '../../hass/types.js';

/**
 * An empty card that HA marks `hidden` while `visibility` does not hold. The caller puts it in the
 * page where it is not drawn, and keeps its `hass` current.
 */
export function createVisibilityProbe(
  visibility: unknown,
  hass: HomeAssistant | undefined,
  onChange: () => void,
): ChildCard {
  const probe = createChildCard({ type: 'vertical-stack', cards: [], visibility }, hass);
  probe.addEventListener('card-visibility-changed', (event) => {
    event.stopPropagation();
    onChange();
  });
  return probe;
}
