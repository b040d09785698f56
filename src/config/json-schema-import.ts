import { isDict, mapValues, toList } from '../core/objects.js';
import type { Field } from './field.js';
import { anything, boolean, choice, list, number, object, text } from './schema.js';

/** Reads the common keywords of a JSON Schema. What it cannot express, it lets pass. */
export function fromJsonSchema(schema: unknown, required = false): Field {
  if (!isDict(schema)) return anything({ required });
  const options = {
    required,
    doc: schema.description as string | undefined,
    default: schema.default,
    min: schema.minimum as number | undefined,
    max: schema.maximum as number | undefined,
  };
  const choices: unknown[] = toList(schema.enum);
  if (choices.length && choices.every((each) => typeof each === 'string')) {
    return choice(choices, options);
  }
  if (isDict(schema.properties)) {
    const needed = toList(schema.required);
    const entries = mapValues(schema.properties, (each, key) =>
      fromJsonSchema(each, needed.includes(key)),
    );
    return object(entries, options);
  }
  if (schema.type === 'array') return list(fromJsonSchema(schema.items), options);
  if (schema.type === 'number' || schema.type === 'integer') return number(options);
  if (schema.type === 'boolean') return boolean(options);
  return schema.type === 'string' ? text(options) : anything(options);
}
