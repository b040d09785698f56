// A card's `normalize` takes short and older spellings that its fields do not mention, such as
// `text: Hello`. Trying likely ones on it keeps an editor from marking what works.
import type { CardDefinition } from '../src/base/definition.js';
import { ConfigError } from '../src/config/errors.js';
import type { Field } from '../src/config/field.js';
import { anything, either, object, record, string } from '../src/config/schema.js';
import { getPath, mapValues, withPath, type Dict, type Path } from '../src/core/objects.js';

/** The names of the options inside a field, alone and joined as in `border_color`. */
function namesIn(field: Field, parent = '', depth = 3): string[] {
  return Object.entries(depth ? (field.entries ?? {}) : {}).flatMap(([key, each]) => [
    key,
    `${parent}_${key}`,
    ...namesIn(each, key, depth - 1),
  ]);
}

export function withShortForms({ schema, normalize }: CardDefinition): Field {
  if (!normalize || !schema.entries) return schema;
  const isMoved = (path: Path): boolean => {
    try {
      return getPath(normalize(withPath({}, path, 'x') as Dict), path) !== 'x';
    } catch (error) {
      if (error instanceof ConfigError) return false;
      throw error;
    }
  };
  const orWords = (field: Field, path: Path): Field =>
    isMoved(path) ? either([field, string()], { doc: field.doc, hidden: field.hidden }) : field;
  const names = [...new Set(namesIn(schema))];
  const amend = (field: Field, key: string): Field => {
    const { entries, rest, doc, hidden, required } = field;
    if (!entries) return field;
    const isShort = rest && isMoved([key, 'name']);
    const older = rest ? [] : names.filter((name) => !(name in entries) && isMoved([key, name]));
    const extra = Object.fromEntries(older.map((name) => [name, anything({ hidden: true })]));
    const amended = isShort
      ? record(either([rest, string()]), { doc, hidden, required })
      : older.length
        ? object({ ...entries, ...extra }, { doc, hidden, required })
        : field;
    return orWords(amended, [key]);
  };
  return object(mapValues(schema.entries, amend));
}
