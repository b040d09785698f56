import { isDict, type Dict } from '../../../src/core/objects.js';
import type { HomeAssistant } from '../../../src/hass/types.js';
import { home } from '../../../test/support/frontend/index.js';

interface Strategy {
  generate(config: Dict, hass: HomeAssistant): Promise<Dict>;
}

/** As in HA, a dashboard or a view with `strategy:` gets the rest of its config from that strategy. */
export async function generated(kind: 'dashboard' | 'view', config: Dict): Promise<Dict> {
  const { strategy, ...rest } = config;
  if (!isDict(strategy)) return config;
  const type = String(strategy.type);
  const tag = `ll-strategy-${kind}-${type.replace(/^custom:/, '')}`;
  const found = customElements.get(tag) as Strategy | undefined;
  if (!found) throw new Error(`The playground has no ${kind} strategy "${type}".`);
  return { ...rest, ...(await found.generate(strategy, home.hass)) };
}
