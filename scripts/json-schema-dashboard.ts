// The JSON Schema of a dashboard, a view or a card.
import type { CardDefinition } from '../src/base/definition.js';
import { definitions, viewDefinitions } from '../src/cards/index.js';
import { typesOf } from '../src/cli/check/card-types.js';
import { HA_CARDS, HA_VIEWS } from '../src/cli/check/ha-cards.js';
import type { Field } from '../src/config/field.js';
import { consoleSchema, STRATEGY_TYPE } from '../src/console/options.js';
import { settingsFields, settingsSchema } from '../src/console/settings/schema.js';
import { mapValues, type Dict } from '../src/core/objects.js';
import { Converter, ref, STAND_IN } from './json-schema-fields.js';
import { withShortForms } from './json-schema-short-forms.js';

const ofType = (types: string[]): Dict => ({
  type: 'object',
  required: ['type'],
  properties: { type: { enum: types } },
});

/** To an editor, an `!include` is text. */
const includable = (type: string, schema: Dict): Dict => ({
  type: [type, 'string', 'null'],
  ...schema,
});
const listOf = (name: string): Dict => includable('array', { items: ref(name) });

const typeOption = (standard: string[], ours: CardDefinition[]): Dict => ({
  anyOf: [
    { enum: [...ours.map(({ tag }) => `custom:${tag}`), ...standard] },
    {
      type: 'string',
      pattern: `^custom:(?!lcards-)|${STAND_IN}`,
      patternErrorMessage: 'This type is not known.',
    },
  ],
});

const standardCards = (): Dict[] =>
  [...HA_CARDS]
    .filter(([, needs]) => needs.length)
    .map(([type, needs]) => ({
      if: ofType([type]),
      then: {
        allOf: needs.map((keys) => ({
          anyOf: [...keys, '<<'].map((key) => ({ required: [key] })),
        })),
        properties: { cards: listOf('card'), ...(type === 'conditional' && { card: ref('card') }) },
      },
    }));

export function dashboardSchema(): Dict {
  const converter = new Converter();
  const ours = (all: CardDefinition[]): Dict[] =>
    all.map((each) => ({
      if: ofType(typesOf(each)),
      then: converter.convert(withShortForms(each)),
    }));
  const parts = {
    card: includable('object', {
      properties: { type: typeOption([...HA_CARDS.keys()], definitions) },
      allOf: [...ours(definitions), ...standardCards()],
    }),
    section: includable('object', { properties: { cards: listOf('card') } }),
    view: includable('object', {
      properties: {
        type: typeOption(HA_VIEWS, viewDefinitions),
        title: {},
        path: {},
        icon: {},
        cards: listOf('card'),
        sections: listOf('section'),
      },
      allOf: ours(viewDefinitions),
    }),
    settings: includable('object', {
      description: settingsSchema.doc,
      properties: mapValues<Field, Dict>(settingsFields, (field) => converter.convert(field)),
      additionalProperties: false,
    }),
    strategy: includable('object', {
      properties: { type: { anyOf: [{ enum: [STRATEGY_TYPE] }, { type: 'string' }] } },
      if: ofType([STRATEGY_TYPE]),
      then: converter.convert(consoleSchema),
    }),
    dashboard: {
      properties: {
        title: {},
        views: listOf('view'),
        strategy: ref('strategy'),
        lcards: ref('settings'),
      },
    },
  };
  const has = (...keys: string[]): Dict => ({ anyOf: keys.map((key) => ({ required: [key] })) });
  const isView = {
    anyOf: [
      ofType([...HA_VIEWS, ...viewDefinitions.flatMap(typesOf)]),
      has('path', 'sections'),
      { required: ['cards'], not: has('type') },
    ],
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'A Home Assistant dashboard, view or card, with LCARdS cards',
    if: isView,
    then: ref('view'),
    else: { if: has('type'), then: ref('card'), else: ref('dashboard') },
    definitions: { ...parts, ...converter.definitions },
  };
}
