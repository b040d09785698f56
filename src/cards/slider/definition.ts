import type { CardDefinition } from '../../base/definition.js';
import { getPath, withPath, type Dict } from '../../core/objects.js';
import { normalizeShape } from '../shared/shape/normalize.js';
import { originalDefaults } from './original-defaults.js';
import { presetConfig } from './presets.js';
import { sliderSchema } from './schema.js';

/** The original's `text.area` names the zone of all texts, and is no text itself. */
function withAreaAsZone(config: Dict): Dict {
  const area = getPath(config, ['text', 'area']);
  if (typeof area !== 'string' || !/^(auto|track|top|right|bottom|left)$/.test(area)) return config;
  const rest = withPath(config, ['text', 'area'], undefined);
  return (area === 'auto' ? rest : withPath(rest, ['text', 'default', 'zone'], area)) as Dict;
}

export const sliderDefinition: CardDefinition = {
  tag: 'lcards-slider',
  kind: 'slider',
  schema: sliderSchema,
  normalize: (config) => normalizeShape(withAreaAsZone(config)),
  preset({ preset }) {
    const name = String(preset);
    const config = presetConfig(name);
    return config && { name, config };
  },
  originalDefaults,
};
