import type { CardDefinition } from '../../base/definition.js';
import { isDict, omit, type Dict } from '../../core/objects.js';
import { overlaySchema, type OverlayConfig } from './schema.js';

/** An early form kept the position and size under `content_card`. */
const normalize = (config: Dict): Dict =>
  isDict(config.content_card)
    ? { ...config.content_card, ...omit(config, ['content_card']) }
    : config;

export const overlayDefinition: CardDefinition<OverlayConfig> = {
  tag: 'lcards-alert-overlay',
  kind: 'alert-overlay',
  schema: overlaySchema,
  normalize,
};
