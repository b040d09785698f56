import type { Condition } from '../../alerts/conditions.js';
import type { Dict } from '../../core/objects.js';
import type { Unsubscribe } from '../../core/signal.js';
import { configureLayer, mountLayer } from './host.js';

let closeEarlier: Unsubscribe | undefined;

/** Shows one condition on this screen alone, until it is dismissed. Real alerts carry on. */
export function previewAlert(config: Dict, condition: Condition): Unsubscribe {
  closeEarlier?.();
  const [layer, close] = mountLayer();
  layer.rehearsal = { condition, close };
  configureLayer(layer, config);
  return (closeEarlier = close);
}
