import type { CardDefinition } from '../../base/definition.js';
import { isDict, omit } from '../../core/objects.js';
import { toolsetProblems } from './problems.js';
import { toolsetSchema, type ToolsetCardConfig } from './schema.js';

export const toolsetDefinition: CardDefinition<ToolsetCardConfig> = {
  tag: 'lcards-toolset',
  kind: 'toolset',
  schema: toolsetSchema,
  problems: toolsetProblems,
  normalize: (config) =>
    config.toolsets
      ? {
          ...omit(config, ['toolsets']),
          layout: { toolsets: config.toolsets, ...(isDict(config.layout) && config.layout) },
        }
      : config,
};
