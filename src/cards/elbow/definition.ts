import type { CardDefinition } from '../../base/definition.js';
import { normalizeShape } from '../shared/shape/normalize.js';
import { elbowSchema, type ElbowConfig } from './schema.js';

export const elbowDefinition: CardDefinition<ElbowConfig> = {
  tag: 'lcards-elbow',
  kind: 'elbow',
  schema: elbowSchema,
  normalize: normalizeShape,
  originalDefaults: ({ elbow, symbiont, tap_action: tap }) => ({
    elbow: { defaults: 'original', ...(!elbow && { segment: { bar_width: 120, bar_height: 20 } }) },
    show_icon: false,
    text: { default: { text_transform: 'none' } },
    ...(!tap && { tap_action: { action: 'none' } }),
    ...(!!symbiont && { symbiont: { position: 0 } }),
  }),
};
