import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { load } from 'js-yaml';
import { beforeAll, expect, it } from 'vitest';
import { inProject, openDashboard, type Screen } from './support/index.js';

const RUNS = Number(process.env.LCARDS_RUNS ?? 100);
/** What the language itself says when our code meets a value that it did not expect. */
const CRASH =
  /is not (a function|iterable|a constructor)|Cannot (read|convert|destructure|use)|call stack|Invalid (array|string|count)|Failed to execute/;

const USERS_CODE = /^Column .*modify:/;

const members = (value) => (typeof value === 'object' && value ? Object.entries(value) : []);
const cardsIn = (value) => [
  ...(/^custom:lcards-(?!\w+-layout$|frame$)/.test(value?.type) ? [value] : []),
  ...members(value).flatMap(([key, member]) => (key === 'features' ? [] : cardsIn(member))),
];
const read = (folder) =>
  readdirSync(inProject(folder))
    .filter((name) => name.includes('.'))
    .map((name) => readFileSync(inProject(folder, name), 'utf8'));
const examples = [
  ...read('examples'),
  ...read('docs').flatMap((page) =>
    [...page.matchAll(/^```yaml\n([^!`]*?)^```/gm)].map(([, yaml]) => yaml),
  ),
]
  .flatMap((yaml) => cardsIn(load(yaml)))
  .filter((card) => !card.template && JSON.stringify(card).length < 3000);

const pathsIn = (value) =>
  members(value).flatMap(([key, member]) => [
    [key],
    ...pathsIn(member).map((path) => [key, ...path]),
  ]);
const WRONG = [
  ...[
    null,
    true,
    0,
    -1,
    1e9,
    '',
    'x',
    [],
    {},
    [null],
    [[]],
    [{}],
    { constructor: 1 },
    'constructor',
    '__proto__',
  ].map((value) => JSON.stringify(value)),
  ...[
    '{{ none }}',
    '{{ [1, {}] }}',
    '{% if %}',
    '[[[ return {} ]]]',
    '[[[ throw 1 ]]]',
    '{entity.attributes}',
  ].map((template) => JSON.stringify(template)),
  '{"__proto__": {"polluted": true}}',
  `${'{"a":'.repeat(200)}1${'}'.repeat(200)}`,
  JSON.stringify(Array(3000).fill('x')),
  undefined,
];

/** As JSON text, which is the only way to hand a page a key named `__proto__`. */
function mangled(card, changes) {
  const copy = structuredClone(card);
  changes.forEach(([choice], at) => {
    const paths = pathsIn(copy).filter(([key]) => key !== 'type');
    const path = paths[choice % paths.length] ?? ['entity'];
    path.slice(0, -1).reduce((part, key) => part[key], copy)[path.at(-1)] =
      changes[at][1] && `@${at}@`;
  });
  return JSON.stringify(copy).replace(/"@(\d)@"/g, (_, at) => changes[at][1]);
}

let screen: Screen;
beforeAll(async () => {
  screen = await openDashboard(
    [{ type: 'custom:lcards-button', entity: 'input_boolean.shields' }],
    { reducedMotion: true },
  );
});

it.each([...new Set(examples.map(({ type }) => type))])(
  'a mangled %s works or says why not',
  async (type) => {
    const card = fc.constantFrom(...examples.filter((each) => each.type === type));
    const changes = fc.array(
      fc.tuple(fc.noBias(fc.nat(1000)), fc.noBias(fc.constantFrom(...WRONG))),
      { minLength: 1, maxLength: 2 },
    );
    const configs = fc
      .sample(fc.tuple(card, changes), { seed: 1701, numRuns: RUNS })
      .map(([each, how]) => mangled(each, how));

    const outcomes = await screen.page.locator('hui-view').evaluate(async (view, configs) => {
      const results = [];
      for (const json of configs) {
        const config = JSON.parse(json);
        const element = document.createElement(config.type.slice(7));
        try {
          element.setConfig(config);
          element.hass = view.hass;
          view.append(element);
          await element.updateComplete;
          await element.updateComplete;
          element.hass = { ...view.hass };
          await element.getCardSize();
          element.getGridOptions();
          results.push([
            json,
            element.shadowRoot.querySelector('.lcards-error')?.textContent ?? '',
          ]);
        } catch (error) {
          results.push([
            json,
            error.problems ? error.message : `Failed to execute: ${error.stack}`,
          ]);
        }
        element.remove();
      }
      return results;
    }, configs);

    const crashes = outcomes.filter(
      ([, message]) => CRASH.test(message) && !USERS_CODE.test(message),
    );
    expect(
      crashes
        .slice(0, 8)
        .map(([json, message]) => `${message.slice(0, 300)} for ${json.slice(0, 700)}`),
    ).toEqual([]);
    expect(outcomes.some(([, message]) => !message)).toBe(true);
    expect(await screen.page.evaluate('({}).polluted')).toBeUndefined();
  },
);

it('leaves the neighbour working', async () => {
  await screen.page.getByRole('button', { name: 'Shields' }).click();
  await screen.home.untilState('input_boolean.shields', 'on');
});
