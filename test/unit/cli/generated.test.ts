import Ajv from 'ajv';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fillOptions } from '../../../scripts/docs-option-tables.js';
import { checkPage, yamlBlocks } from '../../../scripts/docs-yaml-blocks.js';
import { dashboardSchema } from '../../../scripts/json-schema-dashboard.js';
import { inProject } from '../../../scripts/lib/paths.js';
import { parseYaml } from '../../../src/cli/yaml/read.js';

const BUTTON = 'type: custom:lcards-button';
const filesIn = (folder: string, ending: string) =>
  readdirSync(inProject(folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => [name, readFileSync(inProject(folder, name), 'utf8')]);

describe('the JSON Schema', () => {
  const validate = new Ajv({ inlineRefs: false }).compile(
    JSON.parse(JSON.stringify(dashboardSchema())),
  );
  const faultsOf = (text: string) =>
    validate(parseYaml(text, 'a.yaml').value ?? {})
      ? []
      : validate.errors.map(({ dataPath, params }) => `${dataPath} ${JSON.stringify(params)}`);

  it('accepts every example, and every card in the docs', () => {
    const blocks = filesIn('docs', '.md').flatMap(([name, page]) =>
      yamlBlocks(page)
        .filter(({ isFragment }) => !isFragment)
        .map(({ text }) => [name, text]),
    );
    const samples = [...filesIn('examples', '.yaml'), ...blocks];
    expect(samples.length).toBeGreaterThan(20);
    expect(
      samples.flatMap(([name, text]) => faultsOf(text).map((fault) => `${name}: ${fault}`)),
    ).toEqual([]);
  });

  it.each([
    `${BUTTON}\nicon_area: LEFT\nshow_icon: "off"\ntags: one\ntap_action: toggle\nlabel:`,
    `${BUTTON}\nstyle: {opacity: "{{ 1 }}", border: {color: [1, 2, 3]}}\nicon_style: parts/icon.yaml`,
    `${BUTTON}\ntext: Hello\nstyle: {color: red, border_width: 2}`,
    'type: custom:lcards-flex-table\ntemplate: base',
    'type: custom:layout-card\nlayout_type: custom:grid-layout',
    'type: custom:someone-else\nanything: 1',
    'strategy: {type: home, anything: 1}',
  ])('accepts %j', (text) => expect(faultsOf(text)).toEqual([]));

  it.each([
    [`${BUTTON}\nentitty: light.a`, 'entitty'],
    [`${BUTTON}\nstyle: {colr: red}`, 'colr'],
    [`${BUTTON}\nicon_area: lft`, '.icon_area'],
    [`${BUTTON}\nicon_style: big`, '.icon_style'],
    [`${BUTTON}\ntap_action: {action: togle}`, '.tap_action.action'],
    [
      `views: [{sections: [{cards: [{type: grid, cards: [{${BUTTON}, style: {opacity: 7}}]}]}]}]`,
      '.opacity',
    ],
    ['type: custom:lcards-flex-table', 'columns'],
    ['type: custom:lcards-buton', '.type'],
    ['cards: [{type: tile}]', 'entity'],
    ['strategy: {type: "custom:lcards", hide: {rooms: []}}', 'rooms'],
    ['lcards: {rules: [{priority: high}]}', '.priority'],
  ])('refuses %j', (text, place) => expect(faultsOf(text).join()).toContain(place));
});

describe('option tables', () => {
  const block = (name: string) =>
    `before\n<!-- options: ${name} -->\nstale\n<!-- /options -->\nafter\n`;
  const pages = new Map(
    Object.entries({
      'elbow.md': block('lcards-elbow'),
      'button.md': block('lcards-button'),
      'cards.md': block('shared'),
    }),
  );

  it('lists an option once, links to it elsewhere, and leaves the rest of a page alone', () => {
    const filled = fillOptions(pages);
    const pagesWith = (text: string) =>
      [...filled.keys()].filter((page) => filled.get(page).includes(text));
    expect(pagesWith('| `tags` |')).toEqual(['cards.md']);
    expect(pagesWith('| `text.NAME.content` |')).toEqual(['button.md']);
    expect(pagesWith('](button.md)')).toEqual(['elbow.md']);
    expect(pagesWith('card_mod')).toEqual([]);
    expect(filled.get('button.md')).toMatch(
      /^before\n[^]*\| `show_icon` \| boolean \|.*Default: `true`[^]*after\n$/,
    );
    expect(fillOptions(filled)).toEqual(filled);
  });

  it('refuses a name that is no card', () => {
    expect(() => fillOptions(new Map([['a.md', block('lcards-nothing')]]))).toThrow(
      'lcards-nothing',
    );
  });
});

it("reports a docs block's mistakes at their place on the page", async () => {
  const page = [
    '```yaml title=Fragment\nlcards: {templates: {base: {}}}\nother: 1\n```',
    `\`\`\`yaml\n${BUTTON}\ntemplate: base\nlable: x\n\`\`\``,
  ].join('\n\n');
  expect(await checkPage('a.md', page)).toMatchObject([
    { line: 9, column: 1, code: 'unknown-option' },
  ]);
});
