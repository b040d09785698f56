import type { CardDefinition } from '../../base/definition.js';
import { needsLibrary, normalized, prepareConfig } from '../../base/prepare.js';
import { viewLayoutField } from '../../cards/shared/layout-options.js';
import { expandTemplates, type Expansion } from '../../config/config-templates.js';
import { quote } from '../../config/errors.js';
import { isLeftOut, type Fallback } from '../../config/fallback.js';
import { membersOf } from '../../config/field.js';
import { checkLimits } from '../../config/limits.js';
import { object } from '../../config/schema.js';
import { didYouMean } from '../../config/suggest.js';
import { isTemplate } from '../../config/template-syntax.js';
import { unknownKeys, validate } from '../../config/validate.js';
import { getPath, isDict, toList, type Dict, type Path } from '../../core/objects.js';
import { OUR_CARDS, typeProblem } from './card-types.js';
import { problemsOf, type Context, type Place, type Target } from './context.js';
import { HA_CARDS } from './ha-cards.js';
import { reportExpansion, throughTemplates } from './library.js';
import { respelled } from './spellings.js';
import {
  checkBareState,
  checkEntity,
  checkTemplatesIn,
  checkValues,
  isForeign,
  partsOf,
} from './values.js';

const ENTITY_KEYS = /^(entity|entity_id|entities|badges|camera_image|image_entity)$/;
const STATE_KEYS = /^(state|state_not|state_filter)$/;

/** Config that is HA's or another card's: finds its entities, its states and our cards in it. */
export function checkForeign(
  context: Context,
  place: Place,
  value: unknown,
  path: Path = [],
): void {
  const key = String(path.findLast((each) => typeof each === 'string'));
  const definition = OUR_CARDS.get(getPath(value, ['type']));
  if (definition && path.length) {
    checkOurCard(context, context.within(place, path, value), value as Dict, definition);
    return;
  }
  if (ENTITY_KEYS.test(key)) checkEntity(context, () => place(path), value);
  if (STATE_KEYS.test(key) && typeof value === 'boolean') checkBareState(context, place(path));
  for (const [name, member] of membersOf(value)) {
    if (/^state_(image|filter)$/.test(key)) checkBareState(context, place([...path, name], 'key'));
    checkForeign(context, place, member, [...path, name]);
  }
}

function guessing(context: Context, check: () => void): void {
  context.guessing++;
  check();
  context.guessing--;
}

function expand(
  context: Context,
  place: Place,
  raw: Dict,
  definition: CardDefinition,
): Expansion | undefined {
  const normalize = (part: Dict): Dict => normalized(definition, part);
  try {
    const { config, layers } = needsLibrary(definition, raw)
      ? expandTemplates(raw, definition.schema, context.library.templates, normalize)
      : { config: raw, layers: [] };
    return { config: normalize(config), layers };
  } catch (error) {
    for (const problem of problemsOf(error)) reportExpansion(context, place, problem);
    for (const name of toList(raw.template)) context.usedTemplates.add(String(name));
    return undefined;
  }
}

function targetOf(config: Dict, definition: CardDefinition): Target {
  const id = config.id == null ? undefined : String(config.id);
  const tags = toList(config.tags).map(String);
  return { definition, identity: { id, kind: definition.kind, tags } };
}

/** Takes a config through the steps that the card itself does, and says all that they find. */
export function checkOurCard(
  context: Context,
  at: Place,
  raw: Dict,
  definition: CardDefinition,
): void {
  const { schema } = definition;
  const expansion = expand(context, at, raw, definition);
  const target = targetOf(expansion?.config ?? raw, definition);
  context.targets.push(target);
  if (!expansion) return;
  const { config, layers } = expansion;
  const place = respelled(throughTemplates(context, at, raw, layers), config, [
    { path: [], value: raw },
    ...layers.toReversed(),
  ]);
  let fallbacks: Fallback[] = [];
  try {
    const prepared = prepareConfig(definition, raw, context.library.templates);
    fallbacks = prepared.fallbacks;
    for (const problem of fallbacks) context.reportFallback(place, problem);
    const undrawable = context.guessing ? undefined : definition.problems?.(prepared.config);
    for (const problem of undrawable ?? []) context.reportProblem(place, problem, 'option');
    for (const rule of prepared.rules) {
      context.rules.push({
        rule,
        owner: target,
        place: context.within(place, ['rules', rule.index]),
      });
    }
  } catch (error) {
    for (const problem of problemsOf(error)) {
      // The card around it may supply what is missing.
      if (context.guessing && getPath(config, problem.path) === undefined) continue;
      context.reportProblem(place, problem, 'option');
    }
  }
  for (const problem of unknownKeys(schema, config)) {
    if (!isLeftOut(problem, fallbacks)) context.reportUnknownKey(place, problem);
  }
  checkTemplatesIn(context, place, config, schema);
  checkValues(context, place, config, schema);
  for (const part of partsOf(config, schema)) {
    const { value, field, path } = part;
    // A view's cards are checked with the view.
    if (!field || !isForeign(part) || (definition.kind === 'view' && field.kind !== 'card'))
      continue;
    const isEntityEntry = path[0] === 'entities' && !getPath(value, ['type']);
    if (field.kind !== 'card' || isEntityEntry) checkForeign(context, place, value, path);
    else if (value != null && !isTemplate(value)) {
      checkCard(context, context.within(place, path, value), value);
    }
  }
  if (definition.kind === 'layout') checkPlacements(context, place, config.cards);
}

const PLACED_CARD = object({ view_layout: viewLayoutField });

/** The `view_layout` of the cards in one of our layouts. */
export function checkPlacements(context: Context, place: Place, cards: unknown): void {
  for (const [index, card] of toList(cards).entries()) {
    const config = { view_layout: getPath(card, ['view_layout']) };
    const cardPlace = context.within(place, ['cards', index], card);
    try {
      checkLimits(config);
      validate(PLACED_CARD, config);
    } catch (error) {
      for (const problem of problemsOf(error)) context.reportProblem(cardPlace, problem, 'option');
    }
    for (const problem of unknownKeys(PLACED_CARD, config))
      context.reportUnknownKey(cardPlace, problem);
  }
}

function reportMissing(
  context: Context,
  place: Place,
  card: Dict,
  what: string,
  keys: string[],
): void {
  const slip = Object.keys(card).find((key) => !keys.includes(key) && didYouMean(key, keys));
  const hint = slip ? `, and has "${slip}".${didYouMean(slip, keys)}` : '.';
  const message = `${what} needs ${keys.map((key) => `"${key}"`).join(' or ')}${hint}`;
  context.report(slip ? place([slip], 'key') : place([]), 'error', 'option', message);
}

function checkStandardCard(context: Context, place: Place, card: Dict, needs: string[][]): void {
  for (const keys of needs) {
    if (keys.some((key) => card[key] != null) || context.guessing) continue;
    reportMissing(context, place, card, `The ${String(card.type)} card`, keys);
  }
  for (const [key, value] of Object.entries(card)) {
    if (key === 'cards') checkCards(context, context.within(place, [key], value), value);
    else if (key !== 'card') checkForeign(context, place, value, [key]);
    else if (card.type === 'conditional')
      checkCard(context, context.within(place, [key], value), value);
    else guessing(context, () => checkForeign(context, place, value, [key]));
  }
}

export function checkCard(context: Context, place: Place, card: unknown): void {
  if (!isDict(card)) {
    const message = `A card must be a map of options with a "type", not ${quote(card)}.`;
    context.report(place([]), 'error', 'structure', message);
    return;
  }
  const { type } = card;
  if (typeof type !== 'string') return reportMissing(context, place, card, 'A card', ['type']);
  const definition = OUR_CARDS.get(type);
  if (definition) return checkOurCard(context, place, card, definition);
  const needs = HA_CARDS.get(type);
  if (needs) return checkStandardCard(context, place, card, needs);
  const problem = isTemplate(type) ? undefined : typeProblem(type, 'card');
  if (problem) context.report(place(['type']), 'error', 'card-type', problem);
  guessing(context, () => checkForeign(context, place, card));
}

export function checkCards(context: Context, place: Place, cards: unknown): void {
  if (Array.isArray(cards)) {
    cards.forEach((card, index) => checkCard(context, context.within(place, [index], card), card));
  } else if (cards != null) {
    const message = '"cards" must be a list, with "- " before each card.';
    context.report(place([]), 'error', 'structure', message);
  }
}
