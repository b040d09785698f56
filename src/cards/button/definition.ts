import type { CardDefinition } from '../../base/definition.js';
import { normalizeShape } from '../shared/shape/normalize.js';
import { presetConfig } from './presets.js';
import { withRange } from './ranges.js';
import { buttonSchema, type ButtonConfig } from './schema.js';

export const buttonDefinition: CardDefinition<ButtonConfig> = {
  tag: 'lcards-button',
  kind: 'button',
  schema: buttonSchema,
  normalize: normalizeShape,
  adapt: (config) =>
    config.ranges ? (reads) => withRange(config as ButtonConfig, reads) : undefined,
  preset({ preset = 'default', component, svg }) {
    const isCondition = String(preset).startsWith('condition_');
    const name = component === 'alert' && !isCondition ? 'alert' : String(preset);
    const config = presetConfig(name);
    return config && component !== 'dpad' && !svg ? { name, config } : undefined;
  },
};
