import { omit } from '../../core/objects.js';
import type { CardDefinition } from '../../base/definition.js';
import { tableSchema, type TableConfig } from './schema.js';

export const tableDefinition: CardDefinition<TableConfig> = {
  tag: 'lcards-flex-table',
  aliases: ['flex-table-card'],
  kind: 'flex-table',
  schema: tableSchema,
  normalize(config) {
    const { service, service_data } = config;
    if (service == null && service_data == null) return config;
    return {
      ...(service == null ? {} : { action: service }),
      ...(service_data == null ? {} : { action_data: service_data }),
      ...omit(config, ['service', 'service_data']),
    };
  },
};
