import { anything, dict, entity, length, list, refine, string } from '../config/schema.js';
import { toVariables } from '../config/variables.js';
import { dataSourcesSchema } from '../data/index.js';
import { animationsField } from '../effects/animations/fields.js';
import { soundsField } from '../effects/sounds/index.js';
import { rulesField } from '../rules/fields.js';

const foreign = anything({ hidden: true, deferred: true });

/** The options that every card has. */
export const cardFields = {
  type: string({ hidden: true, deferred: true }),
  entity: entity({ doc: 'The entity that the card shows and acts on.' }),
  id: string({ doc: 'A name that rules can target.' }),
  tags: list(string(), { doc: 'Groups that rules can target.' }),
  height: length({ doc: "The card's height." }),
  width: length({ doc: "The card's width." }),
  template: anything({
    deferred: true,
    doc: 'One config template, or a list of them, to build on.',
  }),
  variables: refine(dict(), { deferred: true, doc: 'Values for templates to use.' }, toVariables),
  rules: rulesField,
  data_sources: dataSourcesSchema,
  sounds: soundsField,
  animations: animationsField,
  rule_animations: refine(animationsField, { hidden: true }),
  // What a script reads is found by itself, so this list of the original's has nothing to add.
  triggers_update: foreign,
  grid_options: foreign,
  layout_options: foreign,
  view_layout: foreign,
  visibility: foreign,
  disabled: foreign,
  card_mod: foreign,
  uix: foreign,
};
