import { gestureFields } from '../config/action-fields.js';
import { fromJsonSchema } from '../config/json-schema-import.js';
import type { Field } from '../config/field.js';
import { object } from '../config/schema.js';
import { isDict } from '../core/objects.js';
import { cardFields } from './card-fields.js';
import type { CardDefinition } from './definition.js';

const sharedFields = { ...cardFields, ...gestureFields };

/** For a card that declares no options of its own: any key is welcome. */
export const OPEN_DEFINITION: CardDefinition = {
  tag: 'lcards-card',
  kind: 'card',
  schema: object(sharedFields),
};

const registered = new Map<string, CardDefinition>();
const bare = (type: string): string => type.replace(/^custom:/, '');

/** Gives a card's own options a schema: a JSON Schema, or an `object` field. */
export function registerCardSchema(type: string, schema: unknown): void {
  const { entries } =
    isDict(schema) && schema.entries ? (schema as unknown as Field) : fromJsonSchema(schema);
  const tag = bare(type);
  const kind = tag.replace(/^lcards-/, '');
  registered.set(tag, {
    tag,
    kind,
    schema: object({ ...sharedFields, ...entries, type: cardFields.type }),
  });
}

/** The definition of the card that a tag or a `type` names. */
export function definitionOf(type: string): CardDefinition {
  const tag = bare(type);
  const element = customElements.get(tag) as { definition?: CardDefinition } | undefined;
  const kind = tag.replace(/^lcards-/, '');
  return (
    element?.definition ??
    registered.get(tag) ??
    registered.get(kind) ?? { ...OPEN_DEFINITION, tag, kind }
  );
}
