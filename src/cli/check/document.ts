import { overlayDefinition } from '../../cards/alert-overlay/definition.js';
import { frameDefinition } from '../../cards/frame/definition.js';
import { HA_VIEW_KEYS } from '../../cards/shared/view-keys.js';
import { quote } from '../../config/errors.js';
import { object } from '../../config/schema.js';
import { didYouMean } from '../../config/suggest.js';
import { unknownKeys, validate } from '../../config/validate.js';
import { settingsFields } from '../../console/settings/schema.js';
import { getPath, isDict, mapValues, type Dict } from '../../core/objects.js';
import { tidyFindings, type Finding } from '../findings.js';
import type { YamlDocument } from '../yaml/read.js';
import { isViewType, OUR_VIEWS, typeProblem } from './card-types.js';
import { checkCard, checkCards, checkForeign, checkOurCard, checkPlacements } from './cards.js';
import { unwrapped } from './config-folder.js';
import { Context, problemsOf, type Place } from './context.js';
import { checkUnusedTemplates, libraryOf, type ReadImport } from './library.js';
import { checkDashboardRules, checkRuleTargets } from './rules.js';
import { checkStrategy } from './strategy.js';

export interface CheckOptions {
  /** The entity ids that exist. Without them, entities are not checked. */
  entities?: ReadonlySet<string>;
  readImport?: ReadImport;
  /** For a view or card on its own: the config templates of the dashboard it belongs to. */
  templates?: Dict;
}

const SETTINGS = Object.keys(settingsFields);

type Shape = 'dashboard' | 'view' | 'card';

function shapeOf(value: unknown): Shape | undefined {
  if (!isDict(value)) return undefined;
  const has = (...keys: string[]): boolean => keys.some((key) => key in value);
  if (has('views', 'lcards') || (has('strategy') && !has('path', 'type'))) return 'dashboard';
  if (has('type')) return isViewType(value.type) || has('path', 'sections') ? 'view' : 'card';
  return has('cards', 'sections', 'badges', 'path') ? 'view' : undefined;
}

/** HA and add-ons keep keys of their own here, so only a near miss of an absent key is reported. */
function checkSpelling(context: Context, place: Place, value: Dict, known: string[]): void {
  const absent = known.filter((key) => !(key in value));
  for (const key of Object.keys(value)) {
    const hint = known.includes(key) ? '' : didYouMean(key, absent);
    const message = `This option is not known here.${hint}`;
    if (hint) context.reportUnknownKey(place, { path: [key], message });
  }
}

/** Checks each map in the list under `key`. */
function eachIn(
  context: Context,
  place: Place,
  parent: Dict,
  key: string,
  check: (context: Context, place: Place, item: Dict) => void,
): void {
  const list = parent[key] ?? [];
  if (!Array.isArray(list)) {
    context.report(
      place([key]),
      'error',
      'structure',
      `"${key}" must be a list, with "- " before each.`,
    );
    return;
  }
  for (const [index, item] of list.entries()) {
    const message = `Each of "${key}" must be a map of options, not ${quote(item)}.`;
    if (isDict(item)) check(context, context.within(place, [key, index], item), item);
    else context.report(place([key, index]), 'error', 'structure', message);
  }
}

function checkSection(context: Context, place: Place, section: Dict): void {
  checkSpelling(context, place, section, ['cards', 'visibility', 'column_span']);
  checkCards(context, context.within(place, ['cards']), section.cards);
  checkForeign(context, place, section.visibility, ['visibility']);
}

function checkView(context: Context, place: Place, view: Dict): void {
  const definition = OUR_VIEWS.get(view.type);
  if (definition) {
    checkOurCard(context, place, view, definition);
    checkPlacements(context, place, view.cards);
  } else {
    const problem = view.type == null ? undefined : typeProblem(String(view.type), 'view');
    if (problem) context.report(place(['type']), 'error', 'card-type', problem);
    checkSpelling(context, place, view, [...HA_VIEW_KEYS, 'type', 'sidebar']);
  }
  checkCards(context, context.within(place, ['cards']), view.cards);
  eachIn(context, place, view, 'sections', checkSection);
  for (const key of ['badges', 'header', 'footer', 'sidebar']) {
    checkForeign(context, place, view[key], [key]);
  }
}

/** The settings in which neither templates nor cards can stand. */
function checkPlainSettings(context: Context, place: Place, settings: Dict): void {
  const { palette, wall, defaults, import: imports } = settingsFields;
  const entries = { palette, wall, defaults, import: imports };
  const field = object(entries);
  const written = mapValues<unknown, unknown>(entries, (_, key) => settings[key]);
  for (const problem of unknownKeys(field, written)) context.reportUnknownKey(place, problem);
  try {
    validate(field, written);
  } catch (error) {
    for (const problem of problemsOf(error)) context.reportProblem(place, problem, 'option');
  }
}

function checkSettings(context: Context, place: Place, settings: Dict): void {
  for (const key of Object.keys(settings).filter((each) => !SETTINGS.includes(each))) {
    const message = `This option is not known here.${didYouMean(key, SETTINGS)}`;
    context.reportUnknownKey(place, { path: [key], message });
  }
  const { templates, rules, alert_overlay: overlay } = settings;
  checkPlainSettings(context, place, settings);
  checkDashboardRules(context, place, rules);
  // A dashboard's `frame` takes the same options as a view's.
  if (settings.frame != null)
    checkOurCard(context, place, { frame: settings.frame }, frameDefinition);
  if (isDict(overlay)) {
    checkOurCard(
      context,
      context.within(place, ['alert_overlay'], overlay),
      overlay,
      overlayDefinition,
    );
  } else if (overlay != null && typeof overlay !== 'boolean') {
    const message = '"alert_overlay" must be true, false or a map of options.';
    context.report(place(['alert_overlay']), 'error', 'option', message);
  }
  if (isDict(templates)) {
    checkUnusedTemplates(context, context.within(place, ['templates'], templates), templates);
  } else if (templates != null) {
    const message = '"templates" must be a map from names to templates.';
    context.report(place(['templates']), 'error', 'option', message);
  }
}

function checkDashboard(context: Context, place: Place, dashboard: Dict): void {
  checkSpelling(context, place, dashboard, ['views', 'lcards', 'title']);
  eachIn(context, place, dashboard, 'views', checkView);
  const { lcards, strategy } = dashboard;
  if (isDict(strategy))
    checkStrategy(context, context.within(place, ['strategy'], strategy), strategy);
  if (isDict(lcards)) checkSettings(context, context.within(place, ['lcards'], lcards), lcards);
  else if (lcards != null) {
    context.report(place(['lcards']), 'error', 'structure', '"lcards" must be a map of settings.');
  }
}

const CHECKS = { dashboard: checkDashboard, view: checkView, card: checkCard };

function checkAny(context: Context, place: Place, value: unknown): void {
  const shape = shapeOf(value);
  if (shape) return CHECKS[shape](context, place, value as Dict);
  if (isDict(value)) checkSpelling(context, place, value, ['views', 'cards', 'sections', 'type']);
  const message =
    value === null
      ? 'This is empty.'
      : 'This is not a dashboard (with "views"), a view (with "cards" or "sections") or a card (with "type").';
  context.report(place([]), 'error', 'structure', message);
}

/** All that is wrong with a dashboard, a view, a card, or a list of views or cards. */
export async function checkDocument(
  document: YamlDocument,
  options: CheckOptions = {},
): Promise<Finding[]> {
  const { map } = document;
  const value = unwrapped(document.value);
  if (value === undefined) return tidyFindings(document.findings);
  const library =
    shapeOf(value) === 'dashboard'
      ? await libraryOf(value, options.readImport)
      : { templates: options.templates ?? {}, gap: 'Check the whole dashboard to be sure.' };
  const context = new Context(document, library, options.entities);
  const place: Place = (path, part) => map.locate(value, path, part);
  const paths = Array.isArray(value) ? value.map((_, index) => [index]) : [[]];
  for (const path of paths) checkAny(context, context.within(place, path), getPath(value, path));
  checkRuleTargets(context);
  return tidyFindings([...document.findings, ...context.findings]);
}
