import { childField, type Field } from '../config/field.js';
import { boolean } from '../config/schema.js';
import { isTemplate } from '../config/template-syntax.js';
import { deadline } from '../core/deadline.js';
import { parseDuration } from '../core/duration.js';
import { mediaQuery } from '../core/media-query.js';
import { readNumber } from '../core/number.js';
import { isDict, own, toList } from '../core/objects.js';
import { mapRange } from '../core/range.js';
import { alertMode } from '../hass/alert-mode.js';
import { classifyState } from '../hass/domains/index.js';
import type { Reads } from '../hass/reads.js';
import type { HassEntity } from '../hass/types.js';
import { t } from '../i18n/index.js';
import { printed, type Scope } from '../templates/context.js';
import { evaluateValue } from '../templates/evaluate.js';
import { evaluateSite } from '../templates/evaluation.js';
import { COMPARISONS, isBetween, passes } from './comparison.js';
import { condition as conditionField, type Condition } from './fields.js';
import { isWithinTime, readSpan } from './time-condition.js';

export interface Check {
  reads: Reads;
  scope: Scope;
  /** If given, this list gets one line of explanation for each test that is made. */
  reasons?: string[];
}

const BOOLEAN = boolean();

/** A broken test throws. Answering "no" would make a `not` around it true. */
const fail = (message: string): never => {
  throw new Error(message);
};

function withReason(check: Check, holds: boolean, reason: () => string): boolean {
  check.reasons?.push(`${holds ? '✓' : '✗'} ${reason()}`);
  return holds;
}

function limitOf(limit: number | string, { reads, scope }: Check): number {
  const value = evaluateValue(limit, undefined, scope, reads);
  return readNumber(
    /^[a-z_]+\.\w+$/.test(String(value)) ? reads.state(String(value))?.state : value,
  );
}

function hasLasted(entity: HassEntity, duration: unknown, reads: Reads): boolean {
  const due = Date.parse(entity.last_changed) + parseDuration(duration);
  if (Number.isNaN(due)) fail(t('config.rules.bad_duration'));
  return Date.now() >= due || reads.watch(deadline(due));
}

const isCompared = (condition: Condition): boolean =>
  COMPARISONS.some((key) => condition[key] !== undefined);

function namesValueTest(condition: Condition): boolean {
  const { state, state_not, above, below, state_available, attribute } = condition;
  const attributeValue = isDict(attribute) ? attribute.value : undefined;
  const test = state ?? state_not ?? above ?? below ?? state_available ?? attributeValue;
  return test !== undefined || isCompared(condition);
}

function entityHolds(entityId: string, condition: Condition, check: Check): boolean {
  const { reads, scope } = check;
  const { attribute, state_not, above, below, state_available } = condition;
  const entity = reads.state(entityId);
  const key = isDict(attribute) ? attribute.key : attribute;
  const value: unknown = key ? own(entity?.attributes, key) : (entity?.state ?? 'unavailable');
  const wanted = isDict(attribute) && 'value' in attribute ? [attribute.value] : condition.state;
  const spellings = [printed(value), ...(typeof value === 'boolean' ? [value ? 'on' : 'off'] : [])];
  const isOneOf = (states: unknown): boolean =>
    toList(evaluateValue(states, undefined, scope, reads))
      .flat()
      .some((each) => spellings.includes(printed(each)));

  const holds =
    (wanted === undefined || isOneOf(wanted)) &&
    (state_not === undefined || !isOneOf(state_not)) &&
    (!isCompared(condition) ||
      (!!entity &&
        passes(value, condition, (each) => evaluateValue(each, undefined, scope, reads)))) &&
    (!condition.entity_attr || namesValueTest(condition) || (!!key && !!value)) &&
    (above === undefined || readNumber(value) > limitOf(above, check)) &&
    (below === undefined || readNumber(value) < limitOf(below, check)) &&
    (state_available === undefined ||
      state_available === (classifyState(entity) !== 'unavailable')) &&
    (condition.for === undefined || (!!entity && hasLasted(entity, condition.for, reads)));
  return withReason(check, holds, () => {
    if (!entity) return t('config.rules.no_entity', { entity: entityId });
    const values = { entity: entityId, value: printed(value) };
    return key
      ? t('config.rules.attribute_is', { ...values, attribute: String(key) })
      : t('config.rules.state_is', values);
  });
}

function entitiesHold(condition: Condition, check: Check): boolean {
  const { scope, reads } = check;
  const written =
    condition.entity_id ??
    condition.entity ??
    condition.entity_attr ??
    scope.entity ??
    scope.config.entity;
  if (!written) fail(t('config.rules.needs_entity'));
  const ids = toList(evaluateValue(written, undefined, scope, reads))
    .flat()
    .map(String);
  const holds = (id: string): boolean => entityHolds(id, condition, check);
  return condition.match === 'any' ? ids.some(holds) : ids.length > 0 && ids.every(holds);
}

function templateHolds(written: string, check: Check): boolean {
  const source = isTemplate(written) ? written : `{{ ${written} }}`;
  const outcome = evaluateSite({ source, field: BOOLEAN }, check.scope, check.reads);
  if (outcome.status === 'error') fail(outcome.message);
  if (outcome.status === 'pending') throw new Undecided();
  return withReason(check, outcome.status === 'ok' && outcome.value === true, () => written.trim());
}

/** Gives true for whatever the script returns that JavaScript counts as true. */
const scriptTemplate = (code: string): string =>
  `[[[ return !!(() => {${code.replace(/^\s*\[\[\[|\]\]\]\s*$/g, '')}\n})() ]]]`;

function scaledValueHolds(test: NonNullable<Condition['map_range_cond']>, check: Check): boolean {
  const state = check.reads.state(test.entity)?.state;
  const value = mapRange(readNumber(state), test.input, test.output, !!test.clamp);
  const holds =
    Number.isFinite(value) &&
    isBetween(value, test.above, test.below) &&
    passes(value, test, (each) => each);
  return withReason(check, holds, () =>
    t('config.rules.state_is', { entity: test.entity, value: printed(state) }),
  );
}

/** The condition names a test that we do not have, so it is neither true nor false. */
class UnknownTest extends Error {}

function refuseUnknownTests(map: unknown, field: Field | undefined): void {
  const key = isDict(map) && Object.keys(map).find((each) => !childField(field, each));
  if (key) throw new UnknownTest(t('config.rules.unknown_test', { test: key }));
}

/** One member that holds is enough, whatever a test that we do not have would say. */
function someHold(members: Condition[], holds: (member: Condition) => boolean): boolean {
  let unknown: UnknownTest | undefined;
  for (const member of members) {
    try {
      if (holds(member)) return true;
    } catch (error) {
      if (!(error instanceof UnknownTest)) throw error;
      unknown = error;
    }
  }
  if (unknown) throw unknown;
  return false;
}

/** HA is still working on a template. */
export class Undecided extends Error {}

function groupHolds(members: Condition[], how: 'all' | 'any' | 'not', check: Check): boolean {
  // A script's `entity` is the one that a sibling tests.
  const entity = members.find((member) => member.entity)?.entity;
  const holds = (member: Condition): boolean => {
    const isScript =
      entity && (isTemplate(member) || member.template || member.javascript || member.js);
    return conditionHolds(
      member,
      isScript ? { ...check, scope: { ...check.scope, entity } } : check,
    );
  };
  return how === 'all' ? members.every(holds) : someHold(members, holds) === (how === 'any');
}

/** Each test that the condition names, not yet made. */
function testsOf(condition: Condition, check: Check): (() => boolean)[] {
  const { reads, scope } = check;
  const tests: (() => boolean)[] = [];
  const add = <T>(written: T | undefined, test: (value: T) => boolean): void => {
    if (written !== undefined) tests.push(() => test(written));
  };
  const filled = <T>(value: T): T => evaluateValue(value, undefined, scope, reads);
  const { after, before, weekday, entity } = condition;
  const isTrue = (source: string): boolean =>
    templateHolds(source, entity ? { ...check, scope: { ...scope, entity } } : check);
  const isNow = (time: NonNullable<Condition['time']>): boolean =>
    withReason(check, isWithinTime(filled(time), reads), () => t('config.rules.time'));

  if (namesValueTest(condition) || condition.entity_attr)
    tests.push(() => entitiesHold(condition, check));
  add(condition.map_range_cond, (test) => scaledValueHolds(filled(test), check));
  add(condition.template ?? condition.value_template, isTrue);
  add(condition.jinja2, isTrue);
  add(condition.javascript ?? condition.js, (code) => isTrue(scriptTemplate(code)));
  add(
    condition.time ?? (after || before || weekday ? { after, before, weekday } : undefined),
    isNow,
  );
  add(condition.time_between, (span) => isNow(readSpan(filled(span))));
  add(condition.weekday_in, (days) => isNow({ weekday: days }));
  add(condition.sun_elevation, ({ above = -90, below }) =>
    entityHolds('sun.sun', { attribute: 'elevation', above, below }, check),
  );
  add(condition.random_chance, (chance) =>
    withReason(check, Math.random() < filled(chance), () => t('config.rules.chance')),
  );
  add(condition.sun, (sun) => entityHolds('sun.sun', { state: [sun] }, check));
  add(condition.user ?? condition.users, (users) => {
    const { id, name } = reads.get('user') ?? {};
    const isListed = toList(filled(users)).some((user) => user === id || user === name);
    return withReason(check, isListed, () => t('config.rules.user_is', { name: String(name) }));
  });
  add(condition.media_query, (query) =>
    withReason(check, reads.watch(mediaQuery(query)), () => query),
  );
  add(condition.alert_mode, (modes) => {
    const mode = reads.watch(alertMode);
    const isListed = toList(filled(modes)).some(
      (each) => mode === each || mode === `${each}_alert`,
    );
    return withReason(check, isListed, () => t('config.rules.mode_is', { mode }));
  });
  const group = (how: 'all' | 'any' | 'not') => (members: Condition[]) =>
    groupHolds(toList(members), how, check);
  if (condition.condition === 'or') add(condition.conditions, group('any'));
  else if (condition.condition === 'not') add(condition.conditions, group('not'));
  else add(condition.conditions, group('all'));
  add(condition.all ?? condition.and, group('all'));
  add(condition.any ?? condition.or, group('any'));
  add(condition.not, group('not'));
  return tests;
}

/** Throws if the condition cannot be judged, and `Undecided` while HA is being asked. */
export function conditionHolds(condition: Condition | string, check: Check): boolean {
  if (typeof condition === 'string') return templateHolds(condition, check);
  refuseUnknownTests(condition, conditionField);
  for (const key of ['time', 'sun_elevation', 'map_range_cond'] as const)
    refuseUnknownTests(condition[key], childField(conditionField, key));
  const tests = testsOf(condition, check);
  if (!tests.length)
    fail(t('config.rules.tests_nothing', { condition: JSON.stringify(condition) }));
  return tests.every((test) => test());
}
