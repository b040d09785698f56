import { boolean } from '../config/schema.js';
import { isTemplate } from '../config/template-syntax.js';
import { deadline } from '../core/deadline.js';
import { parseDuration } from '../core/duration.js';
import { mediaQuery } from '../core/media-query.js';
import { readNumber } from '../core/number.js';
import { isDict, own, toList } from '../core/objects.js';
import { alertMode } from '../hass/alert-mode.js';
import { classifyState } from '../hass/domains/index.js';
import type { Reads } from '../hass/reads.js';
import type { HassEntity } from '../hass/types.js';
import { t } from '../i18n/index.js';
import { printed, type Scope } from '../templates/context.js';
import { evaluateValue } from '../templates/evaluate.js';
import { evaluateSite } from '../templates/evaluation.js';
import type { Condition } from './fields.js';
import { isWithinTime } from './time-condition.js';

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
  const written = condition.entity_id ?? condition.entity ?? scope.entity ?? scope.config.entity;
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

/** HA is still working on a template. */
export class Undecided extends Error {}

function groupHolds(members: Condition[], how: 'all' | 'any' | 'not', check: Check): boolean {
  // A script's `entity` is the one that a sibling tests.
  const entity = members.find((member) => member.entity)?.entity;
  const holds = (member: Condition): boolean => {
    const isScript = entity && (isTemplate(member) || member.template);
    return conditionHolds(
      member,
      isScript ? { ...check, scope: { ...check.scope, entity } } : check,
    );
  };
  return how === 'all' ? members.every(holds) : members.some(holds) === (how === 'any');
}

/** Each test that the condition names, not yet made. */
function testsOf(condition: Condition, check: Check): (() => boolean)[] {
  const { reads, scope } = check;
  const tests: (() => boolean)[] = [];
  const add = <T>(written: T | undefined, test: (value: T) => boolean): void => {
    if (written !== undefined) tests.push(() => test(written));
  };
  const filled = <T>(value: T): T => evaluateValue(value, undefined, scope, reads);
  const { state, state_not, above, below, state_available, attribute, after, before, weekday } =
    condition;

  const attributeValue = isDict(attribute) ? attribute.value : undefined;
  add(state ?? state_not ?? above ?? below ?? state_available ?? attributeValue, () =>
    entitiesHold(condition, check),
  );
  add(condition.template ?? condition.value_template, (source) =>
    templateHolds(
      source,
      condition.entity ? { ...check, scope: { ...scope, entity: condition.entity } } : check,
    ),
  );
  add(
    condition.time ?? (after || before || weekday ? { after, before, weekday } : undefined),
    (time) => withReason(check, isWithinTime(filled(time), reads), () => t('config.rules.time')),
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
  const tests = testsOf(condition, check);
  if (!tests.length)
    fail(t('config.rules.tests_nothing', { condition: JSON.stringify(condition) }));
  return tests.every((test) => test());
}
