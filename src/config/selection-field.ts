import { entity, list, object, string } from './schema.js';

/** Rooms, domains, labels and entities, as the console and the attention card pick them out. */
export const selectionField = (doc: string) =>
  object(
    {
      areas: list(string(), { doc: 'Rooms, by their area id.' }),
      domains: list(string(), { doc: 'Kinds of entity, such as switch.' }),
      labels: list(string(), { doc: 'Labels of entities, devices or rooms, by their id.' }),
      entities: list(entity(), { doc: 'Single entities.' }),
    },
    { doc },
  );
