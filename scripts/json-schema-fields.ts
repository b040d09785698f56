// Says in JSON Schema (draft 7) what a field accepts.
import * as v from 'valibot';
import type { Field } from '../src/config/field.js';
import { TOKEN } from '../src/config/template-syntax.js';
import { mapValues, type Dict } from '../src/core/objects.js';

export const ref = (name: string): Dict => ({ $ref: `#/definitions/${name}` });

/** Text that may stand for any value: a template, or the path after an `!include`. */
export const STAND_IN = `\\{[{%#]|\\[\\[|${TOKEN.source}|\\.ya?ml$|/$`;

const textLike = (pattern: string, message: string): Dict => ({
  pattern: pattern ? `${pattern}|${STAND_IN}` : STAND_IN,
  patternErrorMessage: message,
});

const accepts = (field: Field, sample: unknown): boolean => v.is(field.schema, sample);

/** A choice in any letter case, with `_` for `-`. */
const anySpelling = (choice: string): string =>
  choice
    .replace(/[^\w-]/g, '\\$&')
    .replace(/[-_]/g, '[-_]')
    .replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);

const SCALAR = ['string', 'number', 'boolean', 'null'];

/** Collects the definitions that fields share, so that each is written once. */
export class Converter {
  readonly definitions: Dict = {
    standIn: textLike('', 'Only a template can stand here as text.'),
    numberText: textLike('^\\s*[-+]?[\\d.]+\\s*(px)?\\s*$', 'Use a number.'),
    booleanText: textLike(
      `^(${['true', 'false', 'on', 'off', 'yes', 'no', '0', '1'].map(anySpelling).join('|')})$`,
      'Use true or false.',
    ),
    // A table's actions may name a cell in place of an entity.
    entityText: textLike(
      '^\\s*(\\w+\\.\\w+)?\\s*$|\\[\\d+\\]',
      'Use an entity id such as light.kitchen.',
    ),
  };
  private readonly names = new Map<object, string>();

  convert(field: Field): Dict {
    const { doc: description, default: value, hidden } = field;
    const shape = this.shapeOf(field);
    const notes = { description, default: value, doNotSuggest: hidden };
    // In draft 7, whatever stands beside a `$ref` is ignored.
    const hasNotes = Object.values(notes).some((note) => note !== undefined);
    return { ...notes, ...(hasNotes && shape.$ref ? { allOf: [shape] } : shape) };
  }

  private shared(key: object, build: () => Dict): Dict {
    let name = this.names.get(key);
    if (!name) {
      this.names.set(key, (name = `part${this.names.size + 1}`));
      this.definitions[name] = build();
    }
    return ref(name);
  }

  private shapeOf(field: Field): Dict {
    const { kind, choices, entries, item, variants, min: minimum, max: maximum } = field;
    const text = (name: string, ...types: string[]): Dict => ({
      type: [...types, 'string', 'null'],
      allOf: [ref(name)],
    });
    if (kind === 'card') return ref('card');
    if (choices) return this.shared(field.schema, () => this.choiceOf(field, choices));
    if (entries) return this.shared(field.schema, () => this.mapOf(field, entries));
    if (item) {
      const one = this.shapeOf(item);
      return { anyOf: [{ type: 'array', items: one }, one, ...this.otherForms(field, { a: {} })] };
    }
    if (variants) {
      return this.shared(field.schema, () => ({
        anyOf: [
          ...variants.map((each) => this.shapeOf(each)),
          ...this.otherForms(field, [0, 0, 0]),
        ],
      }));
    }
    if (kind === 'number') return { ...text('numberText', 'number'), minimum, maximum };
    if (kind === 'boolean') return text('booleanText', 'boolean', 'integer');
    if (kind === 'entity') return text('entityText');
    if (kind === 'anything') return accepts(field, []) ? {} : text('standIn', 'object');
    return { type: accepts(field, [0, 0, 0]) ? [...SCALAR, 'array'] : SCALAR };
  }

  /** A list or map that the field takes only by rewriting it, such as a colour's channels. */
  private otherForms(field: Field, sample: unknown): Dict[] {
    const parts = field.variants ?? [field.item as Field];
    const isExtra = accepts(field, sample) && !parts.some((part) => accepts(part, sample));
    return isExtra ? [{ type: Array.isArray(sample) ? 'array' : 'object' }] : [];
  }

  private choiceOf(field: Field, choices: readonly string[]): Dict {
    const spellings = field.rewritesInput
      ? ''
      : `^\\s*(${choices.map(anySpelling).join('|')})\\s*$`;
    const types = [
      'string',
      'null',
      ...[true, false].filter((each) => accepts(field, each)).map(() => 'boolean'),
    ];
    const numbers = choices.some((choice) => /^\d+$/.test(choice)) ? ['number'] : [];
    return {
      anyOf: [
        { enum: choices },
        {
          type: [...new Set([...types, ...numbers])],
          ...(spellings && textLike(spellings, `Use ${field.accepts}.`)),
        },
      ],
    };
  }

  private mapOf(field: Field, entries: Record<string, Field>): Dict {
    const required = Object.keys(entries).filter((key) => entries[key]?.required);
    const isLoose = field.rewritesInput;
    const map = {
      type: isLoose ? ['object', 'array', ...SCALAR] : ['object', 'string', 'null'],
      allOf: isLoose ? undefined : [ref('standIn')],
      properties: {
        // Any map can be built on a config template, or take a YAML merge key.
        ...Object.fromEntries(
          ['template', 'variables', '<<'].map((key) => [key, { doNotSuggest: true }]),
        ),
        ...mapValues(entries, (each, key) =>
          key === 'template' ? { description: each.doc } : this.convert(each),
        ),
      },
      additionalProperties: field.rest ? this.shapeOf(field.rest) : false,
    };
    const inherits = { anyOf: [{ required: ['template'] }, { required: ['<<'] }] };
    return required.length ? { ...map, if: inherits, else: { required } } : map;
  }
}
