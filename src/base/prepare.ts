import { expandTemplates, usesTemplates, type Expansion } from '../config/config-templates.js';
import { refuse } from '../config/errors.js';
import { validateOrFallBack, type Checked } from '../config/fallback.js';
import { checkLimits } from '../config/limits.js';
import { isDict, toList, type Dict } from '../core/objects.js';
import { t } from '../i18n/index.js';
import type { RuleConfig } from '../rules/fields.js';
import { parseRules, type Rule } from '../rules/parse.js';
import type { CardDefinition } from './definition.js';

export interface Prepared extends Expansion, Omit<Checked<Dict>, 'value'> {
  rules: Rule[];
}

/** Whether the config names config templates. Throws a `ConfigError` if it is no config at all. */
export function needsLibrary({ schema }: CardDefinition, raw: unknown): boolean {
  if (!isDict(raw)) refuse([], t('config.not_a_map'));
  checkLimits(raw);
  return usesTemplates(raw, schema);
}

export const normalized = ({ normalize }: CardDefinition, config: Dict): Dict =>
  normalize ? normalize(config) : config;

/** The steps that a config goes through once. Throws a `ConfigError`. */
export function prepareConfig(
  definition: CardDefinition,
  raw: unknown,
  library: Dict = {},
  usesLibrary = needsLibrary(definition, raw),
): Prepared {
  const { schema } = definition;
  const expansion = usesLibrary
    ? expandTemplates(raw as Dict, schema, library, (part) => normalized(definition, part))
    : { config: raw as Dict, layers: [] };
  const { value, ...flagged } = validateOrFallBack(
    schema,
    normalized(definition, expansion.config),
  );
  const config = value as Dict;
  const rules = config.rules ? parseRules(toList(config.rules as RuleConfig[])) : [];
  return { config, layers: expansion.layers, rules, ...flagged };
}
