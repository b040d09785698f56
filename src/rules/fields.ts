import type { Field, Infer } from '../config/field.js';
import {
  anything,
  boolean,
  choice,
  dict,
  either,
  entity,
  list,
  number,
  object,
  recursive,
  refine,
  state,
  string,
  type Shape,
} from '../config/schema.js';
import { isDict, type Dict } from '../core/objects.js';
import { COMPARISONS } from './comparison.js';

export const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const;

const KINDS = [
  'state',
  'numeric_state',
  'template',
  'time',
  'user',
  'screen',
  'alert_mode',
  'and',
  'or',
  'not',
];
const limit = (doc: string) => either([number(), entity()], { doc });
const shortDay = (day: unknown): unknown => (typeof day === 'string' ? day.slice(0, 3) : day);
// YAML 1.1 reads a bare 22:30 as 22 × 60 + 30.
const timeText = (time: unknown): unknown =>
  typeof time === 'number' && time < 1440 ? `${Math.floor(time / 60)}:${time % 60}` : time;

const STATE_TESTS = [
  'state',
  'state_not',
  'above',
  'below',
  'state_available',
  'entity_attr',
  ...COMPARISONS,
];
/** `for`, `match` and `attribute` only qualify a test of an entity's value. */
const withStateTest = (_: unknown, map: Dict): boolean =>
  STATE_TESTS.some((key) => map[key] !== undefined) ||
  (isDict(map.attribute) && map.attribute.value !== undefined);

const timeEntries = {
  after: refine(string(), { doc: 'From this time of day, or that of an entity.' }, timeText),
  before: refine(string(), { doc: 'Until this time of day, or that of an entity.' }, timeText),
  weekday: list(refine(choice(WEEKDAYS), {}, shortDay), { doc: 'On these days.' }),
};

const comparisonEntries = {
  equals: state({ hidden: true }),
  not_equals: state({ hidden: true }),
  in: list(state(), { hidden: true }),
  not_in: list(state(), { hidden: true }),
  regex: string({ doc: 'It fits this regular expression.' }),
};

const limits = { above: number(), below: number() };

/** The tests of the original LCARdS that have no like among HA's, or another name there. */
const originalEntries = {
  ...comparisonEntries,
  entity_attr: entity({ hidden: true }),
  time_between: string({ hidden: true }),
  weekday_in: refine(timeEntries.weekday, { hidden: true }),
  sun_elevation: object(limits, { doc: "The sun's height, in degrees." }),
  javascript: string({ hidden: true }),
  js: string({ hidden: true }),
  jinja2: string({ hidden: true }),
  map_range_cond: object(
    {
      entity: entity({ required: true }),
      input: list(number(), { required: true }),
      output: list(number(), { required: true }),
      clamp: boolean(),
      ...comparisonEntries,
      ...limits,
    },
    { hidden: true },
  ),
  random_chance: number({ hidden: true }),
};

const testEntries = {
  condition: choice(KINDS, { doc: "HA's name for the kind of condition." }),
  entity: entity({ doc: "The entity to test; by default the card's." }),
  entity_id: list(entity(), { hidden: true }),
  match: choice(['all', 'any'], { hidden: true, hasEffectAt: withStateTest }),
  attribute: either([string(), object({ key: string({ required: true }), value: anything() })], {
    doc: 'Test this attribute in place of the state.',
    hasEffectAt: withStateTest,
  }),
  state: list(state(), { doc: 'It is one of these.' }),
  state_not: list(state(), { doc: 'It is none of these.' }),
  state_available: boolean({ hidden: true }),
  above: limit('It is greater than this number, or than that entity.'),
  below: limit('It is less than this number, or than that entity.'),
  for: anything({
    doc: 'The state has lasted this long: seconds, 00:10:00, or {minutes: 10}.',
    hasEffectAt: withStateTest,
  }),
  template: string({ doc: 'A template that gives true.' }),
  value_template: string({ hidden: true }),
  ...timeEntries,
  time: object(timeEntries, { hidden: true }),
  sun: choice(['above_horizon', 'below_horizon'], { doc: 'Where the sun is.' }),
  user: list(string(), { doc: 'Names or ids of users.' }),
  users: list(string(), { hidden: true }),
  media_query: string({ doc: 'A CSS media query that the screen meets.' }),
  alert_mode: list(string(), { doc: 'The alert mode of this screen, such as red_alert.' }),
  ...originalEntries,
  alias: string({ hidden: true }),
  id: string({ hidden: true }),
  name: string({ hidden: true }),
  description: string({ hidden: true }),
};

type Group = 'conditions' | 'all' | 'and' | 'any' | 'or' | 'not';

export type Condition = Shape<typeof testEntries> & {
  [K in Group]?: Condition[];
};

/** A template may stand alone, or under `condition`. */
function conditionInFull(input: unknown): unknown {
  if (!isDict(input)) return typeof input === 'object' ? input : { template: String(input) };
  const { condition, ...rest } = input;
  return /[{[]/.test(String(condition)) ? { ...rest, template: condition } : input;
}

const nested = recursive((): Field<Condition> => condition);
const group = (doc?: string) => list(nested, { doc, hidden: !doc });

export const condition = refine(
  object({
    ...testEntries,
    all: group('All of these hold.'),
    any: group('At least one of these holds.'),
    not: group('None of these holds.'),
    and: group(),
    or: group(),
    conditions: group(),
  }),
  {},
  conditionInFull,
) as Field<Condition>;

const names = (doc?: string) => list(string(), { doc, hidden: !doc });

const target = object({
  ids: names('Cards with one of these ids.'),
  tags: names('Cards with one of these tags.'),
  types: names('Cards of one of these types, such as button.'),
  pattern: string({ doc: 'Cards whose id fits this regular expression.' }),
  all: boolean({ doc: 'Every card.' }),
  id: names(),
  tag: names(),
  type: names(),
});
export type TargetConfig = Infer<typeof target>;

const rule = object({
  id: string({ doc: 'Lets a card override this rule of its config template.' }),
  name: string({ doc: 'What the editor calls it.' }),
  enabled: boolean({ default: true, doc: 'Set to false to turn it off.' }),
  priority: number({ doc: 'Where patches collide, the higher wins. The default is 0.' }),
  stop: boolean({ doc: 'While it matches, lower rules leave its targets alone.' }),
  stop_processing: boolean({ hidden: true }),
  conditions: list(condition, { doc: 'All must hold.' }),
  when: list(condition, { hidden: true }),
  targets: list(either([string(), target]), {
    doc: 'The cards to patch; by default the one that has the rule.',
  }),
  patches: dict({ doc: "Options laid over the targets' configs." }),
  style: dict({ hidden: true }),
  apply: dict({ hidden: true }),
});
export type RuleConfig = Infer<typeof rule>;

export const rulesField = list(rule, {
  deferred: true,
  // A rule may be what takes an action away, or asks for a confirmation.
  invalid: 'refuse',
  doc: 'Rules that patch this card, or others, while their conditions hold.',
});
