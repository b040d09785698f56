import { normalized } from '../../base/prepare.js';
import { expandTemplates } from '../../config/config-templates.js';
import type { Problem } from '../../config/errors.js';
import { validateOrFallBack } from '../../config/fallback.js';
import { object } from '../../config/schema.js';
import { didYouMean } from '../../config/suggest.js';
import { isTemplate } from '../../config/template-syntax.js';
import { unknownKeys, validate } from '../../config/validate.js';
import { toList, type Dict, type Path } from '../../core/objects.js';
import { rulesField } from '../../rules/fields.js';
import { parseRules, type Effect } from '../../rules/parse.js';
import { selects, type Identity, type Selector } from '../../rules/targets.js';
import { problemsOf, type Context, type DeclaredRule, type Place, type Target } from './context.js';
import { reportExpansion, throughTemplates } from './library.js';
import { respelled } from './spellings.js';
import { checkTemplatesIn, checkValues } from './values.js';

const SETTINGS = object({ rules: rulesField });

/** The rules under `lcards:`. They are read one by one, as the dashboard reads them. */
export function checkDashboardRules(context: Context, settings: Place, rules: unknown): void {
  for (const [index, rule] of toList(rules).entries()) {
    const written = { rules: [rule] };
    const own = context.within(settings, ['rules', index], rule);
    const asWritten = (path: Path): Path => ['rules', index, ...path.slice(2)];
    let place: Place = (path, part) => own(path.slice(2), part);
    place.asWritten = asWritten;
    let config: Dict;
    try {
      const expansion = expandTemplates(written, SETTINGS, context.library.templates);
      place = throughTemplates(context, place, written, expansion.layers);
      place.asWritten = asWritten;
      config = expansion.config;
    } catch (error) {
      for (const problem of problemsOf(error)) reportExpansion(context, place, problem);
      continue;
    }
    try {
      for (const parsed of parseRules(toList(validate(SETTINGS, config).rules))) {
        const name = parsed.name.replace('rules[0]', `rules[${index}]`);
        context.rules.push({
          rule: { ...parsed, name },
          place: context.within(place, ['rules', 0]),
        });
      }
    } catch (error) {
      for (const problem of problemsOf(error)) context.reportProblem(place, problem, 'option');
    }
    for (const problem of unknownKeys(SETTINGS, config)) context.reportUnknownKey(place, problem);
    checkTemplatesIn(context, place, config, SETTINGS);
    checkValues(context, place, config, SETTINGS);
  }
}

/** Each thing that a selector names and no card has. */
function missesOf(selector: Selector, cards: Identity[]): string[] {
  const missing = (what: string, wanted: string[], present: string[]): string[] =>
    // A templated id or tag may turn out to be any of them.
    present.some(isTemplate)
      ? []
      : wanted
          .filter((name) => !present.includes(name))
          .map(
            (name) => `the ${what} "${name}", which no card here has.${didYouMean(name, present)}`,
          );
  const ids = cards.flatMap(({ id }) => id ?? []);
  const { pattern } = selector;
  return [
    ...missing('id', selector.ids, ids),
    ...missing(
      'tag',
      selector.tags,
      cards.flatMap(({ tags }) => tags),
    ),
    ...missing(
      'type',
      selector.types,
      cards.map(({ kind }) => kind),
    ),
    ...(pattern && !ids.some((id) => isTemplate(id) || pattern.test(id))
      ? [`the pattern ${pattern.source}, which fits no card's id here.`]
      : []),
  ];
}

/** A patch may be written in several places of a rule. The first that is there counts. */
const patchIn =
  (rule: Place): Place =>
  (path, part) => {
    const root = rule([]);
    const spans = [['patches'], ['apply'], []].map((start) => rule([...start, ...path], part));
    return spans.find((span) => span?.start !== root?.start) ?? root;
  };

/** A patch for several types of card is wrong only where it suits none of them. */
function checkPatch(
  context: Context,
  { place }: DeclaredRule,
  { patch }: Effect,
  targets: Target[],
): void {
  const definitions = [...new Set(targets.map(({ definition }) => definition))];
  const common = (lists: Problem[][]): Problem[] =>
    (lists[0] ?? []).filter(({ path }) =>
      lists.every((list) => list.some((other) => other.path.join() === path.join())),
    );
  const verdicts = definitions.map((definition) => {
    let config = patch;
    let faults: Problem[] = [];
    let fallbacks: Problem[] = [];
    try {
      config = normalized(definition, patch);
      fallbacks = validateOrFallBack(definition.schema, config, true).fallbacks;
    } catch (error) {
      faults = problemsOf(error);
    }
    return { config, faults, fallbacks, unknown: unknownKeys(definition.schema, config) };
  });
  const at = respelled(patchIn(place), verdicts[0]?.config, [{ path: [], value: patch }]);
  for (const problem of common(verdicts.map(({ faults }) => faults))) {
    context.reportProblem(at, problem, 'option');
  }
  for (const problem of common(verdicts.map(({ fallbacks }) => fallbacks))) {
    context.reportFallback(at, problem);
  }
  for (const problem of common(verdicts.map(({ unknown }) => unknown))) {
    context.reportUnknownKey(at, problem);
  }
}

/** Runs once all cards are known. */
export function checkRuleTargets(context: Context): void {
  const cards = context.targets.map(({ identity }) => identity);
  for (const declared of context.rules) {
    const { rule, place, owner } = declared;
    for (const effect of rule.effects) {
      const { selectors } = effect;
      if (!selectors && !owner) {
        const message = `The rule "${rule.name}" needs "targets", as it belongs to no card.`;
        context.report(place([]), 'error', 'rule-target', message);
      }
      for (const miss of selectors?.flatMap((selector) => missesOf(selector, cards)) ?? []) {
        context.report(
          place(['targets']),
          'warning',
          'rule-target',
          `The rule "${rule.name}" targets ${miss}`,
        );
      }
      const targets = selectors
        ? context.targets.filter(({ identity }) =>
            selectors.some((each) => selects(each, identity)),
          )
        : toList(owner);
      checkPatch(context, declared, effect, targets);
    }
  }
}
